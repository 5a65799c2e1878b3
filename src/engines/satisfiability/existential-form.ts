// CTL with EX, EU and EG alone, in which equal subformulas are one.
import { type BooleanAlgebra, FALSE, type Literal, not, TRUE } from '../../bits/algebra';
import type { Formula } from '../../model/formula';
import { LimitError } from '../../model/problem';
import { foldUp } from '../../model/recursion';

/** Each step of a bounded operator is one more EX. */
const MOST_STEPS = 64;

/** The operands are literals of the form: twice a node's number, plus 1 for its negation. An atom's `f` is its number. */
export interface Node {
  readonly operator: 'false' | 'atom' | 'and' | 'EX' | 'EU' | 'EG';
  readonly f: Literal;
  readonly g: Literal;
}

export class ExistentialForm {
  /** A node comes after its operands. */
  readonly nodes: Node[] = [{ operator: 'false', f: 0, g: 0 }];
  private readonly known = new Map<string, Literal>();

  atom(atom: number): Literal {
    return this.node('atom', atom);
  }

  and(f: Literal, g: Literal): Literal {
    if (f > g) return this.and(g, f);
    if (f === FALSE || f === not(g)) return FALSE;
    return f === TRUE || f === g ? g : this.node('and', f, g);
  }

  /** `leaf` gives the literal of an atom. */
  add(formula: Formula, leaf: (atom: Formula) => Literal): Literal {
    return foldUp(formula, new Map<Formula, Literal>(), (part, operands) =>
      part.operator === 'atom' ? leaf(part) : this.combine(part, operands),
    );
  }

  private or(f: Literal, g: Literal): Literal {
    return not(this.and(not(f), not(g)));
  }

  private node(operator: Node['operator'], f: Literal, g: Literal = 0): Literal {
    const key = `${operator} ${f} ${g}`;
    if (!this.known.has(key)) this.known.set(key, 2 * (this.nodes.push({ operator, f, g }) - 1));
    return this.known.get(key) as Literal;
  }

  private combine({ operator, bounds }: Formula, operands: readonly Literal[]): Literal {
    const [f, g] = operands;
    if (operator === 'not') return not(f);
    if (operator === 'and') return operands.reduce((all, each) => this.and(all, each));
    if (operator === 'or') return operands.reduce((any, each) => this.or(any, each));
    if (operator === 'implies') return this.or(not(f), g);
    if (operator === 'xor' || operator === 'iff')
      return this.or(this.and(f, g), this.and(not(f), not(g))) ^ Number(operator === 'xor');
    const isUniversal = operator[0] === 'A';
    if (operator[1] === 'X') return this.next(isUniversal, f);
    if (operator[1] === 'G') return not(this.until(!isUniversal, TRUE, not(f), bounds));
    return operator[1] === 'F' ? this.until(isUniversal, TRUE, f, bounds) : this.until(isUniversal, f, g, bounds);
  }

  private next(isUniversal: boolean, f: Literal): Literal {
    return isUniversal ? not(this.node('EX', not(f))) : this.node('EX', f);
  }

  /** A[f U g] = ¬EG ¬g ∧ ¬E[¬g U ¬f ∧ ¬g] */
  private until(isUniversal: boolean, f: Literal, g: Literal, bounds: Formula['bounds']): Literal {
    if (!bounds && !isUniversal) return this.node('EU', f, g);
    if (!bounds) {
      const fails = f === TRUE ? FALSE : this.node('EU', not(g), this.and(not(f), not(g)));
      return not(this.or(this.node('EG', not(g)), fails));
    }
    if (bounds.to > MOST_STEPS)
      throw new LimitError('size-limit', `A bounded operator looks more than ${MOST_STEPS} steps ahead.`);
    let value = g;
    for (let step = bounds.to - 1; step >= 0; step--)
      value = this.or(step >= bounds.from ? g : FALSE, this.and(f, this.next(isUniversal, value)));
    return value;
  }
}

/** The value of a literal of the form, given those of its nodes. */
export function valueAmong(values: readonly Literal[], literal: Literal): Literal {
  return values[literal >> 1] ^ (literal & 1);
}

/** What E[f U g] and EG f are, given their values one step later. */
export function expansion(
  algebra: BooleanAlgebra,
  { operator }: Node,
  f: Literal,
  g: Literal,
  later: Literal,
): Literal {
  return operator === 'EU' ? algebra.or(g, algebra.and(f, later)) : algebra.and(f, later);
}

import { checkpoint } from '../model/limits';
import { LimitError } from '../model/problem';
import { type BooleanAlgebra, FALSE, type Literal, not, TRUE } from './algebra';

/** Two literals make one key of a gate, which must be exact in a double. */
const LITERAL_RANGE = 2 ** 26;
/** The most entries that a `Map` takes. */
const MOST_NODES = 2 ** 24;
const NO_OPERAND = -1;

/**
 * An and-inverter graph in which equal gates are one. A literal is twice a node's number, plus 1 for its complement.
 * Node 0 is FALSE, and a gate comes after its operands.
 */
export class Aig implements BooleanAlgebra {
  /** By literal: a gate has its lesser operand at its own, and its greater at its complement's. */
  private readonly operands: Literal[] = [NO_OPERAND, NO_OPERAND];
  private readonly gates = new Map<number, Literal>();

  /** Every literal is below this. */
  get end(): Literal {
    return this.operands.length;
  }

  input(): Literal {
    return this.add(NO_OPERAND, NO_OPERAND);
  }

  isGate(f: Literal): boolean {
    return this.operands[f] !== NO_OPERAND;
  }

  left(gate: Literal): Literal {
    return this.operands[gate & ~1];
  }

  right(gate: Literal): Literal {
    return this.operands[gate | 1];
  }

  and(f: Literal, g: Literal): Literal {
    if (f > g) return this.and(g, f);
    if (f === FALSE || f === not(g)) return FALSE;
    if (f === TRUE || f === g) return g;
    const key = f * LITERAL_RANGE + g;
    let gate = this.gates.get(key);
    if (gate === undefined) {
      gate = this.add(f, g);
      this.gates.set(key, gate);
    }
    return gate;
  }

  or(f: Literal, g: Literal): Literal {
    return not(this.and(not(f), not(g)));
  }

  xor(f: Literal, g: Literal): Literal {
    return this.ite(f, not(g), g);
  }

  iff(f: Literal, g: Literal): Literal {
    return not(this.xor(f, g));
  }

  ite(f: Literal, g: Literal, h: Literal): Literal {
    return g === h ? g : this.or(this.and(f, g), this.and(not(f), h));
  }

  andAll(operands: readonly Literal[]): Literal {
    return operands.reduce((f, g) => this.and(f, g), TRUE);
  }

  orAll(operands: readonly Literal[]): Literal {
    return operands.reduce((f, g) => this.or(f, g), FALSE);
  }

  /**
   * Copies functions into `target`, with `replacement` for each input. Shared gates are copied once, over all calls.
   * `representatives` has, by node, that node's literal or an earlier one to copy in its place.
   */
  copier(
    target: Aig,
    replacement: (input: Literal) => Literal,
    representatives?: ArrayLike<Literal>,
  ): (f: Literal) => Literal {
    const copies: Literal[] = [FALSE];
    const copyOf = (f: Literal): Literal => copies[f >> 1] ^ (f & 1);
    const isCopied = (f: Literal): boolean => copies[f >> 1] !== undefined;
    return (root) => {
      for (const pending = [root]; pending.length > 0; ) {
        const f = pending[pending.length - 1] & ~1;
        const same = representatives ? representatives[f >> 1] : f;
        if (isCopied(f)) pending.pop();
        else if (!isCopied(same) && same !== f) pending.push(same);
        else if (same !== f) copies[f >> 1] = copyOf(same);
        else if (!this.isGate(f)) copies[f >> 1] = replacement(f);
        else if (!isCopied(this.left(f))) pending.push(this.left(f));
        else if (!isCopied(this.right(f))) pending.push(this.right(f));
        else copies[f >> 1] = target.and(copyOf(this.left(f)), copyOf(this.right(f)));
      }
      return copyOf(root);
    };
  }

  // Nothing is ever collected.
  scope(body: () => Literal): Literal {
    return body();
  }

  discarding<T>(body: () => T): T {
    return body();
  }

  hold(f: Literal): Literal {
    return f;
  }

  fold<T>(items: Iterable<T>, start: Literal, step: (value: Literal, item: T) => Literal): Literal {
    let value = start;
    for (const item of items) value = step(value, item);
    return value;
  }

  private add(left: Literal, right: Literal): Literal {
    checkpoint();
    if (this.end >= 2 * MOST_NODES)
      throw new LimitError('size-limit', `The circuit has more than ${MOST_NODES} gates.`);
    return this.operands.push(left, right) - 2;
  }
}

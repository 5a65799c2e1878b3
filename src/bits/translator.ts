import { type Expression, MAY_FAULT } from '../model/expression';
import { foldUp } from '../model/recursion';
import { type Bounds, boundsOf, join, type Type, type Value, type WordType } from '../model/types';
import type { Variable } from '../model/variable';
import { type BooleanAlgebra, FALSE, type Literal, not, TRUE } from './algebra';
import { bitCount } from './codes';
import { type Member, mapLiterals, single, type Term, Terms, type TypedTerm, truthOf, vectorOf } from './terms';
import { bitOf, constantVector, shifted, type Vector, Vectors, widthOf, wrap } from './vectors';

/** Where the variables' bits are, in an algebra. */
export interface VariableBits {
  /** A variable's code as an unsigned number. */
  code(variable: Variable): Vector;
  /** The same function of the next state. */
  primed(f: Literal): Literal;
}

/** Their meaning and their type follow from their operands alone. */
const PURE = new Set(['next', 'equal', 'less', 'add', 'subtract', 'multiply', 'divide', 'modulo']);

type Leaf = Variable | Value;

/** Undefined for a constant whose number depends on its type. */
function leafOf(node: Expression): Leaf | undefined {
  if (node.operator === 'variable') return node.variable;
  if (node.operator !== 'constant' || node.type.kind === 'word') return undefined;
  return node.type.kind === 'symbolic' && typeof node.value !== 'string' ? undefined : node.value;
}

function entryOf<Key, Entry>(map: Map<Key, Entry>, key: Key, make: () => Entry): Entry {
  let entry = map.get(key);
  if (entry === undefined) {
    entry = make();
    map.set(key, entry);
  }
  return entry;
}

/**
 * The one translation of typed expressions to Boolean functions. Shared parts are translated once, so a translator must
 * not outlive the scope in which it is used.
 */
export class Translator {
  protected readonly vectors: Vectors;
  private readonly terms: Terms;
  private readonly translated = new Map<Expression, Term>();
  private readonly variables = new Map<Variable, Term>();
  /** Generated models repeat `x + 1 = 3` thousands of times, each with nodes of its own. Those share their terms. */
  private readonly leaves = new Map<Leaf, Term>();
  private readonly applications = new Map<string, Map<Term, Map<Term | undefined, Term>>>();
  private readonly indexTests = new Map<Term, Map<string, Term[]>>();

  constructor(
    private readonly algebra: BooleanAlgebra,
    private readonly bits: VariableBits,
  ) {
    this.vectors = new Vectors(algebra);
    this.terms = new Terms(algebra);
  }

  /** How many expression nodes have been translated. */
  get translatedCount(): number {
    return this.translated.size;
  }

  truth(expression: Expression): Literal {
    return truthOf(this.term(expression));
  }

  fault(expression: Expression): Literal {
    if (!(expression.uses & MAY_FAULT)) return FALSE;
    if (expression.operator !== 'assign') return this.term(expression).fault;
    const value = { term: this.term(expression.operands[1]), type: expression.operands[1].type };
    return this.algebra.or(value.term.fault, this.misfit(expression, expression.variable, value));
  }

  /** The code of `variable` that stands for the one value of `value`, which must lie within its type. */
  codeOf(variable: Variable, value: Expression): Literal[] {
    const { algebra, terms, vectors } = this;
    const { type, values } = variable;
    const term = this.term(value);
    const positions = Array.from({ length: bitCount(variable) }, (_, position) => position);
    if (!values) {
      const code =
        type.kind === 'integer' ? vectors.subtract(vectorOf(term), constantVector(type.min)) : vectorOf(term);
      return positions.map((position) => bitOf(code, position));
    }
    const common = join(type, value.type) as Type;
    const members = terms.widen({ term, type: value.type }, common);
    const matches = values.map((each) => terms.contains(members, terms.constant(each, common), common));
    return positions.map((position) => algebra.orAll(matches.filter((_, code) => (code >> position) & 1)));
  }

  /** Treats `expression` as an unknown, `value`, from here on, and looks no further into it. */
  abstract(expression: Expression, value: Literal): void {
    this.translated.set(expression, single([value, FALSE]));
  }

  term(expression: Expression): Term {
    return foldUp(expression, this.translated, this.translate);
  }

  private readonly translate = (node: Expression, operands: readonly Term[]): Term => {
    const { algebra } = this;
    const { operator } = node;
    if (node.type.kind === 'boolean' && !(node.uses & MAY_FAULT)) {
      if (operator === 'not') return single([not(truthOf(operands[0])), FALSE]);
      if (operator === 'and') return single([algebra.andAll(operands.map(truthOf)), FALSE]);
      if (operator === 'or') return single([algebra.orAll(operands.map(truthOf)), FALSE]);
    }
    const make = (): Term => this.held(node, operands);
    const leaf = leafOf(node);
    if (leaf !== undefined) return entryOf(this.leaves, leaf, make);
    // The tests must be held here, outside the scope that `make` discards.
    if (operator === 'select') this.testsOf(operands[0], node.first, operands.length - 1);
    if (!PURE.has(operator)) return make();
    const byFirst = entryOf(this.applications, operator, () => new Map<Term, Map<Term | undefined, Term>>());
    return entryOf(
      entryOf(byFirst, operands[0], () => new Map()),
      operands[1],
      make,
    );
  };

  private held(node: Expression, operands: readonly Term[]): Term {
    const { algebra } = this;
    return mapLiterals(
      algebra.discarding(() => this.combine(node, operands)),
      (f) => algebra.hold(f),
    );
  }

  private combine(node: Expression, operands: readonly Term[]): Term {
    const { algebra, terms } = this;
    const { type } = node;
    const typed = operands.map((term, i) => ({ term, type: node.operands[i].type }));
    switch (node.operator) {
      case 'constant':
        return single(terms.constant(node.value, type));
      case 'variable':
        return this.variable(node.variable);
      case 'next':
        return mapLiterals(operands[0], (f) => this.bits.primed(f));
      case 'range':
        return { members: [{ guard: TRUE, range: boundsOf(type) as Bounds }], fault: FALSE };
      case 'case':
        return this.firstThatHolds(
          node,
          typed.filter((_, i) => i % 2 === 0).map(({ term }) => term),
          typed.filter((_, i) => i % 2 === 1),
        );
      case 'select':
        return this.firstThatHolds(node, this.testsOf(operands[0], node.first, operands.length - 1), typed.slice(1));
    }
    const fault = algebra.orAll(operands.map((operand) => operand.fault).filter((f) => f !== FALSE));
    switch (node.operator) {
      case 'union':
        return { members: terms.merge(typed.flatMap((operand) => terms.widen(operand, type))), fault };
      case 'equal':
      case 'in':
      case 'assign': {
        const common = join(typed[0].type, typed[1].type) as Type;
        const holds = terms.includes(terms.widen(typed[1], common), terms.widen(typed[0], common), common);
        return single(
          [holds, FALSE],
          node.operator === 'assign' ? algebra.or(fault, this.misfit(node, node.variable, typed[1])) : fault,
        );
      }
      case 'convert': {
        const bounds = boundsOf(type) as Bounds;
        const converted = (member: Member): Member =>
          member.vector ? { guard: member.guard, vector: wrap(shifted(member.vector, -node.dropped), bounds) } : member;
        return { members: operands[0].members.map(converted), fault };
      }
      case 'and':
      case 'or':
        if (type.kind === 'boolean') return this.connective(node.operator === 'or', operands, fault);
    }
    const vectors = operands.map(vectorOf);
    return single(
      wrap(this.calculate(node, vectors), boundsOf(type) as Bounds),
      algebra.or(fault, this.ownFault(node, vectors[1])),
    );
  }

  private variable(variable: Variable): Term {
    const known = this.variables.get(variable);
    if (known) return known;
    const { type, values } = variable;
    const code = this.bits.code(variable);
    let vector: Vector = code;
    if (values) {
      // A tree of choices on the code's bits, from the lowest up.
      let choices = values.map((value) => this.terms.constant(value, type));
      for (const bit of code.slice(0, -1)) {
        const lower = choices;
        choices = lower.flatMap((even, i) => (i % 2 ? [] : [this.vectors.choose(bit, lower[i + 1] ?? even, even)]));
      }
      vector = choices[0];
    } else if (type.kind === 'word') vector = wrap(code, boundsOf(type) as Bounds);
    else if (type.kind === 'integer' && type.min !== 0n)
      vector = wrap(this.vectors.add(code, constantVector(type.min)), type);
    this.variables.set(variable, single(vector));
    return single(vector);
  }

  /** An operand that has a value and decides the result hides the others' faults. */
  private connective(isOr: boolean, operands: readonly Term[], anyFault: Literal): Term {
    const { algebra } = this;
    const deciding = (term: Term): Literal => {
      const decides = isOr ? truthOf(term) : not(truthOf(term));
      return term.fault === FALSE ? decides : algebra.and(decides, not(term.fault));
    };
    const decided = algebra.orAll(operands.map(deciding));
    return single([isOr ? decided : not(decided), FALSE], algebra.and(anyFault, not(decided)));
  }

  private calculate(node: Expression, operands: readonly Vector[]): Vector {
    const { algebra, vectors } = this;
    const [a, b] = operands;
    const bounds = boundsOf(node.type) as Bounds;
    const length = widthOf(bounds) + (bounds.min < 0n || bounds.max === 0n ? 1 : 0);
    switch (node.operator) {
      case 'not':
        return a.map(not);
      case 'and':
      case 'or':
      case 'xor': {
        const { operator } = node;
        return operands.reduce((x, y) => vectors.bitwise(x, y, (f, g) => algebra[operator](f, g)));
      }
      case 'less':
        return [vectors.less(a, b), FALSE];
      case 'add':
      case 'subtract':
      case 'multiply':
        return vectors[node.operator](a, b, length);
      case 'divide':
        return vectors.divide(a, b).quotient;
      case 'modulo':
        return vectors.divide(a, b).remainder;
      case 'shiftLeft':
      case 'shiftRight':
        return vectors.shift(a, b, node.operator === 'shiftLeft' ? 1 : -1, (node.type as WordType).width);
      case 'concatenate':
        return [...Array.from({ length: (node.operands[1].type as WordType).width }, (_, i) => bitOf(b, i)), ...a];
      default:
        throw new Error(`${node.operator} is no arithmetic operator.`);
    }
  }

  private ownFault(node: Expression, right: Vector): Literal {
    if (node.operator === 'divide' || node.operator === 'modulo') return this.vectors.equal(right, [FALSE]);
    if (node.operator !== 'shiftLeft' && node.operator !== 'shiftRight') return FALSE;
    return not(this.vectors.within(right, { min: 0n, max: BigInt((node.type as WordType).width) }));
  }

  /** Where an assignment offers a value outside the variable's type. */
  private misfit(assignment: Expression, variable: Variable, value: TypedTerm): Literal {
    if (!(assignment.uses & MAY_FAULT)) return FALSE;
    const common = join(variable.type, value.type) as Type;
    return not(this.terms.includes(this.terms.domain(variable, common), this.terms.widen(value, common), common));
  }

  /** Where an index has each of `count` values. */
  private testsOf(index: Term, first: bigint, count: number): Term[] {
    const { algebra, vectors } = this;
    const test = (value: bigint): Term =>
      single(
        [algebra.hold(algebra.discarding(() => vectors.equal(vectorOf(index), constantVector(value)))), FALSE],
        index.fault,
      );
    const known = entryOf(this.indexTests, index, () => new Map<string, Term[]>());
    return entryOf(known, `${first} ${count}`, () => Array.from({ length: count }, (_, i) => test(first + BigInt(i))));
  }

  private firstThatHolds(node: Expression, conditions: readonly Term[], values: readonly TypedTerm[]): Term {
    const { algebra, terms } = this;
    const backwards = conditions.map((_, i) => conditions.length - 1 - i);
    const faultFrom = (later: Literal, i: number): Literal =>
      algebra.or(conditions[i].fault, algebra.ite(truthOf(conditions[i]), values[i].term.fault, later));
    const fault = node.uses & MAY_FAULT ? algebra.fold(backwards, TRUE, faultFrom) : FALSE;
    const widened = values.map((value) => terms.widen(value, node.type));
    if (!node.isSet) {
      const choices = widened.map((members) => members[0].vector as Vector);
      const length = choices.reduce((longest, vector) => Math.max(longest, vector.length), 0);
      const bit = (position: number): Literal =>
        algebra.fold(backwards.slice(1), bitOf(choices[backwards[0]], position), (later, i) =>
          algebra.ite(truthOf(conditions[i]), bitOf(choices[i], position), later),
        );
      return single(
        Array.from({ length }, (_, position) => bit(position)),
        fault,
      );
    }
    let undecided = TRUE;
    const members = widened.flatMap((set, i) => {
      const taken = algebra.and(undecided, truthOf(conditions[i]));
      undecided = algebra.and(undecided, not(truthOf(conditions[i])));
      return set.map((member) => ({ ...member, guard: algebra.and(taken, member.guard) }));
    });
    return { members: terms.merge(members), fault };
  }
}

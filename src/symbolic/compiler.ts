import { type Bdd, type BddManager, FALSE, not, TRUE } from '../bdd';
import { type Expression, MAY_FAULT } from '../model/expression';
import { foldUp } from '../model/recursion';
import { type Bounds, boundsOf, join, type Type, type WordType } from '../model/types';
import type { Variable } from '../model/variable';
import type { Encoding } from './encoding';
import { type Member, mapHandles, single, type Term, Terms, type TypedTerm, truthOf, vectorOf } from './terms';
import { bitOf, constantVector, shifted, type Vector, Vectors, widthOf, wrap } from './vectors';

/** A Boolean expression as BDDs. */
export interface Condition {
  /** Their conjunction is where it holds. An assignment has one for each bit, so that a wide word stays in parts. */
  readonly conjuncts: readonly Bdd[];
  readonly fault: Bdd;
}

/** Below this many bits, an assignment is one conjunct. */
const FEWEST_BITS_IN_PARTS = 5;

/**
 * Turns expressions into BDDs. Shared parts are compiled once, so a compiler must not outlive the scope in which it
 * is used.
 */
export class Compiler {
  private readonly bdd: BddManager;
  private readonly vectors: Vectors;
  private readonly terms: Terms;
  private readonly compiled = new Map<Expression, Term>();
  private readonly variables = new Map<Variable, Term>();

  constructor(private readonly encoding: Encoding) {
    this.bdd = encoding.bdd;
    this.vectors = new Vectors(this.bdd);
    this.terms = new Terms(this.bdd);
  }

  /** How many expression nodes have been compiled. */
  get compiledCount(): number {
    return this.compiled.size;
  }

  truth(expression: Expression): Bdd {
    return truthOf(this.term(expression));
  }

  fault(expression: Expression): Bdd {
    if (!(expression.uses & MAY_FAULT)) return FALSE;
    if (expression.operator !== 'assign') return this.term(expression).fault;
    const value = { term: this.term(expression.operands[1]), type: expression.operands[1].type };
    return this.bdd.or(value.term.fault, this.misfit(expression, expression.variable, value));
  }

  condition(expression: Expression): Condition {
    if (expression.operator === 'assign' && !expression.operands[1].isSet) {
      const [target, value] = expression.operands.map((operand) => ({ term: this.term(operand), type: operand.type }));
      if (!expression.variable.values && vectorOf(target.term).length > FEWEST_BITS_IN_PARTS) {
        const conjuncts = this.vectors.agreements(vectorOf(target.term), vectorOf(value.term));
        return { conjuncts, fault: this.fault(expression) };
      }
    }
    if (!(expression.uses & MAY_FAULT)) {
      return { conjuncts: this.conjunctsOf(expression).flatMap((part) => this.bitByBit(part)), fault: FALSE };
    }
    const term = this.term(expression);
    return { conjuncts: [truthOf(term)], fault: term.fault };
  }

  term(expression: Expression): Term {
    const { bdd } = this;
    return foldUp(expression, this.compiled, (node, operands) =>
      mapHandles(
        bdd.discarding(() => this.combine(node, operands)),
        (f) => bdd.hold(f),
      ),
    );
  }

  /** An equation of wide numbers, as generated models have for their registers, is one conjunct for each bit. */
  private bitByBit(expression: Expression): readonly Bdd[] {
    if (expression.operator !== 'equal' || expression.operands.some(({ type }) => type.kind === 'symbolic'))
      return [this.truth(expression)];
    const [a, b] = expression.operands.map((operand) => vectorOf(this.term(operand)));
    return Math.min(a.length, b.length) > FEWEST_BITS_IN_PARTS
      ? this.vectors.agreements(a, b)
      : [this.truth(expression)];
  }

  private conjunctsOf(expression: Expression): Expression[] {
    const parts = new Set([expression]);
    for (const part of parts) if (part.operator === 'and') for (const operand of part.operands) parts.add(operand);
    return [...parts].filter((part) => part.operator !== 'and');
  }

  private combine(node: Expression, operands: readonly Term[]): Term {
    const { bdd, terms } = this;
    const { type } = node;
    const typed = operands.map((term, i) => ({ term, type: node.operands[i].type }));
    switch (node.operator) {
      case 'constant':
        return single(terms.constant(node.value, type));
      case 'variable':
        return this.variable(node.variable);
      case 'next':
        return mapHandles(operands[0], (f) => this.encoding.primed(f));
      case 'range':
        return { members: [{ guard: TRUE, range: boundsOf(type) as Bounds }], fault: FALSE };
      case 'case':
        return this.firstThatHolds(
          node,
          typed.filter((_, i) => i % 2 === 0).map(({ term }) => term),
          typed.filter((_, i) => i % 2 === 1),
        );
      case 'select':
        return this.select(node, node.first, operands[0], typed.slice(1));
    }
    const fault = bdd.orAll(operands.map((operand) => operand.fault).filter((f) => f !== FALSE));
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
          node.operator === 'assign' ? bdd.or(fault, this.misfit(node, node.variable, typed[1])) : fault,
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
      bdd.or(fault, this.ownFault(node, vectors[1])),
    );
  }

  private variable(variable: Variable): Term {
    const known = this.variables.get(variable);
    if (known) return known;
    const { type, values } = variable;
    const code = this.encoding.code(variable);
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
  private connective(isOr: boolean, operands: readonly Term[], anyFault: Bdd): Term {
    const { bdd } = this;
    const deciding = (term: Term): Bdd => {
      const decides = isOr ? truthOf(term) : not(truthOf(term));
      return term.fault === FALSE ? decides : bdd.and(decides, not(term.fault));
    };
    const decided = bdd.orAll(operands.map(deciding));
    return single([isOr ? decided : not(decided), FALSE], bdd.and(anyFault, not(decided)));
  }

  private calculate(node: Expression, operands: readonly Vector[]): Vector {
    const { bdd, vectors } = this;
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
        return operands.reduce((x, y) => vectors.bitwise(x, y, (f, g) => bdd[operator](f, g)));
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

  private ownFault(node: Expression, right: Vector): Bdd {
    if (node.operator === 'divide' || node.operator === 'modulo') return this.vectors.equal(right, [FALSE]);
    if (node.operator !== 'shiftLeft' && node.operator !== 'shiftRight') return FALSE;
    return not(this.vectors.within(right, { min: 0n, max: BigInt((node.type as WordType).width) }));
  }

  /** Where an assignment offers a value outside the variable's type. */
  private misfit(assignment: Expression, variable: Variable, value: TypedTerm): Bdd {
    if (!(assignment.uses & MAY_FAULT)) return FALSE;
    const common = join(variable.type, value.type) as Type;
    return not(this.terms.includes(this.terms.domain(variable, common), this.terms.widen(value, common), common));
  }

  private select(node: Expression, first: bigint, index: Term, elements: readonly TypedTerm[]): Term {
    const at = (i: number): Bdd => this.vectors.equal(vectorOf(index), constantVector(first + BigInt(i)));
    return this.firstThatHolds(
      node,
      elements.map((_, i) => single([at(i), FALSE], index.fault)),
      elements,
    );
  }

  private firstThatHolds(node: Expression, conditions: readonly Term[], values: readonly TypedTerm[]): Term {
    const { bdd, terms } = this;
    const backwards = conditions.map((_, i) => conditions.length - 1 - i);
    const faultFrom = (later: Bdd, i: number): Bdd =>
      bdd.or(conditions[i].fault, bdd.ite(truthOf(conditions[i]), values[i].term.fault, later));
    const fault = node.uses & MAY_FAULT ? bdd.fold(backwards, TRUE, faultFrom) : FALSE;
    const widened = values.map((value) => terms.widen(value, node.type));
    if (!node.isSet) {
      const choices = widened.map((members) => members[0].vector as Vector);
      const length = choices.reduce((longest, vector) => Math.max(longest, vector.length), 0);
      const bit = (position: number): Bdd =>
        bdd.fold(backwards.slice(1), bitOf(choices[backwards[0]], position), (later, i) =>
          bdd.ite(truthOf(conditions[i]), bitOf(choices[i], position), later),
        );
      return single(
        Array.from({ length }, (_, position) => bit(position)),
        fault,
      );
    }
    let undecided = TRUE;
    const members = widened.flatMap((set, i) => {
      const taken = bdd.and(undecided, truthOf(conditions[i]));
      undecided = bdd.and(undecided, not(truthOf(conditions[i])));
      return set.map((member) => ({ ...member, guard: bdd.and(taken, member.guard) }));
    });
    return { members: terms.merge(members), fault };
  }
}

import { type Bdd, FALSE, not, TRUE } from '../../bdd';
import { bitOf, constantVector, type Vector, Vectors } from '../../bits/vectors';
import type { Syntax } from '../../languages/smv/syntax';
import type { Span } from '../../model/problem';
import { complete, descend, type Recursion } from '../../model/recursion';
import { calculate, type Definition, fault, type Program, primed, unprimed } from './program';
import type { Elimination } from './requests';
import { OPERATORS, type Operator, type Workbench } from './workbench';

const MAX_WIDTH = 512;
/** What evaluating one node of the syntax costs, in the kernel's steps. */
const NODE_EFFORT = 30;

/** A Boolean function, a whole number, or a number that depends on the variables. */
type Value = Bdd | bigint | Vector;

export interface Application {
  readonly operator: Operator;
  readonly left: Bdd;
  readonly right: Bdd;
  /** Of the operands that are written as one name. */
  readonly names: readonly (string | undefined)[];
}

export interface Meaning {
  readonly value: Value;
  /** The variables that it names and does not bind, though it may not depend on them. */
  readonly variables: ReadonlySet<string>;
  /** The last Boolean operation that went into it. */
  readonly application?: Application;
  /** If it is written as a quantification or a restriction: of what, and by which steps. */
  readonly eliminating?: { readonly body: Bdd; readonly span: Span; readonly steps: readonly Elimination[] };
}

/** Gives definitions their BDDs, each when it is first needed. */
export class Evaluator {
  private readonly vectors: Vectors;
  private readonly meanings = new Map<string, Meaning>();
  private indices = new Map<string, bigint>();
  private found: { variables: Set<string>; application?: Application; eliminating?: Meaning['eliminating'] } = {
    variables: new Set(),
  };

  constructor(
    private readonly program: Program,
    private readonly bench: Workbench,
  ) {
    this.vectors = new Vectors(bench.bdd);
  }

  meaningOf(definition: Definition): Meaning {
    return complete(this.definition(definition));
  }

  private *definition({ name, body }: Definition): Recursion<Meaning> {
    const known = this.meanings.get(name.text);
    if (known) return known;
    const { found, indices } = this;
    this.found = { variables: new Set() };
    this.indices = new Map();
    const value = yield* descend(this.value(body));
    const eliminates = body.kind === 'apply' || (body.kind === 'quantifier' && /^(exists|forall)$/.test(body.text));
    const meaning = {
      ...this.found,
      value: value === 0n || value === 1n ? Number(value) : value,
      eliminating: eliminates ? this.found.eliminating : undefined,
    };
    this.found = found;
    this.indices = indices;
    this.meanings.set(name.text, meaning);
    return meaning;
  }

  private *value(node: Syntax): Recursion<Value> {
    const { kind, text, operands, span } = node;
    this.bench.spend(NODE_EFFORT);
    if (kind === 'number' && text.length < 70) return BigInt(text);
    if (kind === 'boolean') return text === 'TRUE' ? TRUE : FALSE;
    if (kind === 'name') return yield* this.name(node);
    if (kind === 'index') return yield* this.bit(node);
    if (kind === 'apply') return yield* this.substitution(node);
    if (kind === 'quantifier')
      return yield* text === 'all' || text === 'some' ? this.range(node) : this.quantified(node);
    if (kind === 'unary' && text === '-') return this.binary(node, 0n, yield* descend(this.value(operands[0])));
    if (kind === 'unary') return not(yield* this.truth(operands[0]));
    if (kind === 'conditional') {
      const condition = yield* this.truth(operands[0]);
      const [a, b] = [yield* descend(this.value(operands[1])), yield* descend(this.value(operands[2]))];
      const chosen = this.vectors.choose(condition, vectorOf(a), vectorOf(b));
      return chosen.slice(1).every((bit) => bit === FALSE) && chosen.at(-1) === FALSE ? chosen[0] : chosen;
    }
    if (kind !== 'binary') throw fault('The lab’s language does not have this.', span);
    if (!Object.hasOwn(OPERATORS, text))
      return this.binary(node, yield* descend(this.value(operands[0])), yield* descend(this.value(operands[1])));
    let result = yield* this.truth(operands[0]);
    const nameOf = (operand: Syntax): string | undefined => (operand.kind === 'name' ? operand.text : undefined);
    for (const [i, operand] of operands.slice(1).entries()) {
      const names = [i === 0 ? nameOf(operands[0]) : undefined, nameOf(operand)];
      result = this.apply(text as Operator, result, yield* this.truth(operand), names);
    }
    return result;
  }

  private *truth(node: Syntax): Recursion<Bdd> {
    const value = yield* descend(this.value(node));
    if (typeof value === 'number' || value === 0n || value === 1n) return Number(value);
    throw fault(
      'This is a number, where a Boolean function is due. Compare it, or take a bit with [i]. "And" is &, and "or" is |.',
      node.span,
    );
  }

  private *integer(node: Syntax): Recursion<bigint> {
    const value = yield* descend(this.value(node));
    if (typeof value !== 'bigint') throw fault('This must be made of numbers, parameters and indices.', node.span);
    return value;
  }

  private apply(operator: Operator, left: Bdd, right: Bdd, names: Application['names'] = []): Bdd {
    this.found.application = { operator, left, right, names };
    return this.bench.combine(operator, left, right);
  }

  private variable(name: string): Bdd {
    this.found.variables.add(name);
    return this.bench.variable(name);
  }

  private *name({ text }: Syntax): Recursion<Value> {
    const { program, bench } = this;
    const constant = this.indices.get(text) ?? program.parameters.get(text)?.value;
    if (constant !== undefined) return BigInt(constant);
    const shape = program.shapes.get(text);
    if (shape) {
      const bits = shape.variables.map((name) => this.variable(name));
      return shape.first === undefined ? bits[0] : [...bits, FALSE];
    }
    const definition = program.definitions.get(text) ?? (program.definitions.get(unprimed(text)) as Definition);
    const primes = text.slice(definition.name.text.length);
    const { value, variables } = yield* descend(this.definition(definition));
    const copies = new Map(
      [...variables].map((name) => [bench.names.indexOf(name), this.variable(primed(name, primes))]),
    );
    return primes ? this.compose(value, copies) : value;
  }

  private compose(value: Value, functions: ReadonlyMap<number, Bdd>): Value {
    const { bdd } = this.bench;
    if (typeof value === 'bigint') return value;
    return typeof value === 'number' ? bdd.compose(value, functions) : value.map((bit) => bdd.compose(bit, functions));
  }

  /** The variables that `a`, `v` or `v[i]` stands for, or undefined if it is something else. */
  private *variablesOf(node: Syntax): Recursion<readonly string[] | undefined> {
    const base = node.kind === 'index' ? node.operands[0] : node;
    const shape = base.kind === 'name' && !this.indices.has(base.text) ? this.program.shapes.get(base.text) : undefined;
    if (!shape || base === node) return shape?.variables;
    const { first, variables } = shape;
    if (first === undefined)
      throw fault(`"${base.text}" is not a vector. Declare one with: var ${base.text}[4]`, base.span);
    const index = yield* this.integer(node.operands[1]);
    const variable = variables[Number(index) - first];
    if (!variable)
      throw fault(
        `${base.text} has the bits ${first}..${first + variables.length - 1}, but this is ${index}.`,
        node.span,
      );
    return [variable];
  }

  private *boundVariables(node: Syntax): Recursion<readonly string[]> {
    const variables = yield* this.variablesOf(node);
    if (!variables) throw fault('A variable, a vector or one of its bits is due here.', node.span);
    return variables;
  }

  private *bit(node: Syntax): Recursion<Bdd> {
    const variables = yield* this.variablesOf(node);
    if (variables) return this.variable(variables[0]);
    const vector = vectorOf(yield* descend(this.value(node.operands[0])));
    const index = yield* this.integer(node.operands[1]);
    if (index < 0n) throw fault(`The bits of a number count from 0, but this is ${index}.`, node.operands[1].span);
    return bitOf(vector, Number(index));
  }

  /** Evaluates a body in which `bound` are not the variables of the formula around it. */
  private *binding<T>(bound: readonly string[], body: Recursion<T>): Recursion<T> {
    const { variables } = this.found;
    const fresh = bound.filter((name) => !variables.has(name));
    const result = yield* descend(body);
    for (const name of fresh) variables.delete(name);
    return result;
  }

  private *quantified({ text, operands }: Syntax): Recursion<Bdd> {
    const { bdd, names } = this.bench;
    const bound = new Set<string>();
    for (const operand of operands.slice(0, -1))
      for (const name of yield* this.boundVariables(operand)) bound.add(name);
    const body = yield* this.binding([...bound], this.truth(operands[operands.length - 1]));
    const operation = text === 'exists' ? 'exists' : 'forall';
    this.found.eliminating = {
      body,
      span: operands[operands.length - 1].span,
      steps: [...bound].map((variable) => ({ operation, variable })),
    };
    return bdd[operation](body, bdd.cube([...bound].map((name) => names.indexOf(name))));
  }

  private *range({ text, operands: [index, from, to, body] }: Syntax): Recursion<Bdd> {
    const [first, last] = [yield* this.integer(from), yield* this.integer(to)];
    const hidden = this.indices.get(index.text);
    let result = text === 'all' ? TRUE : FALSE;
    for (let i = first; i <= last; i++) {
      this.indices.set(index.text, i);
      const term = yield* this.truth(body);
      result = i === first ? term : this.apply(text === 'all' ? '&' : '|', result, term);
    }
    if (hidden === undefined) this.indices.delete(index.text);
    else this.indices.set(index.text, hidden);
    return result;
  }

  /** `f(a = 0, b = c)`: all at once. */
  private *substitution({ text, operands: [callee, ...actuals] }: Syntax): Recursion<Value> {
    if (this.program.shapes.has(text))
      throw fault(`"${text}" is a variable, not a function. "And" is written &.`, callee.span);
    const replacements = new Map<string, Bdd>();
    for (const { kind, text: operator, operands, span } of actuals) {
      if (kind !== 'binary' || operator !== '=')
        throw fault(`Name the variable to replace, as in ${text}(a = 0).`, span);
      const variables = yield* this.boundVariables(operands[0]);
      const isBoolean = operands[0].kind === 'index' || this.program.shapes.get(operands[0].text)?.first === undefined;
      const bits = isBoolean ? [yield* this.truth(operands[1])] : vectorOf(yield* descend(this.value(operands[1])));
      for (const [i, name] of variables.entries()) {
        if (replacements.has(name)) throw fault(`${name} is replaced twice.`, span);
        replacements.set(name, bitOf(bits, i));
      }
    }
    const body = yield* this.binding([...replacements.keys()], this.value(callee));
    const steps = [...replacements].map(
      ([variable, f]): Elimination => ({ operation: f === TRUE ? 'high' : 'low', variable }),
    );
    const restricts =
      typeof body === 'number' && steps.length > 0 && [...replacements.values()].every((f) => f <= TRUE);
    this.found.eliminating = restricts ? { body, span: callee.span, steps } : undefined;
    return this.compose(body, new Map([...replacements].map(([name, f]) => [this.bench.names.indexOf(name), f])));
  }

  private binary(node: Syntax, left: Value, right: Value): Value {
    const { vectors } = this;
    const { text, span } = node;
    const constant = typeof left === 'bigint' && typeof right === 'bigint' ? calculate(node, left, right) : undefined;
    if (constant !== undefined) return constant;
    const [a, b] = [vectorOf(left), vectorOf(right)];
    if (text === '=' || text === '!=') {
      const agreements = vectors.agreements(a, b).filter((bit) => bit !== TRUE);
      const equal = agreements.reduce((all, bit, i) => (i === 0 ? bit : this.apply('&', all, bit)), TRUE);
      if (text === '=') return equal;
      return this.apply('xor', equal, TRUE);
    }
    if (text === '<' || text === '>') return text === '<' ? vectors.less(a, b) : vectors.less(b, a);
    if (text === '>=' || text === '<=') return not(text === '>=' ? vectors.less(a, b) : vectors.less(b, a));
    refuseWide(a.length + b.length, span);
    if (text === '+' || text === '-') return text === '+' ? vectors.add(a, b) : vectors.subtract(a, b);
    if (text === '*') return vectors.multiply(a, b, a.length + b.length);
    if (text !== '/' && text !== 'mod') throw fault(`The lab’s language does not have "${text}".`, span);
    if (vectors.equal(b, [FALSE]) !== FALSE) throw fault('This can divide by zero.', span);
    return vectors.divide(a, b)[text === '/' ? 'quotient' : 'remainder'];
  }
}

function refuseWide(width: number, span: Span): void {
  if (width > MAX_WIDTH) throw fault(`The lab takes numbers of ${MAX_WIDTH} bits.`, span);
}

function vectorOf(value: Value): Vector {
  return typeof value === 'bigint' ? constantVector(value) : typeof value === 'number' ? [value, FALSE] : value;
}

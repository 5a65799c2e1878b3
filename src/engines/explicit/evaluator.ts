// Expressions as closures over one array of small integers.
import { type Expression, isAboutSteps } from '../../model/expression';
import { LimitError } from '../../model/problem';
import { foldUp } from '../../model/recursion';
import { type Bounds, boundsOf, type Type, type Value } from '../../model/types';
import type { Variable } from '../../model/variable';
import { TUNING } from './tuning';

export type Evaluate = () => number;
/** Calls `take` with each value of a set. */
export type Offer = (take: (value: number) => void) => void;

/** Integers lie below this, and symbolic constants are numbered from it. */
const FIRST_SYMBOL = 2 ** 28;
/** The product of two such words is exact in a double. */
const WIDEST_WORD = 26;
export const UNSET = -(2 ** 29);

export function tooLarge(): LimitError {
  return new LimitError('size-limit', 'The model is too large for its states to be listed.');
}

function fits(type: Type): boolean {
  if (type.kind === 'word') return type.width <= WIDEST_WORD;
  const bounds = type.kind === 'boolean' ? undefined : boundsOf(type);
  return !bounds || (bounds.min > -FIRST_SYMBOL && bounds.max < FIRST_SYMBOL);
}

function wrapperOf(type: Type): (value: number) => number {
  if (type.kind === 'boolean') return (value) => value & 1;
  if (type.kind !== 'word') return (value) => value | 0;
  const spare = 32 - type.width;
  return type.signed ? (value) => (value << spare) >> spare : (value) => (value << spare) >>> spare;
}

const CALCULATIONS: Record<string, (a: number, b: number) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  modulo: (a, b) => a % b,
  shiftLeft: (a, b) => a << b,
  shiftRight: (a, b) => a >> b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
};

/**
 * The model must have no error of meaning, so an expression without a value may give any: whatever excuses the fault also
 * hides it. One that reads an unset slot gives any value too, and names the slot in `wanted`.
 */
export class Evaluator {
  /** A variable's slot is its index, plus `next` in the next state. */
  readonly values: Int32Array;
  readonly next: number;
  wanted = -1;
  steps = 0;
  /** Raise the first when the current state changes, and the second when any slot does that was set. */
  stateVersion = 0;
  stepVersion = 0;
  private readonly symbols: string[] = [];
  private readonly symbolNumbers = new Map<string, number>();
  private readonly depths = new Map<Expression, number>();
  private readonly read = new Set<Expression>();
  private readonly shared = new Set<Expression>();
  private readonly compiled = [new Map<Expression, Evaluate>(), new Map<Expression, Evaluate>()];

  constructor(variables: readonly Variable[]) {
    if (!variables.every(({ type }) => fits(type))) throw tooLarge();
    this.next = (variables.at(-1)?.index ?? 0) + 1;
    this.values = new Int32Array(2 * this.next).fill(UNSET);
  }

  numberOf(value: Value): number {
    if (typeof value !== 'string') return Number(value);
    if (!this.symbolNumbers.has(value)) this.symbolNumbers.set(value, FIRST_SYMBOL + this.symbols.push(value) - 1);
    return this.symbolNumbers.get(value) as number;
  }

  valueOf(number: number, type: Type): Value {
    if (type.kind === 'boolean') return number === 1;
    return number >= FIRST_SYMBOL ? this.symbols[number - FIRST_SYMBOL] : BigInt(number);
  }

  /** Call it on all expressions before any is compiled, so that shared parts are known. It throws if one is beyond this. */
  admit(expression: Expression): void {
    foldUp(expression, this.depths, (node, depths) => {
      let depth = 1;
      for (let i = 0; i < depths.length; i++) {
        const operand = node.operands[i];
        if (operand.operands.length > 0) (this.read.has(operand) ? this.shared : this.read).add(operand);
        depth = Math.max(depth, depths[i] + 1);
      }
      if (depth > TUNING.deepestExpression || !fits(node.type)) throw tooLarge();
      return depth;
    });
  }

  /** `offset` is 0, or `next` to read the expression in the next state. */
  compile(node: Expression, offset: number): Evaluate {
    if (!this.shared.has(node)) return this.closureOf(node, offset);
    const known = this.compiled[Math.sign(offset)];
    if (!known.has(node))
      known.set(node, this.remembering(this.closureOf(node, offset), offset === 0 && !isAboutSteps(node)));
    return known.get(node) as Evaluate;
  }

  compileSet(node: Expression, offset: number): Offer {
    if (!node.isSet) {
      const value = this.compile(node, offset);
      return (take) => take(value());
    }
    // A set is compiled once for each of its readers, which nested definitions could make exponential.
    if (++this.steps > TUNING.mostEdges) throw tooLarge();
    if (node.operator === 'next') return this.compileSet(node.operands[0], this.next);
    if (node.operator === 'range') {
      const [min, max] = [(node.type as Bounds).min, (node.type as Bounds).max].map(Number);
      if (max - min > TUNING.mostValuesToTry) throw tooLarge();
      return (take) => {
        this.steps += max - min;
        for (let value = min; value <= max; value++) take(value);
      };
    }
    if (node.operator === 'case' || node.operator === 'select') {
      const [choose, choices] = this.choiceOf(node, offset);
      const offers = choices.map((choice) => this.compileSet(choice, offset));
      return (take) => offers[choose()](take);
    }
    // What is left is a union, or the conversion of a set of zeros and ones.
    const offers = node.operands.map((operand) => this.compileSet(operand, offset));
    return (take) => {
      this.steps += offers.length;
      for (const offer of offers) offer(take);
    };
  }

  reader(slot: number): Evaluate {
    const { values } = this;
    return () => {
      const value = values[slot];
      if (value !== UNSET) return value;
      if (this.wanted < 0) this.wanted = slot;
      return 0;
    };
  }

  private remembering(evaluate: Evaluate, isOfState: boolean): Evaluate {
    let version = -1;
    let value = 0;
    return () => {
      const now = isOfState ? this.stateVersion : this.stepVersion;
      if (version === now) return value;
      value = evaluate();
      version = isOfState || this.wanted < 0 ? now : -1;
      return value;
    };
  }

  /** Which of its values a `case` or an array takes, and those values. */
  private choiceOf(node: Expression, offset: number): [Evaluate, Expression[]] {
    const { operands } = node;
    if (node.operator === 'select') {
      const [index, first, last] = [this.compile(operands[0], offset), Number(node.first), operands.length - 2];
      return [() => Math.max(0, Math.min(last, index() - first)), operands.slice(1)];
    }
    const conditions = operands.filter((_, i) => i % 2 === 0).map((operand) => this.compile(operand, offset));
    const last = conditions.length - 1;
    const choose = (): number => {
      let i = 0;
      while (i < last && conditions[i]() === 0 && this.wanted < 0) i++;
      this.steps += 1 + i;
      return i;
    };
    return [choose, operands.filter((_, i) => i % 2 === 1)];
  }

  private connective({ operator, operands }: Expression, offset: number): Evaluate {
    const deciding = Number(operator === 'or');
    // What the state alone decides needs no choice of inputs or next values.
    const parts = operands
      .toSorted((a, b) => Number(isAboutSteps(a)) - Number(isAboutSteps(b)))
      .map((operand) => this.compile(operand, offset));
    return () => {
      let i = 0;
      while (i < parts.length && parts[i]() !== deciding && this.wanted < 0) i++;
      this.steps += 1 + i;
      return i < parts.length ? deciding : 1 - deciding;
    };
  }

  private inclusion([left, right]: readonly Expression[], offset: number): Evaluate {
    const [some, all] = [this.compileSet(left, offset), this.compileSet(right, offset)];
    return () => {
      const missing = new Set<number>();
      some((value) => missing.add(value));
      all((value) => missing.delete(value));
      this.steps += 10;
      return Number(missing.size === 0);
    };
  }

  private closureOf(node: Expression, offset: number): Evaluate {
    const { operands, type } = node;
    switch (node.operator) {
      case 'constant': {
        const value = this.numberOf(node.value);
        return () => value;
      }
      case 'variable':
        return this.reader(node.variable.index + offset);
      case 'next':
        return this.compile(operands[0], this.next);
      case 'case':
      case 'select': {
        const [choose, choices] = this.choiceOf(node, offset);
        const values = choices.map((choice) => this.compile(choice, offset));
        return () => values[choose()]();
      }
      case 'in':
      case 'assign':
        if (operands.some(({ isSet }) => isSet)) return this.inclusion(operands, offset);
        break;
      case 'and':
      case 'or':
        if (type.kind === 'boolean') return this.connective(node, offset);
    }
    const [left, right] = operands;
    if (
      node.operator === 'equal' &&
      right.operator === 'constant' &&
      left.operator === 'variable' &&
      !offset &&
      !isAboutSteps(left)
    ) {
      const [{ values }, { index }, value] = [this, left.variable, this.numberOf(right.value)];
      return () => (values[index] === value ? 1 : 0);
    }
    const parts = operands.map((operand) => this.compile(operand, offset));
    const [a, b] = parts;
    const wrap = wrapperOf(type);
    switch (node.operator) {
      case 'equal':
      case 'in':
      case 'assign':
        return () => (a() === b() ? 1 : 0);
      case 'less':
        return () => (a() < b() ? 1 : 0);
      case 'not':
        return type.kind === 'boolean' ? () => a() ^ 1 : () => wrap(~a());
      case 'convert':
        return () => wrap(a() >> node.dropped);
      case 'concatenate': {
        const { width } = right.type as { width: number };
        return () => wrap((a() << width) | (b() & (2 ** width - 1)));
      }
    }
    const calculate = CALCULATIONS[node.operator];
    return () => {
      let result = a();
      for (let i = 1; i < parts.length; i++) result = calculate(result, parts[i]());
      this.steps += 3;
      return wrap(result);
    };
  }
}

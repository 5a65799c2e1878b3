// What each operator means on concrete values. Nothing here is shared with the BDD encoding, which it checks.
import type { Expression } from './expression';
import { type Bounds, boundsOf, formatValue, type Type, type Value, type WordType } from './types';
import { formatDomain, inDomain, type Variable } from './variable';

export type FaultCode =
  'case-not-exhaustive' | 'division-by-zero' | 'index-out-of-bounds' | 'shift-out-of-range' | 'value-out-of-range';

/** The result of an expression that has no value. */
export class Fault {
  constructor(
    readonly code: FaultCode,
    readonly message: string,
    readonly expression: Expression,
  ) {}
}

/** A set, as single values and ranges of integers. */
export type ValueSet = readonly (Value | Bounds)[];
export type Result = Value | ValueSet | Fault;

function isFault(result: Result): boolean {
  return result instanceof Fault;
}

export function membersOf(result: Value | ValueSet): ValueSet {
  return typeof result === 'object' ? result : [result];
}

/** The first member of a set for which `accepts` fails. */
function firstRejected(set: ValueSet, accepts: (value: Value) => boolean): Value | undefined {
  for (const member of set) {
    if (typeof member !== 'object') {
      if (!accepts(member)) return member;
    } else for (let value = member.min; value <= member.max; value++) if (!accepts(value)) return value;
  }
  return undefined;
}

export function contains(set: ValueSet, value: Value): boolean {
  return set.some((member) =>
    typeof member === 'object'
      ? typeof value === 'bigint' && member.min <= value && value <= member.max
      : member === value,
  );
}

function outsideDomain(variable: Variable, set: ValueSet): Value | undefined {
  // A range lies within another if its ends do.
  const ends = set.flatMap((member) => (typeof member === 'object' ? [member.min, member.max] : [member]));
  return firstRejected(variable.values ? set : ends, (value) => inDomain(variable, value));
}

function wrap(value: bigint, type: Type): Value {
  if (type.kind === 'boolean') return (value & 1n) === 1n;
  if (type.kind !== 'word') return value;
  return type.signed ? BigInt.asIntN(type.width, value) : BigInt.asUintN(type.width, value);
}

function chooseCase(expression: Expression, operands: readonly Result[]): Result {
  for (let i = 0; i < operands.length; i += 2) {
    if (operands[i] !== false) return operands[i] === true ? operands[i + 1] : operands[i];
  }
  return new Fault('case-not-exhaustive', 'No condition of this case holds', expression);
}

function chooseElement(expression: Expression, first: bigint, operands: readonly Result[]): Result {
  const index = operands[0];
  if (typeof index !== 'bigint') return index;
  const last = first + BigInt(operands.length - 2);
  if (first <= index && index <= last) return operands[1 + Number(index - first)];
  return new Fault('index-out-of-bounds', `The index ${index} is outside the array's ${first}..${last}`, expression);
}

function calculate(expression: Expression, a: bigint, b: bigint): bigint | Fault {
  switch (expression.operator) {
    case 'add':
      return a + b;
    case 'subtract':
      return a - b;
    case 'multiply':
      return a * b;
    case 'divide':
    case 'modulo':
      if (b === 0n) return new Fault('division-by-zero', 'Division by zero', expression);
      return expression.operator === 'divide' ? a / b : a % b;
    case 'shiftLeft':
    case 'shiftRight': {
      const { width } = expression.type as WordType;
      if (b < 0n || b > width)
        return new Fault('shift-out-of-range', `A shift by ${b} is outside 0..${width}`, expression);
      return expression.operator === 'shiftLeft' ? a << b : a >> b;
    }
    case 'concatenate': {
      const { width } = expression.operands[1].type as WordType;
      return (a << BigInt(width)) | BigInt.asUintN(width, b);
    }
    case 'and':
      return a & b;
    case 'or':
      return a | b;
    case 'xor':
      return a ^ b;
    default:
      throw new Error(`${expression.operator} is no arithmetic operator.`);
  }
}

function applyToValues(expression: Expression, operands: readonly (Value | ValueSet)[]): Result {
  const { type } = expression;
  const [a, b] = operands;
  switch (expression.operator) {
    case 'constant':
      return expression.value;
    case 'range':
      return [boundsOf(type) as Bounds];
    case 'union':
      return [...new Set(operands.flatMap(membersOf))];
    case 'not':
      return wrap(~BigInt(a as Value), type);
    case 'equal':
      return a === b;
    case 'less':
      return (a as bigint) < (b as bigint);
    case 'in':
      return firstRejected(membersOf(a), (value) => contains(membersOf(b), value)) === undefined;
    case 'assign': {
      const { variable } = expression;
      if (typeof b !== 'object' && inDomain(variable, b)) return a === b;
      const outside = outsideDomain(variable, membersOf(b));
      if (outside === undefined) return contains(membersOf(b), a as Value);
      const message = `Cannot assign ${formatValue(outside, variable.type)} to ${variable.name} : ${formatDomain(variable)}`;
      return new Fault('value-out-of-range', message, expression);
    }
    case 'convert': {
      const converted = (value: Value): Value => wrap(BigInt(value) >> BigInt(expression.dropped), type);
      if (typeof a !== 'object') return converted(a);
      // Only sets within 0..1 are converted, and those ranges are their ends.
      return a.flatMap((member) => (typeof member === 'object' ? [member.min, member.max] : [member])).map(converted);
    }
    default: {
      let result: bigint | Fault = BigInt(a as Value);
      for (let i = 1; i < operands.length && typeof result === 'bigint'; i++) {
        result = calculate(expression, result, BigInt(operands[i] as Value));
      }
      return typeof result === 'bigint' ? wrap(result, type) : result;
    }
  }
}

/** The result of any operator but `variable` and `next`, from its operands' results. */
export function applyOperator(expression: Expression, operands: readonly Result[]): Result {
  const { operator } = expression;
  if (operator === 'case') return chooseCase(expression, operands);
  if (operator === 'select') return chooseElement(expression, expression.first, operands);
  const first = operands[0];
  if (operator === 'not' && typeof first === 'boolean') return !first;
  if (expression.type.kind === 'boolean' && (operator === 'and' || operator === 'or')) {
    const deciding = operator === 'or';
    return operands.includes(deciding) ? deciding : (operands.find(isFault) ?? !deciding);
  }
  return operands.find(isFault) ?? applyToValues(expression, operands as readonly (Value | ValueSet)[]);
}

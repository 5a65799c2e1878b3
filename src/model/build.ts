// Constructors for expressions. They infer bounds and fold constants; the caller has checked the operands' types.
import {
  type ArithmeticOperator,
  type Expression,
  MAY_FAULT,
  type Operation,
  USES_INPUT,
  USES_NEXT,
  USES_STATE,
} from './expression';
import { checkpoint } from './limits';
import { applyOperator } from './operators';
import type { Span } from './problem';
import {
  BOOLEAN,
  type Bounds,
  boundsOf,
  hull,
  integerType,
  join,
  type Type,
  typeOfValue,
  type Value,
  type WordType,
  wordType,
} from './types';
import { inDomain, type Variable } from './variable';

/** Past this many values, whether an assignment fits its enumeration is left to the BDDs. */
const MOST_OFFERS = 1024;
const MOST_VALUES_TO_COMPARE = 64;
const NO_OPERANDS: readonly Expression[] = [];

export function constant(value: Value, span: Span, type: Type = typeOfValue(value)): Expression {
  return { operator: 'constant', operands: NO_OPERANDS, type, isSet: false, uses: 0, span, value };
}

export function reference(variable: Variable, span: Span): Expression {
  const uses = variable.role === 'input' ? USES_INPUT : USES_STATE;
  return { operator: 'variable', operands: NO_OPERANDS, type: variable.type, isSet: false, uses, span, variable };
}

function node(
  operation: Operation,
  operands: readonly Expression[],
  type: Type,
  span: Span,
  ownUses = 0,
  isSet = false,
): Expression {
  checkpoint();
  let uses = ownUses;
  for (let i = 0; i < operands.length; i++) uses |= operands[i].uses;
  // All nodes begin with the same fields, which keeps reading them fast.
  const expression: Expression = Object.assign(
    { operator: operation.operator, operands, type, isSet, uses, span },
    operation,
  );
  if (
    isSet ||
    uses & (USES_STATE | USES_INPUT | USES_NEXT) ||
    !operands.every((operand) => operand.operator === 'constant')
  )
    return expression;
  const values = operands.map((operand) => operand.value);
  const result = applyOperator(expression, values);
  if (typeof result === 'object') return expression;
  return constant(result, span, type.kind === 'integer' ? typeOfValue(result) : type);
}

function bounds(expression: Expression): Bounds {
  return boundsOf(expression.type) as Bounds;
}

function staysWithin(expression: Expression, min: bigint, max: bigint): boolean {
  const range = expression.operator === 'constant' ? hull([BigInt(expression.value)]) : bounds(expression);
  return min <= range.min && range.max <= max;
}

function joinAll(values: readonly Expression[]): Type {
  return values.reduce((type, value) => join(type, value.type) as Type, values[0].type);
}

export function next(operand: Expression, span: Span): Expression {
  return node({ operator: 'next' }, [operand], operand.type, span, USES_NEXT, operand.isSet);
}

export function not(operand: Expression, span: Span): Expression {
  return node({ operator: 'not' }, [operand], operand.type, span);
}

export function logical(operator: 'and' | 'or' | 'xor', operands: readonly Expression[], span: Span): Expression {
  if (operands.length === 0) return constant(operator === 'and', span);
  return operands.length === 1 ? operands[0] : node({ operator }, operands, operands[0].type, span);
}

export function compare(operator: 'equal' | 'less' | 'in', a: Expression, b: Expression, span: Span): Expression {
  return node({ operator }, [a, b], BOOLEAN, span);
}

function arithmeticBounds(operator: ArithmeticOperator, a: Bounds, b: Bounds): Type {
  if (operator === 'add') return integerType(a.min + b.min, a.max + b.max);
  if (operator === 'subtract') return integerType(a.min - b.max, a.max - b.min);
  if (operator === 'multiply') return hull([a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max]);
  // A quotient is extreme at an extreme divisor, or at ±1.
  const divisors = [b.min, b.max, -1n, 1n].filter((divisor) => divisor !== 0n && b.min <= divisor && divisor <= b.max);
  if (divisors.length === 0) return integerType(0n, 0n);
  if (operator === 'divide') return hull(divisors.flatMap((divisor) => [a.min / divisor, a.max / divisor]));
  const largest = hull([-b.min, b.max]).max - 1n;
  return integerType(a.min < 0n ? hull([a.min, -largest]).max : 0n, a.max > 0n ? hull([a.max, largest]).min : 0n);
}

export function arithmetic(operator: ArithmeticOperator, a: Expression, b: Expression, span: Span): Expression {
  const type = a.type.kind === 'word' ? a.type : arithmeticBounds(operator, bounds(a), bounds(b));
  const mayBeZero = b.operator === 'constant' ? b.value === 0n : bounds(b).min <= 0n && 0n <= bounds(b).max;
  const divides = operator === 'divide' || operator === 'modulo';
  return node({ operator }, [a, b], type, span, divides && mayBeZero ? MAY_FAULT : 0);
}

export function shift(operator: 'shiftLeft' | 'shiftRight', word: Expression, by: Expression, span: Span): Expression {
  const safe = staysWithin(by, 0n, BigInt((word.type as WordType).width));
  return node({ operator }, [word, by], word.type, span, safe ? 0 : MAY_FAULT);
}

export function concatenate(high: Expression, low: Expression, span: Span): Expression {
  const width = (high.type as WordType).width + (low.type as WordType).width;
  return node({ operator: 'concatenate' }, [high, low], wordType(false, width), span);
}

/** To a boolean, the operand must be 0 or 1; to an integer, `type` must cover it. */
export function convert(operand: Expression, type: Type, span: Span, dropped = 0): Expression {
  return node({ operator: 'convert', dropped }, [operand], type, span, 0, operand.isSet);
}

export function toInteger(operand: Expression, span: Span): Expression {
  return convert(operand, integerType(bounds(operand).min, bounds(operand).max), span);
}

/** `operands` alternate conditions and values. */
export function cases(operands: readonly Expression[], span: Span, branches?: readonly Span[]): Expression {
  const values = operands.filter((_, i) => i % 2 === 1);
  const total = operands.some((operand, i) => i % 2 === 0 && operand.operator === 'constant' && operand.value === true);
  const isSet = values.some((value) => value.isSet);
  return node({ operator: 'case', branches }, operands, joinAll(values), span, total ? 0 : MAY_FAULT, isSet);
}

export function conditional(condition: Expression, yes: Expression, no: Expression, span: Span): Expression {
  return cases([condition, yes, constant(true, span), no], span);
}

export function select(index: Expression, first: bigint, elements: readonly Expression[], span: Span): Expression {
  const safe = staysWithin(index, first, first + BigInt(elements.length - 1));
  const isSet = elements.some((element) => element.isSet);
  return node(
    { operator: 'select', first },
    [index, ...elements],
    joinAll(elements),
    span,
    safe ? 0 : MAY_FAULT,
    isSet,
  );
}

export function union(members: readonly Expression[], span: Span): Expression {
  return members.length === 1 ? members[0] : node({ operator: 'union' }, members, joinAll(members), span, 0, true);
}

export function range(min: bigint, max: bigint, span: Span): Expression {
  return node({ operator: 'range' }, NO_OPERANDS, integerType(min, max), span, 0, true);
}

function alwaysFits(variable: Variable, value: Expression): boolean {
  if (value.operator === 'constant') return inDomain(variable, value.value);
  if (variable.type.kind === 'integer' && !variable.values) {
    return staysWithin(value, variable.type.min, variable.type.max);
  }
  if (!variable.values) return true;
  const offered = new Set<Expression>([value]);
  for (const part of offered) {
    if (part.operator === 'union' || part.operator === 'case') {
      for (const [i, operand] of part.operands.entries())
        if (part.operator === 'union' || i % 2 === 1) offered.add(operand);
      if (offered.size > MOST_OFFERS) return false;
      continue;
    }
    const values = part.operator === 'constant' ? [part.value] : part.operator === 'variable' && part.variable.values;
    if (
      values !== variable.values &&
      !(values && values.length <= MOST_VALUES_TO_COMPARE && values.every((each) => inDomain(variable, each)))
    )
      return false;
  }
  return true;
}

export function assign(variable: Variable, inNextState: boolean, value: Expression, span: Span): Expression {
  const target = inNextState ? next(reference(variable, span), span) : reference(variable, span);
  const uses = alwaysFits(variable, value) ? 0 : MAY_FAULT;
  return node({ operator: 'assign', variable }, [target, value], BOOLEAN, span, uses);
}

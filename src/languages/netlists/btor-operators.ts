// BTOR2's operators on bit vectors, as SMT-LIB defines them. None has a fault: even division by zero has a value.
import * as build from '../../model/build';
import type { ArithmeticOperator, Expression } from '../../model/expression';
import type { Span } from '../../model/problem';
import { BOOLEAN, type Bounds, boundsOf, type WordType, wordType } from '../../model/types';

/** Its operands are unsigned words. Its result is one too, or a boolean. */
type Operator = (span: Span, ...operands: Expression[]) => Expression;

export const widthOf = ({ type }: Expression): number => (type.kind === 'word' ? type.width : 1);
export const word = (value: bigint, width: number, span: Span): Expression =>
  build.constant(BigInt.asUintN(width, value), span, wordType(false, width));
export const asWord = (a: Expression, width: number = widthOf(a), dropped = 0): Expression =>
  a.type.kind === 'word' && !a.type.signed && a.type.width === width
    ? a
    : build.convert(a, wordType(false, width), a.span, dropped);
export const asBoolean = (a: Expression): Expression =>
  a.type.kind === 'boolean' ? a : build.convert(a, BOOLEAN, a.span);
export const asSigned = (a: Expression): Expression => build.convert(a, wordType(true, widthOf(a)), a.span);

const like = (a: Expression, value: bigint): Expression => word(value, widthOf(a), a.span);
const bit = (a: Expression, index: number): Expression => asBoolean(asWord(a, 1, index));
const isNegative = (a: Expression): Expression => bit(a, widthOf(a) - 1);
const equal: Operator = (span, a, b) => build.compare('equal', a, b, span);
const negate = (span: Span, a: Expression): Expression => build.arithmetic('subtract', like(a, 0n), a, span);
const negateIf: Operator = (span, condition, a) => build.conditional(condition, negate(span, a), a, span);
const magnitude = (span: Span, a: Expression): Expression => negateIf(span, isNegative(a), a);

/** The divisor is taken from 1 to 2ⁿ, where 2ⁿ stands for 0. That leaves the dividend as the remainder, as it should. */
function divide(operator: 'divide' | 'modulo', span: Span, a: Expression, b: Expression): Expression {
  const less = build.toInteger(build.arithmetic('subtract', b, like(b, 1n), span), span);
  const divisor = build.arithmetic('add', less, build.constant(1n, span), span);
  const result = asWord(build.arithmetic(operator, build.toInteger(a, span), divisor, span), widthOf(a));
  return operator === 'modulo' ? result : build.conditional(equal(span, b, like(b, 0n)), like(a, -1n), result, span);
}

const remainder: Operator = (span, a, b) =>
  negateIf(span, isNegative(a), divide('modulo', span, magnitude(span, a), magnitude(span, b)));
const differInSign: Operator = (span, a, b) => build.logical('xor', [isNegative(a), isNegative(b)], span);

/** One stage for each bit of the distance. `by` moves a word by a constant, which may exceed its width. */
function inStages(
  span: Span,
  a: Expression,
  b: Expression,
  by: (value: Expression, distance: bigint) => Expression,
): Expression {
  let value = a;
  for (let index = 0; index < widthOf(b); index++) {
    const taken = bit(b, index);
    if (taken.operator !== 'constant') value = build.conditional(taken, by(value, 1n << BigInt(index)), value, span);
    else if (taken.value) value = by(value, 1n << BigInt(index));
  }
  return value;
}

function shifted(operator: 'shiftLeft' | 'shiftRight', a: Expression, distance: bigint): Expression {
  const width = BigInt(widthOf(a));
  return build.shift(operator, a, build.constant(distance < width ? distance : width, a.span), a.span);
}

function rotated(a: Expression, leftwards: bigint): Expression {
  const width = BigInt(widthOf(a));
  const distance = ((leftwards % width) + width) % width;
  return build.logical('or', [shifted('shiftLeft', a, distance), shifted('shiftRight', a, width - distance)], a.span);
}

function overflows(operator: ArithmeticOperator, read: (a: Expression) => Expression): Operator {
  return (span, a, b) => {
    const [x, y] = [read(a), read(b)];
    const { min, max } = boundsOf(x.type as WordType) as Bounds;
    const exact = build.arithmetic(operator, build.toInteger(x, span), build.toInteger(y, span), span);
    return build.not(build.compare('in', exact, build.range(min, max, span), span), span);
  };
}

const negated =
  (operator: Operator): Operator =>
  (span, a, b) =>
    build.not(operator(span, a, b), span);
const bitwise =
  (operator: 'and' | 'or' | 'xor'): Operator =>
  (span, a, b) =>
    build.logical(operator, widthOf(a) === 1 ? [asBoolean(a), asBoolean(b)] : [a, b], span);
const arithmetic =
  (operator: ArithmeticOperator): Operator =>
  (span, a, b) =>
    build.arithmetic(operator, a, b, span);

function bySign(prefix: string, read: (a: Expression) => Expression): Record<string, Operator> {
  const less: Operator = (span, a, b) => build.compare('less', read(a), read(b), span);
  const greater: Operator = (span, a, b) => less(span, b, a);
  const operators = {
    ...{ lt: less, gt: greater, lte: negated(greater), gte: negated(less) },
    ...{ addo: overflows('add', read), subo: overflows('subtract', read), mulo: overflows('multiply', read) },
  };
  return Object.fromEntries(Object.entries(operators).map(([name, operator]) => [prefix + name, operator]));
}

/** The length of each function is one more than the number of its operands. */
export const OPERATORS = new Map<string, Operator>(
  Object.entries({
    not: (span, a) => build.not(widthOf(a) === 1 ? asBoolean(a) : a, span),
    inc: (span, a) => build.arithmetic('add', a, like(a, 1n), span),
    dec: (span, a) => build.arithmetic('subtract', a, like(a, 1n), span),
    neg: negate,
    redand: (span, a) => equal(span, a, like(a, -1n)),
    redor: (span, a) => build.not(equal(span, a, like(a, 0n)), span),
    redxor: (span, a) =>
      Array.from({ length: widthOf(a) }, (_, index) => bit(a, index)).reduce((x, y) =>
        build.logical('xor', [x, y], span),
      ),
    and: bitwise('and'),
    or: bitwise('or'),
    xor: bitwise('xor'),
    nand: negated(bitwise('and')),
    nor: negated(bitwise('or')),
    xnor: negated(bitwise('xor')),
    iff: equal,
    implies: (span, a, b) => bitwise('or')(span, build.not(a, span), b),
    eq: equal,
    neq: negated(equal),
    ...bySign('u', (a) => a),
    ...bySign('s', asSigned),
    add: arithmetic('add'),
    sub: arithmetic('subtract'),
    mul: arithmetic('multiply'),
    udiv: (span, a, b) => divide('divide', span, a, b),
    urem: (span, a, b) => divide('modulo', span, a, b),
    sdiv: (span, a, b) =>
      negateIf(span, differInSign(span, a, b), divide('divide', span, magnitude(span, a), magnitude(span, b))),
    srem: remainder,
    smod(span, a, b) {
      const rest = remainder(span, a, b);
      const isOff = build.logical(
        'and',
        [differInSign(span, a, b), build.not(equal(span, rest, like(a, 0n)), span)],
        span,
      );
      return build.conditional(isOff, build.arithmetic('add', rest, b, span), rest, span);
    },
    sdivo: (span, a, b) =>
      build.logical('and', [equal(span, a, like(a, 1n << BigInt(widthOf(a) - 1))), equal(span, b, like(b, -1n))], span),
    sll: (span, a, b) => inStages(span, a, b, (value, distance) => shifted('shiftLeft', value, distance)),
    srl: (span, a, b) => inStages(span, a, b, (value, distance) => shifted('shiftRight', value, distance)),
    sra: (span, a, b) =>
      asWord(inStages(span, asSigned(a), b, (value, distance) => shifted('shiftRight', value, distance))),
    rol: (span, a, b) => inStages(span, a, b, rotated),
    ror: (span, a, b) => inStages(span, a, b, (value, distance) => rotated(value, -distance)),
    concat: (span, a, b) => build.concatenate(a, b, span),
  } satisfies Record<string, Operator>),
);

// The operations that the cell language adds to SMV's.
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import { LimitError, ProblemError, type Span } from '../../model/problem';
import type { ArrayValue } from '../smv/symbols';
import { mismatch, type Operand, type Typing } from '../smv/typing';

const MOST_BITS = 4096n;

export function power(operands: readonly Operand[], typing: Typing, span: Span): Expression {
  if (operands.length !== 2) throw new ProblemError('arguments', 'pow takes two arguments.', span);
  const [base, exponent] = operands.map((operand) => typing.constantInteger(operand));
  if (exponent < 0n) throw new ProblemError('type', 'An exponent cannot be negative.', operands[1].syntax.span);
  if (exponent * BigInt(Math.max(1, base.toString(2).length - 1)) > MOST_BITS)
    throw new LimitError('size-limit', `This integer may need more than ${MOST_BITS} bits.`, span);
  return build.constant(base ** exponent, span);
}

/** Adds integers, with a boolean as 0 or 1, in a balanced tree. */
export function sum(operands: readonly Operand[], typing: Typing, span: Span): Expression {
  let terms = operands.map((operand) => {
    const term = typing.scalar(operand);
    if (term.type.kind === 'boolean') return build.toInteger(term, span);
    if (term.type.kind !== 'integer') throw mismatch('an integer or a boolean', operand);
    return term;
  });
  while (terms.length > 1) {
    terms = terms.flatMap((term, i, all) => {
      if (i % 2 === 1) return [];
      return i + 1 < all.length ? build.arithmetic('add', term, all[i + 1], span) : term;
    });
  }
  return terms[0] ?? build.constant(0n, span);
}

/** `array[first..last]`, whose indices start at 0 again. */
export function subarray(array: ArrayValue, first: bigint, last: bigint, span: Span): ArrayValue {
  const end = array.first + BigInt(array.elements.length - 1);
  if (first > last || first < array.first || last > end) {
    const message = `The indices ${first}..${last} are not a part of the array's ${array.first}..${end}.`;
    throw new ProblemError('index-out-of-bounds', message, span);
  }
  return { first: 0n, elements: array.elements.slice(Number(first - array.first), Number(last - array.first) + 1) };
}

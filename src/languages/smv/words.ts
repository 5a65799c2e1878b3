// Word constants, and the functions that make and reshape words.
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import { LimitError, ProblemError, type Span } from '../../model/problem';
import { wordType } from '../../model/types';
import { LIMITS } from '../limits';

const BASES: Record<string, { readonly prefix: string; readonly bits: number; readonly digits: RegExp }> = {
  b: { prefix: '0b', bits: 1, digits: /^[01]+$/ },
  o: { prefix: '0o', bits: 3, digits: /^[0-7]+$/ },
  d: { prefix: '', bits: 0, digits: /^\d+$/ },
  h: { prefix: '0x', bits: 4, digits: /^[\da-f]+$/ },
};

export function checkedWidth(width: bigint | number, span: Span): number {
  if (width < 1) throw new ProblemError('word-width', `A word has at least 1 bit, not ${width}.`, span);
  if (width > LIMITS.wordWidth)
    throw new LimitError('size-limit', `A word has at most ${LIMITS.wordWidth} bits.`, span);
  return Number(width);
}

function wordConstant(value: bigint, signed: boolean, width: number, span: Span): Expression {
  return build.constant(
    signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value),
    span,
    wordType(signed, width),
  );
}

function doesNotFit(value: bigint, signed: boolean, width: number, span: Span): ProblemError {
  return new ProblemError(
    'word-constant',
    `${value} does not fit in ${signed ? 'a signed' : 'an unsigned'} word[${width}].`,
    span,
  );
}

/** Such as `0sb5_10111`. */
export function wordLiteral(text: string, span: Span): Expression {
  const [, sign, letter, statedWidth, written] = /^0([us]?)(.)(\d*)_(.*)$/.exec(text.toLowerCase()) as RegExpExecArray;
  const base = BASES[letter];
  const digits = written.replaceAll('_', '');
  if (!base.digits.test(digits))
    throw new ProblemError('word-constant', `"${written}" is not a number in this base.`, span);
  if (letter === 'd' && statedWidth === '') {
    throw new ProblemError('word-constant', `A decimal word needs its width, as in 0${sign}d8_${digits}.`, span);
  }
  const width = checkedWidth(statedWidth === '' ? digits.length * base.bits : BigInt(statedWidth), span);
  const value = BigInt(base.prefix + digits);
  const signed = sign === 's';
  // A signed decimal may be 2ⁿ⁻¹, so that its negation can be written.
  const largest = signed && letter === 'd' ? 1n << BigInt(width - 1) : (1n << BigInt(width)) - 1n;
  if (value > largest) throw doesNotFit(value, signed, width, span);
  return wordConstant(value, signed, width, span);
}

/** `uwconst` and `swconst`. */
export function wordOfInteger(value: bigint, signed: boolean, width: number, span: Span): Expression {
  const fits = BigInt.asIntN(width, value) === value || (!signed && BigInt.asUintN(width, value) === value);
  // NuSMV takes any value for a signed word of one bit.
  if (!fits && !(signed && width === 1)) throw doesNotFit(value, signed, width, span);
  return wordConstant(value, signed, width, span);
}

export function slice(word: Expression, high: number, low: number, span: Span): Expression {
  return build.convert(word, wordType(false, high - low + 1), span, low);
}

/** A signed word that shrinks keeps its sign bit. */
export function resize(word: Expression, signed: boolean, from: number, to: number, span: Span): Expression {
  if (!signed || to >= from) return build.convert(word, wordType(signed, to), span);
  const sign = slice(word, from - 1, from - 1, span);
  const bits = to === 1 ? sign : build.concatenate(sign, slice(word, to - 2, 0, span), span);
  return build.convert(bits, wordType(true, to), span);
}

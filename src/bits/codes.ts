// How a variable's values are numbered. Its bits hold that number, the code.
import type { IntegerType, Value } from '../model/types';
import type { Variable } from '../model/variable';
import type { BooleanAlgebra, Literal } from './algebra';
import { TRUE } from './algebra';
import type { Vector } from './vectors';
import { bitsFor, constantVector, Vectors } from './vectors';

/** The number of values that a variable has. */
export function sizeOf({ type, values }: Variable): bigint {
  if (values) return BigInt(values.length);
  if (type.kind === 'word') return 1n << BigInt(type.width);
  return type.kind === 'integer' ? type.max - type.min + 1n : 2n;
}

export function bitCount(variable: Variable): number {
  return bitsFor(sizeOf(variable));
}

export function stateBitsIn(variables: readonly Variable[]): number {
  return variables.reduce((sum, variable) => sum + (variable.role === 'input' ? 0 : bitCount(variable)), 0);
}

/** A value's code: its place in an enumeration, its distance from a range's minimum, or a word's own bits. */
export function codeOf({ type, values }: Variable, value: Value): bigint {
  if (values) return BigInt(values.indexOf(value));
  if (type.kind === 'word') return BigInt.asUintN(type.width, value as bigint);
  return type.kind === 'boolean' ? BigInt(value) : (value as bigint) - (type as IntegerType).min;
}

export function valueOfCode({ type, values }: Variable, code: bigint): Value {
  if (values) return values[Number(code)];
  if (type.kind === 'word') return type.signed ? BigInt.asIntN(type.width, code) : code;
  return type.kind === 'boolean' ? code === 1n : code + (type as IntegerType).min;
}

/** Where a variable's bits, given as an unsigned number, stand for one of its values. */
export function isValidCode(algebra: BooleanAlgebra, variable: Variable, code: () => Vector): Literal {
  const size = sizeOf(variable);
  if ((size & (size - 1n)) === 0n) return TRUE;
  return algebra.scope(() => new Vectors(algebra).less(code(), constantVector(size)));
}

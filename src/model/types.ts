export interface Bounds {
  readonly min: bigint;
  readonly max: bigint;
}

export type IntegerType = { readonly kind: 'integer' } & Bounds;
export type WordType = { readonly kind: 'word'; readonly signed: boolean; readonly width: number };

export type Type =
  | { readonly kind: 'boolean' }
  /** The bounds are inferred: every value lies within them. */
  | IntegerType
  /** Symbolic constants, perhaps mixed with integers. */
  | { readonly kind: 'symbolic'; readonly integers?: Bounds }
  | WordType;

/** Integers and words are BigInts (a signed word may be negative), and symbolic constants are their names. */
export type Value = boolean | bigint | string;

export const BOOLEAN: Type = { kind: 'boolean' };
export const SYMBOLIC: Type = { kind: 'symbolic' };

export function integerType(min: bigint, max: bigint): IntegerType {
  return { kind: 'integer', min, max };
}

export function wordType(signed: boolean, width: number): WordType {
  return { kind: 'word', signed, width };
}

/** The least bounds round some values. */
export function hull(values: readonly bigint[]): IntegerType {
  return integerType(
    values.reduce((a, b) => (b < a ? b : a)),
    values.reduce((a, b) => (b > a ? b : a)),
  );
}

/** The bounds of a type read as numbers, if it has any. */
export function boundsOf(type: Type): Bounds | undefined {
  if (type.kind === 'boolean') return { min: 0n, max: 1n };
  if (type.kind === 'symbolic') return type.integers;
  if (type.kind === 'integer') return type;
  const values = 1n << BigInt(type.width);
  return type.signed ? { min: -values / 2n, max: values / 2n - 1n } : { min: 0n, max: values - 1n };
}

/** The least type that covers both, if there is one. */
export function join(a: Type, b: Type): Type | undefined {
  if (a === b) return a;
  if (a.kind === 'integer' && b.kind === 'integer')
    return integerType(a.min < b.min ? a.min : b.min, a.max > b.max ? a.max : b.max);
  if (a.kind === 'boolean' || b.kind === 'boolean') return a.kind === b.kind ? a : undefined;
  if (a.kind === 'word' || b.kind === 'word') {
    return a.kind === 'word' && b.kind === 'word' && a.signed === b.signed && a.width === b.width ? a : undefined;
  }
  const [one, other] = [boundsOf(a), boundsOf(b)];
  if (!one && !other) return SYMBOLIC;
  return {
    kind: 'symbolic',
    integers: hull([one, other].flatMap((bounds) => (bounds ? [bounds.min, bounds.max] : []))),
  };
}

export function typeOfValue(value: Value): Type {
  if (typeof value === 'bigint') return integerType(value, value);
  return typeof value === 'boolean' ? BOOLEAN : SYMBOLIC;
}

/** For messages: "a boolean". */
export function describeType(type: Type): string {
  if (type.kind === 'word') return `${type.signed ? 'a signed' : 'an unsigned'} word[${type.width}]`;
  if (type.kind === 'symbolic') return type.integers ? 'an integer or symbolic constant' : 'a symbolic constant';
  return type.kind === 'boolean' ? 'a boolean' : 'an integer';
}

/** As SMV writes it. */
export function formatValue(value: Value, type: Type): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'string' || type.kind !== 'word') return String(value);
  return `${value < 0n ? '-' : ''}0${type.signed ? 's' : 'u'}d${type.width}_${value < 0n ? -value : value}`;
}

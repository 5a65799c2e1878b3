import { checkpoint } from '../model/limits';
import type { Bounds } from '../model/types';
import { type BooleanAlgebra, FALSE, type Literal, not, TRUE } from './algebra';

/** A number in two's complement, lowest bit first. The last bit is the sign, and repeats for ever. */
export type Vector = readonly Literal[];

export function bitOf(vector: Vector, position: number): Literal {
  return vector[Math.min(position, vector.length - 1)];
}

function bitLength(value: bigint): number {
  return value === 0n ? 0 : value.toString(2).length;
}

/** The bits that tell apart `count` values. */
export function bitsFor(count: bigint): number {
  return bitLength(count - 1n);
}

/** The bits below the sign that every number within the bounds fits in. */
export function widthOf({ min, max }: Bounds): number {
  return Math.max(bitLength(max > 0n ? max : 0n), bitLength(min < 0n ? -min - 1n : 0n));
}

function trimmed(bits: Literal[]): Vector {
  while (bits.length > 1 && bits[bits.length - 1] === bits[bits.length - 2]) bits.pop();
  return bits;
}

function tabulate(length: number, bit: (position: number) => Literal): Vector {
  checkpoint();
  const bits: Literal[] = [];
  for (let position = 0; position < length; position++) bits.push(bit(position));
  return trimmed(bits);
}

export function constantVector(value: bigint): Vector {
  return tabulate(widthOf({ min: value, max: value }) + 1, (i) => ((value >> BigInt(i)) & 1n ? TRUE : FALSE));
}

/** The lowest bits, read as a number of the bounds' width: exact within the bounds, and wrapping for a word's. */
export function wrap(vector: Vector, bounds: Bounds): Vector {
  const width = widthOf(bounds);
  return tabulate(width + 1, (i) => (i === width && bounds.min >= 0n ? FALSE : bitOf(vector, i)));
}

export function shifted(vector: Vector, left: number): Vector {
  return tabulate(Math.max(1, vector.length + left), (i) => (i < left ? FALSE : bitOf(vector, i - left)));
}

/** Circuits on vectors of Boolean functions. Where a `length` is taken, the result is right modulo 2^length. */
export class Vectors {
  constructor(private readonly algebra: BooleanAlgebra) {}

  bitwise(a: Vector, b: Vector, combine: (x: Literal, y: Literal) => Literal): Vector {
    return tabulate(Math.max(a.length, b.length), (i) => combine(bitOf(a, i), bitOf(b, i)));
  }

  choose(condition: Literal, a: Vector, b: Vector): Vector {
    if (condition === TRUE || condition === FALSE) return condition === TRUE ? a : b;
    return this.bitwise(a, b, (x, y) => this.algebra.ite(condition, x, y));
  }

  /** One condition for each bit. */
  agreements(a: Vector, b: Vector): Vector {
    return Array.from({ length: Math.max(a.length, b.length) }, (_, i) => this.algebra.iff(bitOf(a, i), bitOf(b, i)));
  }

  equal(a: Vector, b: Vector): Literal {
    return this.algebra.scope(() => this.algebra.andAll(this.agreements(a, b)));
  }

  /** The highest bit at which they differ decides, and the sign decides the other way round. */
  less(a: Vector, b: Vector): Literal {
    const { algebra } = this;
    const sign = Math.max(a.length, b.length) - 1;
    const positions = Array.from({ length: sign + 1 }, (_, i) => i);
    return algebra.fold(positions, FALSE, (below, i) =>
      algebra.ite(algebra.xor(bitOf(a, i), bitOf(b, i)), bitOf(i === sign ? a : b, i), below),
    );
  }

  within(vector: Vector, { min, max }: Bounds): Literal {
    return this.algebra.and(not(this.less(vector, constantVector(min))), not(this.less(constantVector(max), vector)));
  }

  add(a: Vector, b: Vector, length: number = Math.max(a.length, b.length) + 1, carry: Literal = FALSE): Vector {
    const { algebra } = this;
    return tabulate(length, (i) => {
      const differ = algebra.xor(bitOf(a, i), bitOf(b, i));
      const sum = algebra.xor(differ, carry);
      if (i + 1 < length) carry = algebra.ite(differ, carry, bitOf(a, i));
      return sum;
    });
  }

  subtract(a: Vector, b: Vector, length?: number): Vector {
    return this.add(a, b.map(not), length, TRUE);
  }

  multiply(a: Vector, b: Vector, length: number): Vector {
    const varying = (vector: Vector): number => vector.filter((bit) => bit !== FALSE).length;
    if (varying(a) < varying(b)) [a, b] = [b, a];
    let product: Vector = [FALSE];
    for (let i = 0; i < Math.min(b.length, length); i++) {
      if (b[i] === FALSE) continue;
      const term = this.choose(b[i], shifted(a, i), [FALSE]);
      product = this.only(() =>
        i === b.length - 1 ? this.subtract(product, term, length) : this.add(product, term, length),
      );
    }
    return product;
  }

  /** Long division, truncating towards zero. The remainder has the dividend's sign. */
  divide(a: Vector, b: Vector): { readonly quotient: Vector; readonly remainder: Vector } {
    const [signA, signB] = [a[a.length - 1], b[b.length - 1]];
    const [dividend, divisor] = [this.negateIf(signA, a), this.negateIf(signB, b)];
    const quotient = dividend.map(() => FALSE);
    let remainder: Vector = [FALSE];
    for (let i = dividend.length - 2; i >= 0; i--) {
      const brought = [dividend[i], ...remainder];
      quotient[i] = not(this.less(brought, divisor));
      const rest = this.only(() => this.choose(quotient[i], this.subtract(brought, divisor), brought));
      remainder = tabulate(divisor.length, (k) => (k === divisor.length - 1 ? FALSE : bitOf(rest, k)));
    }
    return {
      quotient: this.negateIf(this.algebra.xor(signA, signB), trimmed(quotient)),
      remainder: this.negateIf(signA, remainder),
    };
  }

  /** A barrel shifter, for amounts from 0 to `width`. `direction` is 1 for left and -1 for right. */
  shift(vector: Vector, amount: Vector, direction: number, width: number): Vector {
    for (let i = 0; 2 ** i <= width && i < amount.length - 1; i++) {
      vector = this.choose(amount[i], shifted(vector, direction * 2 ** i).slice(0, width + 1), vector);
    }
    return vector;
  }

  private negateIf(condition: Literal, vector: Vector): Vector {
    return condition === FALSE ? vector : this.choose(condition, this.subtract([FALSE], vector), vector);
  }

  /** Lets go of all that `compute` makes but its result. */
  private only(compute: () => Vector): Vector {
    return this.algebra.discarding(compute).map((bit) => this.algebra.hold(bit));
  }
}

import { type Assignment, type Bdd, type BddManager, FALSE, TRUE } from '../bdd';
import type { State } from '../model/interpreter';
import type { IntegerType, Value } from '../model/types';
import type { Variable } from '../model/variable';
import { bitsFor, constantVector, Vectors } from './vectors';

/** One bit of a variable's code; 0 is the lowest. */
export interface Bit {
  readonly variable: Variable;
  readonly position: number;
}

/** The number of values that a variable has. */
export function sizeOf({ type, values }: Variable): bigint {
  if (values) return BigInt(values.length);
  if (type.kind === 'word') return 1n << BigInt(type.width);
  return type.kind === 'integer' ? type.max - type.min + 1n : 2n;
}

export function bitCount(variable: Variable): number {
  return bitsFor(sizeOf(variable));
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

/** Which BDD variables stand for which bits. A state variable's bit has its next-state copy just below it. */
export class Encoding {
  /** By the model's variable: its BDD variables, lowest bit first. */
  readonly bitsOf: number[][];
  /** By BDD variable. */
  readonly owners: Bit[] = [];
  readonly toNext: number[] = [];
  readonly toCurrent: number[] = [];
  /** The current bits of state and frozen variables. */
  readonly stateBits: number[] = [];
  readonly inputBits: number[] = [];

  constructor(
    readonly bdd: BddManager,
    readonly variables: readonly Variable[],
    order: readonly Bit[],
  ) {
    this.bitsOf = variables.map(() => []);
    for (const bit of order) {
      const { index, role } = bit.variable;
      const block = bdd.addVariables(role === 'state' ? 2 : 1);
      this.bitsOf[index][bit.position] = block[0];
      (role === 'input' ? this.inputBits : this.stateBits).push(block[0]);
      for (const each of block) {
        this.owners[each] = bit;
        this.toCurrent[each] = block[0];
        this.toNext[each] = block[block.length - 1];
      }
    }
  }

  /** A variable's code as an unsigned number. */
  code(variable: Variable): Bdd[] {
    return [...this.bitsOf[variable.index].map((bit) => this.bdd.variable(bit)), FALSE];
  }

  /** The codes that stand for a value. */
  domain(variable: Variable): Bdd {
    const size = sizeOf(variable);
    if ((size & (size - 1n)) === 0n) return TRUE;
    return this.bdd.scope(() => new Vectors(this.bdd).less(this.code(variable), constantVector(size)));
  }

  primed(f: Bdd): Bdd {
    return this.bdd.rename(f, (bit) => this.toNext[bit]);
  }

  unprimed(f: Bdd): Bdd {
    return this.bdd.rename(f, (bit) => this.toCurrent[bit]);
  }

  /** The set of the one state at a point. */
  singleton(point: Assignment): Bdd {
    return this.bdd.cube(this.stateBits, point);
  }

  hasValue(variable: Variable, value: Value): Bdd {
    const point = new Uint8Array(this.owners.length);
    this.write(point, variable, value);
    return this.bdd.cube(this.bitsOf[variable.index], point);
  }

  count(states: Bdd): bigint {
    return this.bdd.count(states, this.stateBits.length);
  }

  encode(state: State): Assignment {
    const point = new Uint8Array(this.owners.length);
    for (const variable of this.variables) this.write(point, variable, state[variable.index]);
    return point;
  }

  decode(point: Assignment, inNextState = false): State {
    return this.variables.map((variable) => {
      const bits = this.bitsOf[variable.index];
      let code = 0n;
      for (let i = bits.length - 1; i >= 0; i--)
        code = (code << 1n) | (point[inNextState ? this.toNext[bits[i]] : bits[i]] ? 1n : 0n);
      return valueOfCode(variable, code);
    });
  }

  private write(point: Assignment, variable: Variable, value: Value): void {
    const code = codeOf(variable, value);
    for (const [position, bit] of this.bitsOf[variable.index].entries())
      point[bit] = Number((code >> BigInt(position)) & 1n);
  }
}

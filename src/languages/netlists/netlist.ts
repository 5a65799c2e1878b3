// What the three netlist formats are parsed into.

import { allocate } from '../../model/limits';
import type { Instance } from '../../model/model';
import { ProblemError, type Span } from '../../model/problem';
import { BYTES, enforce } from '../limits';

/** A wire's value, or its negation. */
export interface Literal {
  readonly wire: Wire;
  readonly negated: boolean;
}

export type Driver =
  | { readonly kind: 'input' }
  /** Its one operand is its next value. Without `initial` it starts with either value. */
  | { readonly kind: 'latch'; readonly initial?: boolean }
  /** With no operands, `and` is true and the others are false. */
  | { readonly kind: 'and' | 'or' | 'xor'; readonly inverted: boolean }
  /** A sum of products. A cube has a `0`, `1` or `-` for each operand. */
  | { readonly kind: 'cover'; readonly cubes: readonly string[]; readonly inverted: boolean };

export const INPUT: Driver = { kind: 'input' };
export const AND: Driver = { kind: 'and', inverted: false };
export const OR: Driver = { kind: 'or', inverted: false };

export interface Wire {
  name: string;
  /** Where it is driven, or else where it is first mentioned. */
  span: Span;
  instance: string;
  driver?: Driver;
  operands: readonly Literal[];
}

/** An AIGER property or constraint. Only a justice property has other than one literal. */
export interface Requirement {
  /** As a witness names it, such as `b0`. */
  readonly label: string;
  /** Its symbol, or else its label. */
  name: string;
  /** How the property is shown, if not as the negation of its name. */
  readonly text?: string;
  readonly literals: readonly Literal[];
  readonly span: Span;
}

const NO_OPERANDS: readonly Literal[] = [];

export function positive(wire: Wire): Literal {
  return { wire, negated: false };
}

export class Netlist {
  readonly wires: Wire[] = [];
  /** The inputs and the latches, each in the order of the file. */
  readonly inputs: Wire[] = [];
  readonly latches: Wire[] = [];
  /** A wire may have several names. */
  readonly names = new Map<string, Wire>();
  readonly instances: Instance[] = [];
  readonly bad: Requirement[] = [];
  readonly constraints: Requirement[] = [];
  readonly justice: Requirement[] = [];
  readonly fairness: Requirement[] = [];

  /** A wire that formulas cannot name until it is in `names`. */
  add(name: string, span: Span, instance = ''): Wire {
    enforce('signals', this.wires.length + 1, span);
    allocate(BYTES.signal);
    const wire: Wire = { name, span, instance, driver: undefined, operands: NO_OPERANDS };
    this.wires.push(wire);
    return wire;
  }

  /** The wire of this name, which is new if this is its first mention. */
  named(name: string, span: Span): Wire {
    let wire = this.names.get(name);
    if (!wire) {
      wire = this.add(name, span);
      this.names.set(name, wire);
    }
    return wire;
  }

  drive(wire: Wire, driver: Driver, operands: readonly Literal[], span: Span): void {
    if (wire.driver) {
      const related = [{ span: wire.span, message: 'The other driver.' }];
      throw new ProblemError('driven-twice', `"${wire.name}" is driven twice.`, span, { related });
    }
    wire.driver = driver;
    wire.operands = operands;
    wire.span = span;
    if (driver.kind === 'input') this.inputs.push(wire);
    else if (driver.kind === 'latch') this.latches.push(wire);
    enforce('stateBits', this.inputs.length + this.latches.length, span);
  }
}

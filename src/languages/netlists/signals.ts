// A circuit's names, as its formulas see them.
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import { wordType } from '../../model/types';
import { wordsAmong } from '../bit-names';
import { LIMITS } from '../limits';
import type { Entity } from '../smv/symbols';
import { type Logic, undrivenError } from './logic';
import type { Netlist, Wire } from './netlist';

/** What is known of the names before the circuit is built. */
export interface SignalNames {
  has(name: string): boolean;
  isInput(name: string): boolean;
}

export class NetlistSignals implements SignalNames {
  private known?: Map<string, Wire[]>;

  constructor(private readonly netlist: Netlist) {}

  has(name: string): boolean {
    return this.wiresOf(name).length > 0;
  }

  isInput(name: string): boolean {
    return this.has(name) && this.wiresOf(name).every(({ driver }) => driver?.kind === 'input');
  }

  /** A signal's wire, or a word's, from its lowest bit. */
  wiresOf(name: string): Wire[] {
    const wire = this.netlist.names.get(name);
    return wire ? [wire] : (this.words.get(name) ?? []);
  }

  entities(logic: Logic): Map<string, Entity> {
    const names = [...this.netlist.names.keys(), ...this.words.keys()];
    return new Map(names.map((name) => [name, entityOf(this.wiresOf(name), logic)]));
  }

  private get words(): Map<string, Wire[]> {
    const { names } = this.netlist;
    const words = (): [string, Wire[]][] =>
      [...wordsAmong([...names.keys()].filter((name) => !name.startsWith('!')))]
        .filter(([, bits]) => bits.length <= LIMITS.wordWidth)
        .map(([word, bits]) => [word, bits.map(({ name }) => names.get(name) as Wire)]);
    this.known ??= new Map(words());
    return this.known;
  }
}

function entityOf(wires: readonly Wire[], logic: Logic): Entity {
  const [{ span }] = wires;
  const variable = wires.length === 1 && logic.variables.get(wires[0]);
  if (variable) return { kind: 'variable', variable, span };
  const values = wires.map((wire) => logic.valueOf(wire));
  const undriven = values.find((value): value is Wire => !('operator' in value));
  if (undriven)
    return {
      kind: 'untyped',
      span,
      get failure() {
        return undrivenError(undriven);
      },
    };
  const bits = values as Expression[];
  const word = (): Expression =>
    bits
      .map((bit) => build.convert(bit, wordType(false, 1), span))
      .reduce((low, high) => build.concatenate(high, low, span));
  return { kind: 'value', meaning: bits.length === 1 ? bits[0] : word(), span };
}

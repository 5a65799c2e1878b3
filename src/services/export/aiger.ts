// A model's invariants as the bad-state properties of a binary AIGER 1.9 file.
import { Aig } from '../../bits/aig';
import { FALSE, type Literal } from '../../bits/algebra';
import type { SequentialCircuit } from '../../bits/circuit';
import { sequentialCircuitOf } from '../../bits/circuit';
import type { ReadOptions } from '../../languages/reader';
import type { Expression } from '../../model/expression';
import { type Export, exportWith } from './exporting';

/** `bytes` is present if the status is `ok`. */
export type AigerExport = Export & { readonly bytes?: Uint8Array };

/** The services are compiled without the DOM's types, where this is declared. */
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** Seven bits a byte, the lowest first. The top bit says that more follow. */
function writeDelta(bytes: number[], delta: number): void {
  for (; delta >= 128; delta = Math.floor(delta / 128)) bytes.push((delta % 128) + 128);
  bytes.push(delta);
}

function writeAiger({ aig, inputs, latches, bad }: SequentialCircuit, names: readonly string[]): Uint8Array {
  // The format numbers the inputs, then the latches, then the gates. A copy made in that order has only the gates in use.
  const numbered = new Aig();
  const places = new Map([...inputs, ...latches].map(({ literal }) => [literal, numbered.input()]));
  const copy = aig.copier(numbered, (input) => places.get(input) ?? FALSE);
  const firstGate = numbered.end;
  const lines = [
    ...latches.map(({ next, initial }) => `${copy(next)}${initial ? ' 1' : ''}`),
    ...bad.map((literal: Literal) => String(copy(literal))),
  ];
  const gates: number[] = [];
  for (let gate = firstGate; gate < numbered.end; gate += 2) {
    writeDelta(gates, gate - numbered.right(gate));
    writeDelta(gates, numbered.right(gate) - numbered.left(gate));
  }
  const counts = [numbered.end / 2 - 1, inputs.length, latches.length, 0, (numbered.end - firstGate) / 2, bad.length];
  const symbols = [
    ...inputs.map(({ name }, i) => `i${i} ${name}`),
    ...latches.map(({ name }, i) => `l${i} ${name}`),
    ...names.map((name, i) => `b${i} ${name}`),
  ];
  const encode = (some: readonly string[]): Uint8Array =>
    new TextEncoder().encode(some.map((line) => `${line.replace(/[\r\n]/g, ' ')}\n`).join(''));
  const [head, tail] = [encode([`aig ${counts.join(' ')}`, ...lines]), encode(symbols)];
  const bytes = new Uint8Array(head.length + gates.length + tail.length);
  bytes.set(head);
  bytes.set(gates, head.length);
  bytes.set(tail, head.length + gates.length);
  return bytes;
}

/** A model of any language, with its invariants in order. Each is named by its place among all the properties, from 1. */
export function exportAiger(source: string, options: ReadOptions = {}): AigerExport {
  return exportWith(source, options, (model) => {
    const entries = [...model.properties.entries()];
    const invariants = entries.filter(([, { kind }]) => kind === 'invar');
    const others = entries.filter(([, { kind }]) => kind !== 'invar');
    const expressions = invariants.map(([, { formula }]) => formula?.expression as Expression);
    const names = invariants.map(([index]) => `(property_${index + 1})`);
    return {
      output: { bytes: writeAiger(sequentialCircuitOf(model, expressions), names) },
      omitted: new Map(others.map(([index]) => [index, 'Only invariants are exported to AIGER.'])),
    };
  });
}

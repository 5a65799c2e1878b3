// A circuit's trace with its bits as words again, and words as plain numbers.
import { type Bit, wordsAmong } from '../../languages/bit-names';
import type { Trace } from '../check';
import type { Valuation } from '../load';

export const RADICES = ['decimal', 'hex', 'binary'] as const;
export type Radix = (typeof RADICES)[number];

/** A word as a trace has it: its sign, its width and its magnitude. */
export const WORD = /^(-?)0[su]d(\d+)_(\d+)$/;

/** Undefined if a bit has no value. */
export function wordOf(bits: readonly Bit[], read: (name: string) => string | undefined): string | undefined {
  const values = bits.map(({ name }) => read(name));
  if (values.some((value) => value !== 'TRUE' && value !== 'FALSE')) return undefined;
  const digits = bits.map(({ isNegated }, i) => Number((values[i] === 'TRUE') !== isNegated)).reverse();
  return `0ud${bits.length}_${BigInt(`0b${digits.join('')}`)}`;
}

/** Any value but a word stays as it is. */
export function inRadix(value: string, radix: Radix): string {
  const [, sign, width, magnitude] = WORD.exec(value) ?? [];
  if (width === undefined || radix === 'decimal') return width === undefined ? value : sign + magnitude;
  const bits = BigInt.asUintN(Number(width), BigInt(sign + magnitude));
  return radix === 'hex'
    ? `0x${bits
        .toString(16)
        .toUpperCase()
        .padStart(Math.ceil(Number(width) / 4), '0')}`
    : `0b${bits.toString(2).padStart(Number(width), '0')}`;
}

function changed(trace: Trace, change: (rows: readonly Valuation[]) => Valuation[]): Trace {
  return { ...trace, states: change(trace.states), ...(trace.inputs && { inputs: change(trace.inputs) }) };
}

/** Each word stands where its first bit stood. */
export function withWords(trace: Trace): Trace {
  return changed(trace, (rows) => {
    const names = Object.keys(rows[0] ?? {});
    const words = wordsAmong(names.filter((name) => /^(TRUE|FALSE)$/.test(rows[0][name])));
    const wordWith = new Map([...words].flatMap(([word, bits]) => bits.map(({ name }) => [name, word] as const)));
    const shown = [...new Set(names.map((name) => wordWith.get(name) ?? name))];
    const valueIn = (row: Valuation, name: string): string => {
      const bits = words.get(name);
      return (bits && wordOf(bits, (bit) => row[bit])) ?? row[name];
    };
    return rows.map((row) => Object.fromEntries(shown.map((name) => [name, valueIn(row, name)])));
  });
}

export function withRadix(trace: Trace, radix: Radix): Trace {
  return changed(trace, (rows) =>
    rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, inRadix(value, radix)]))),
  );
}

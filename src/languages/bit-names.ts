// Words that a netlist has only as bits, named like `q[0]` and `q[1]`.

const BIT = /^(!?)(.+)\[(\d{1,5})\]$/;

export interface Bit {
  readonly name: string;
  /** Whether it is named `!q[0]`, and so holds the bit's negation. */
  readonly isNegated: boolean;
}

/** Each word's bits, the lowest first. A word has two or more, with no gap, and no other signal has its name. */
export function wordsAmong(names: Iterable<string>): Map<string, Bit[]> {
  const all = new Set(names);
  const found = new Map<string, (Bit & { readonly index: number })[]>();
  for (const name of all) {
    const [, sign, word, index] = (name.endsWith(']') && BIT.exec(name)) || [];
    if (word === undefined || all.has(word)) continue;
    const bit = { name, isNegated: sign === '!', index: Number(index) };
    if (!found.get(word)?.push(bit)) found.set(word, [bit]);
  }
  for (const [word, bits] of found) {
    bits.sort((a, b) => a.index - b.index);
    if (bits.length < 2 || bits.some(({ index }, i) => index !== bits[0].index + i)) found.delete(word);
  }
  return found;
}

import type { Bdd } from './handle';
import type { NodeTable } from './table';
import { postOrder, textbookSize } from './traverse';

/** The valuations of `variables` variables that satisfy f. They must include f's support. */
export function countExactly(table: NodeTable, f: Bdd, variables: number): bigint {
  return counter(table, f, variables)(f);
}

/** A point of f, each equally likely. `random` gives numbers from 0 up to 1. */
export function sample(table: NodeTable, f: Bdd, random: () => number): Uint8Array {
  const countOf = counter(table, f, table.levelOf.length);
  const values = Uint8Array.from(table.levelOf, () => (random() < 0.5 ? 1 : 0));
  while (f > 1) {
    const high = BigInt(Math.floor(random() * 2 ** 32)) * 2n * countOf(f) < countOf(table.high(f)) << 32n;
    values[table.variableAt[table.level(f)]] = high ? 1 : 0;
    f = high ? table.high(f) : table.low(f);
  }
  return values;
}

/** Counts any function in f's diagram, until the next traversal. */
function counter(table: NodeTable, f: Bdd, variables: number): (edge: Bdd) => bigint {
  const listed = postOrder(table, f);
  // A node's count is the mean of its children's, taken over all the variables.
  const all = 1n << BigInt(variables);
  const counts: bigint[] = [0n];
  const of = (edge: Bdd): bigint => (edge & 1 ? all - counts[table.position(edge)] : counts[table.position(edge)]);
  for (const node of listed.subarray(1)) counts.push((of(table.low(node)) + of(table.high(node))) >> 1n);
  return of;
}

export interface Measure {
  /** The base-10 logarithm of the count, to a double's precision. */
  readonly log10Count: number;
  readonly textbookSize: number;
}

/** Whether the least density, 2^-variables, is a normal double. If not, `measure` takes far longer. */
export function isCountedInDoubles(variables: number): boolean {
  return variables <= 1000;
}

function log10OfBigInt(value: bigint): number {
  const dropped = Math.max(0, value.toString(16).length * 4 - 64);
  return Math.log10(Number(value >> BigInt(dropped))) + dropped * Math.log10(2);
}

/** Both sizes of a set in one traversal: cheap enough for every iteration of a fixpoint. */
export function measure(table: NodeTable, f: Bdd, variables: number): Measure {
  if (!isCountedInDoubles(variables)) {
    return { log10Count: log10OfBigInt(countExactly(table, f, variables)), textbookSize: textbookSize(table, f) };
  }
  const { kernel } = table;
  const count = kernel.postOrder(f);
  const room = table.memory.spare(16 * count);
  return {
    log10Count: Math.log10(kernel.density(f, count, room) * 2 ** variables),
    textbookSize: kernel.textbookSize(f, count, room),
  };
}

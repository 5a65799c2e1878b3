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
  const count = postOrder(table, f);
  const { nodes, visited, positions } = table;
  // A node's count is the mean of its children's, taken over all the variables.
  const all = 1n << BigInt(variables);
  const counts: bigint[] = [0n];
  const of = (edge: Bdd): bigint => (edge & 1 ? all - counts[positions[edge >> 1]] : counts[positions[edge >> 1]]);
  for (let i = 1; i < count; i++) {
    const at = visited[i] << 2;
    counts.push((of(nodes[at + 1]) + of(nodes[at + 2])) >> 1n);
  }
  return of;
}

export interface Measure {
  /** The base-10 logarithm of the count, to a double's precision. */
  readonly log10Count: number;
  readonly textbookSize: number;
}

/** Up to here the least density, 2^-variables, is a normal double. */
const MOST_VARIABLES_IN_A_DOUBLE = 1000;
const reusedDensities = new Float64Array(1 << 13);

function log10OfBigInt(value: bigint): number {
  const dropped = Math.max(0, value.toString(16).length * 4 - 64);
  return Math.log10(Number(value >> BigInt(dropped))) + dropped * Math.log10(2);
}

/** Both sizes of a set in one traversal: cheap enough for every iteration of a fixpoint. */
export function measure(table: NodeTable, f: Bdd, variables: number): Measure {
  if (variables > MOST_VARIABLES_IN_A_DOUBLE) {
    return { log10Count: log10OfBigInt(countExactly(table, f, variables)), textbookSize: textbookSize(table, f) };
  }
  const count = postOrder(table, f);
  const { nodes, visited, positions } = table;
  // Both polarities are kept, since 1 - density would lose a small set's count.
  const densities = 2 * count <= reusedDensities.length ? reusedDensities : new Float64Array(2 * count);
  densities[0] = 0;
  densities[1] = 1;
  for (let i = 1; i < count; i++) {
    const at = visited[i] << 2;
    const low = positions[nodes[at + 1] >> 1] << 1;
    const high = (positions[nodes[at + 2] >> 1] << 1) | (nodes[at + 2] & 1);
    densities[2 * i] = (densities[low] + densities[high]) / 2;
    densities[2 * i + 1] = (densities[low ^ 1] + densities[high ^ 1]) / 2;
  }
  const density = densities[2 * (count - 1) + (f & 1)];
  return { log10Count: Math.log10(density * 2 ** variables), textbookSize: textbookSize(table, f, count) };
}

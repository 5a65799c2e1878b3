import type { Bdd } from './handle';
import { literal } from './operations';
import type { NodeTable } from './table';

type Renaming = (variable: number) => number;

/** A renaming keeps its number, so that the cache serves one call with the results of another. */
const numbers = new WeakMap<Renaming, number>();
let lastNumber = 0;

/** f with each variable x replaced by `target(x)`, all at once. */
export function rename(table: NodeTable, f: Bdd, target: Renaming): Bdd {
  if (!numbers.has(target)) numbers.set(target, ++lastNumber);
  table.replacement = (variable) => literal(table, target(variable));
  return table.kernel.substitute(f, numbers.get(target) as number);
}

/** f with each of the given variables replaced by its function, all at once. */
export function compose(table: NodeTable, f: Bdd, functions: ReadonlyMap<number, Bdd>): Bdd {
  table.replacement = (variable) => functions.get(variable) ?? literal(table, variable);
  return table.kernel.substitute(f, ++lastNumber);
}

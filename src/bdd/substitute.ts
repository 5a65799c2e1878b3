import { type Bdd, FALSE, TRUE } from './handle';
import { ite } from './ite';
import type { NodeTable } from './table';
import { postOrder } from './traverse';

const reusedResults = new Int32Array(1 << 12);

/** Rebuilds f from the bottom up, with `rebuild` in the place of each node. */
function transform(table: NodeTable, f: Bdd, rebuild: (level: number, low: Bdd, high: Bdd) => Bdd): Bdd {
  const count = postOrder(table, f);
  const { nodes, visited, positions } = table;
  const results = count <= reusedResults.length ? reusedResults : new Int32Array(count);
  for (let i = 1; i < count; i++) {
    const at = visited[i] << 2;
    const high = nodes[at + 2];
    results[i] = rebuild(nodes[at], results[positions[nodes[at + 1] >> 1]], results[positions[high >> 1]] ^ (high & 1));
  }
  table.spend(count);
  return results[count - 1] ^ (f & 1);
}

/** f with each variable x replaced by `target(x)`, all at once. It is linear where that keeps the order. */
export function rename(table: NodeTable, f: Bdd, target: (variable: number) => number): Bdd {
  return transform(table, f, (oldLevel, low, high) => {
    const level = table.levelOf[target(table.variableAt[oldLevel])];
    if (level < table.level(low) && level < table.level(high)) return table.make(level, low, high);
    return ite(table, table.make(level, FALSE, TRUE), high, low);
  });
}

/** f with each of the given variables replaced by its function, all at once. */
export function compose(table: NodeTable, f: Bdd, functions: ReadonlyMap<number, Bdd>): Bdd {
  return transform(table, f, (level, low, high) =>
    ite(table, functions.get(table.variableAt[level]) ?? table.make(level, FALSE, TRUE), high, low),
  );
}

import type { Bdd } from './handle';
import { NONE, type NodeTable } from './table';

function mark(table: NodeTable, roots: Iterable<Bdd>): Uint8Array {
  const { nodes, outerStack: stack } = table;
  const alive = new Uint8Array(table.end);
  alive[0] = 1;
  for (const root of roots) {
    let top = 0;
    let node = root >> 1;
    for (;;) {
      if (alive[node] === 0) {
        alive[node] = 1;
        stack[top++] = nodes[(node << 2) + 2] >> 1;
        node = nodes[(node << 2) + 1] >> 1;
      } else if (top > 0) node = stack[--top];
      else break;
    }
  }
  return alive;
}

function nodeOfKey(key: number): number {
  return (key ^ (key >> 31)) >> 1;
}

/** Frees every node that no root reaches, and forgets the cache entries that mention one. */
export function collect(table: NodeTable, roots: Iterable<Bdd>): void {
  const alive = mark(table, roots);
  const { nodes, cache } = table;
  for (let node = 1; node < alive.length; node++) {
    if (alive[node] === 0) nodes[(node << 2) + 2] = nodes[(node << 2) + 1];
  }
  for (let at = 0; at < cache.length; at += 4) {
    const kept =
      alive[cache[at] >> 1] &&
      alive[nodeOfKey(cache[at + 1])] &&
      alive[nodeOfKey(cache[at + 2])] &&
      alive[cache[at + 3] >> 1];
    if (!kept) cache[at] = 0;
  }
  table.markedCube = NONE;
  table.rehash();
}

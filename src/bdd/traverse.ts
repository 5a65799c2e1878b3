import type { Bdd } from './handle';
import type { NodeTable } from './table';

/**
 * Lists f's nodes in `table.visited`, children first and the terminal at 0, and returns their number.
 * `table.positions[node]` is a node's place in that list. Both hold until the next traversal.
 */
export function postOrder(table: NodeTable, f: Bdd): number {
  if (table.visited.length < table.end) {
    table.visited = new Int32Array(table.capacity);
    table.positions = new Int32Array(table.capacity);
  }
  // A node is listed if its position points back at it, so neither array needs clearing.
  const { nodes, visited, positions, outerStack: stack } = table;
  let count = 1;
  let top = 0;
  if (f > 1) stack[top++] = f >> 1;
  while (top > 0) {
    const node = stack[top - 1];
    const low = nodes[(node << 2) + 1] >> 1;
    const high = nodes[(node << 2) + 2] >> 1;
    if (positions[low] >= count || visited[positions[low]] !== low) stack[top++] = low;
    else if (positions[high] >= count || visited[positions[high]] !== high) stack[top++] = high;
    else {
      top--;
      positions[node] = count;
      visited[count++] = node;
    }
  }
  return count;
}

/** The variables that f depends on, from the top level down. */
export function support(table: NodeTable, f: Bdd): number[] {
  const count = postOrder(table, f);
  const levels = new Set<number>();
  for (let i = 1; i < count; i++) levels.add(table.nodes[table.visited[i] << 2]);
  return [...levels].sort((a, b) => a - b).map((level) => table.variableAt[level]);
}

const reusedPolarities = new Uint8Array(1 << 12);

/**
 * For each of the `count` nodes that `postOrder` has listed for f, the ways in which f reaches it: bit 0 plain,
 * bit 1 complemented. Each way is one node of the textbook diagram.
 */
export function polarities(table: NodeTable, f: Bdd, count: number): Uint8Array {
  const { nodes, visited, positions } = table;
  const ways = count <= reusedPolarities.length ? reusedPolarities.fill(0, 0, count) : new Uint8Array(count);
  ways[count - 1] = 1 << (f & 1);
  for (let i = count - 1; i > 0; i--) {
    const at = visited[i] << 2;
    const high = nodes[at + 2];
    ways[positions[nodes[at + 1] >> 1]] |= ways[i];
    ways[positions[high >> 1]] |= high & 1 ? ((ways[i] << 1) | (ways[i] >> 1)) & 3 : ways[i];
  }
  return ways;
}

/** The nodes of f's textbook diagram, which has no complement edges, with its terminals. */
export function textbookSize(table: NodeTable, f: Bdd, count: number = postOrder(table, f)): number {
  const ways = polarities(table, f, count);
  let size = 0;
  for (let i = 0; i < count; i++) size += ways[i] === 3 ? 2 : 1;
  return size;
}

/** The inner nodes of f's textbook diagram, each as the function that it stands for, children first. */
export function textbookNodes(table: NodeTable, f: Bdd): Bdd[] {
  const count = postOrder(table, f);
  const ways = polarities(table, f, count);
  const functions: Bdd[] = [];
  for (let i = 1; i < count; i++) {
    if (ways[i] & 1) functions.push(table.visited[i] << 1);
    if (ways[i] & 2) functions.push((table.visited[i] << 1) | 1);
  }
  return functions;
}

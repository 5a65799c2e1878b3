import type { Bdd } from './handle';
import type { NodeTable } from './table';

/**
 * f's nodes as plain edges, children first and the terminal at 0. `table.position` gives an edge's place among them.
 * Both hold until the next traversal or operation.
 */
export function postOrder(table: NodeTable, f: Bdd): Int32Array {
  return table.memory.listed(table.kernel.postOrder(f));
}

export function size({ kernel }: NodeTable, f: Bdd, limit = 2 ** 30): number {
  kernel.startVisits();
  return 1 + kernel.visit(f, limit);
}

/** The variables that f depends on, from the top level down. */
export function support({ kernel, memory, variableAt }: NodeTable, f: Bdd): number[] {
  const levels = memory.listed(kernel.listLevels(f)).sort();
  const variables: number[] = [];
  for (let i = 0; i < levels.length; i++) variables.push(variableAt[levels[i]]);
  return variables;
}

/** The nodes of f's textbook diagram, which has no complement edges, with its terminals. */
export function textbookSize({ kernel, memory }: NodeTable, f: Bdd): number {
  const count = kernel.postOrder(f);
  return kernel.textbookSize(f, count, memory.spare(2 * count));
}

/** The inner nodes of f's textbook diagram, each as the function that it stands for, children first. */
export function textbookNodes(table: NodeTable, f: Bdd): Bdd[] {
  const { kernel, memory } = table;
  const count = kernel.postOrder(f);
  const room = memory.spare(2 * count);
  kernel.textbookSize(f, count, room);
  const isReached = new Uint8Array(memory.words.buffer, room, 2 * count);
  return [...memory.listed(count)]
    .flatMap((node) => [node, node | 1])
    .filter((_, entry) => entry >= 2 && isReached[entry]);
}

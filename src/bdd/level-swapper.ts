import type { Bdd } from './handle';
import type { NodeTable } from './table';

/**
 * Swaps adjacent levels in place, so that every handle keeps its function. The table must hold no garbage, and takes no
 * operation until `finish`.
 */
export class LevelSwapper {
  /** Nodes visited so far. */
  effort = 0;
  /** The kernel knows a variable by the level at which it started. */
  private readonly startOf: readonly number[];

  constructor(
    private readonly table: NodeTable,
    roots: Iterable<Bdd>,
  ) {
    this.startOf = [...table.levelOf];
    table.kernel.startSwaps(this.startOf.length);
    for (const root of roots) table.kernel.reference(root);
  }

  /** Live nodes. */
  get size(): number {
    return this.table.used;
  }

  nodesOf(variable: number): number {
    return this.table.kernel.nodeCount(this.startOf[variable]);
  }

  /** Exchanges the variables at `level` and `level + 1`. */
  swap(level: number): void {
    const { table, startOf } = this;
    const upper = table.variableAt[level];
    const lower = table.variableAt[level + 1];
    const count = this.nodesOf(upper);
    this.effort += 1 + count;
    if (count > 0 && this.nodesOf(lower) > 0) {
      this.reserve(2 * count);
      this.effort += table.kernel.swap(startOf[upper], startOf[lower]);
    }
    table.variableAt[level] = lower;
    table.variableAt[level + 1] = upper;
    table.levelOf[lower] = level;
    table.levelOf[upper] = level + 1;
  }

  /** Returns the table to its working form. */
  finish(): void {
    const { kernel, levelOf } = this.table;
    for (const [variable, start] of this.startOf.entries()) kernel.setLevel(start, levelOf[variable]);
    kernel.finishSwaps();
  }

  /** A swap cannot stop halfway, so this may pass the memory budget. Callers leave room. */
  private reserve(count: number): void {
    const { capacity, maxCapacity } = this.table;
    if (this.size + count > capacity)
      this.table.resize(Math.max(this.size + count, Math.min(capacity * 2, maxCapacity)));
  }
}

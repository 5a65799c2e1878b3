import { type Bdd, TRUE } from './handle';
import { LevelSwapper } from './level-swapper';
import { MemoryLimitError } from './memory';
import { type Block, BlockOrder, sift } from './sift';
import { type SiftingBudget, SiftingPolicy } from './sifting-policy';
import { NodeTable } from './table';
import { TUNING } from './tuning';

export interface HeapOptions {
  /** Default 1 GB. A function, where others draw on the same memory. */
  readonly maxBytes?: number | (() => number);
  /** Sift when the diagrams have grown. Default false. */
  readonly reorder?: boolean;
  /** For tests: collect and change the order before every operation, so that a lost root fails at once. */
  readonly stress?: (heap: Heap) => void;
}

/** Abandons an operation that has filled the table, so that it can start again after collection or sifting. */
const RESTART = new Error('restart');
const TOO_COSTLY = new Error('too costly');

/**
 * Decides which handles are alive, and when to collect, grow and reorder.
 *
 * The one rule: **a handle lives until the innermost `scope` in which it was made ends.** A scope's result moves to
 * the scope around it. To hold a handle for longer, give it to a `Roots`.
 */
export class Heap {
  readonly table: NodeTable;
  /** Called every few thousand steps or operations. It may throw to abandon the operation, and the heap stays sound. */
  onPoll: () => void = () => {};
  /** Called often while sifting, which cannot be abandoned. Returning true ends it early. */
  mustStopSifting: () => boolean = () => false;
  private readonly maySift: boolean;
  /** Set while an algorithm depends on the levels. */
  orderIsFixed = false;
  readonly sifting = new SiftingPolicy();
  peakNodes = 1;
  /** Every change of order, and those of them that were siftings. */
  reorderings = 0;
  siftings = 0;

  /** Each `Roots` enters itself here. */
  readonly rootSets = new Set<{ addTo(all: Bdd[]): void }>();

  private readonly stress?: (heap: Heap) => void;
  private readonly scoped: Bdd[] = [];
  private scopedCount = 0;
  private readonly blocks: Block[] = [];

  /** Set while the order changes. */
  private swapper?: LevelSwapper;
  private lastStep = Number.POSITIVE_INFINITY;
  private calls = 0;
  private otherEffort = 0;
  private stepsAtCollection = 0;
  private hasGrown = false;
  private stepsAtOperationStart = 0;
  private usedAtOperationStart = 0;
  private usedAfterCollection = 0;
  private restarted = false;

  constructor(options: HeapOptions = {}) {
    this.maySift = options.reorder ?? false;
    this.stress = options.stress;
    const { maxBytes = 2 ** 30 } = options;
    const hooks = { poll: () => this.poll(), full: () => this.full() };
    this.table = new NodeTable(typeof maxBytes === 'number' ? () => maxBytes : maxBytes, hooks);
  }

  /** Subproblems solved and nodes sifted so far, with something for the start of each operation. */
  get effort(): number {
    return this.table.steps + this.otherEffort + (this.swapper?.effort ?? 0);
  }

  /** Adds variables at the bottom of the order. Reordering keeps them together. */
  addVariables(count: number): number[] {
    const block = Array.from({ length: count }, () => this.table.addVariable());
    if (count > 0) this.blocks.push(block);
    return block;
  }

  /** Adds a variable at the end of the block of each of `members`, and returns them. */
  extendBlocks(members: readonly number[]): number[] {
    const added = members.map(() => this.addVariables(1)[0]);
    if (added.length === 0) return added;
    this.reorder((order) => {
      for (const [i, member] of members.entries()) {
        const host = this.blocks.findIndex((block) => block.includes(member));
        order.move(
          this.blocks.findLastIndex((block) => block[0] === added[i]),
          host + 1,
        );
        this.blocks.splice(host, 2, [...this.blocks[host], added[i]]);
      }
    });
    return added;
  }

  /** Runs `body` and lets go of every handle that it made, except its result. */
  scope(body: () => Bdd): Bdd {
    return this.hold(this.discarding(body));
  }

  /** Like `scope`, for a result that is no handle. */
  discarding<T>(body: () => T): T {
    const count = this.scopedCount;
    try {
      return body();
    } finally {
      this.scopedCount = count;
    }
  }

  /** Like `discarding`, and also returns the handles that `body` held, for the caller to keep at once. */
  capturing<T>(body: () => T): [T, Bdd[]] {
    const count = this.scopedCount;
    return this.discarding(() => [body(), this.scoped.slice(count, this.scopedCount)]);
  }

  /** Makes a live handle last as long as the current scope. */
  hold(f: Bdd): Bdd {
    if (f > TRUE) this.scoped[this.scopedCount++] = f;
    return f;
  }

  /** `start`, stepped through the items with each step in its own scope, so that only the latest value is alive. */
  fold<T>(items: Iterable<T>, start: Bdd, step: (value: Bdd, item: T) => Bdd): Bdd {
    const slot = this.scopedCount++;
    this.scoped[slot] = start;
    for (const item of items) this.scoped[slot] = this.discarding(() => step(this.scoped[slot], item));
    return this.scoped[slot];
  }

  /** Runs a kernel operation. Its start is the only point at which the heap collects or reorders by itself. */
  run<A, B, C>(operation: (table: NodeTable, a: A, b: B, c: C) => Bdd, a: A, b: B, c: C): Bdd {
    const { table } = this;
    // Operations that the cache answers take no steps, and so would never poll.
    if (++this.calls % TUNING.callsBetweenPolls === 0) this.onPoll();
    this.stress?.(this);
    if (this.needsCollection()) this.tidy();
    this.restarted = false;
    this.otherEffort += TUNING.effortOfACall;
    for (;;) {
      this.stepsAtOperationStart = table.steps;
      this.usedAtOperationStart = table.used;
      try {
        return this.hold(operation(table, a, b, c));
      } catch (error) {
        if (error !== RESTART) throw error;
      }
      this.restarted = true;
      const demand = table.used - this.usedAtOperationStart;
      this.discarding(() => {
        // The order must suit the result too, of which these parts are all that is known.
        const room = Math.min(TUNING.partialResultNodes, table.maxCapacity >> 4);
        for (const f of this.reorderEnabled ? table.partialResults(room) : []) this.hold(f);
        this.collect();
        this.siftIfDue(demand);
      });
    }
  }

  /** The result of `body`, or undefined once it has taken about this many steps. */
  unlessCostlier(steps: number, body: () => Bdd): Bdd | undefined {
    this.lastStep = this.table.steps + steps;
    try {
      return this.scope(body);
    } catch (error) {
      if (error !== TOO_COSTLY) throw error;
      return undefined;
    } finally {
      this.lastStep = Number.POSITIVE_INFINITY;
    }
  }

  collect(): void {
    this.peakNodes = Math.max(this.peakNodes, this.table.used);
    this.table.collect(this.roots());
    this.stepsAtCollection = this.table.steps;
    this.hasGrown = false;
    this.usedAfterCollection = this.table.used;
  }

  /** Sifts if that is due, before work during which the order must stay as it is. */
  tidyOrder(): void {
    if (!this.reorderEnabled || this.table.used <= this.sifting.size) return;
    this.collect();
    this.siftIfDue(0);
  }

  /** Without a budget, sifts to the end. */
  sift(budget?: SiftingBudget): void {
    this.siftings++;
    const roomy = this.table.maxCapacity * 0.75;
    this.reorder((order) => sift(order, () => order.swapper.size < roomy && !this.mustStopSifting(), budget));
  }

  /** Lets `change` move blocks of variables. Every live handle keeps its function. */
  reorder(change: (order: BlockOrder) => void): void {
    this.collect();
    const swapper = new LevelSwapper(this.table, this.roots());
    this.swapper = swapper;
    try {
      change(new BlockOrder(swapper, this.blocks, this.table.levelOf));
    } finally {
      this.swapper = undefined;
      swapper.finish();
    }
    this.usedAfterCollection = this.table.used;
    this.otherEffort += swapper.effort;
    this.reorderings++;
  }

  private get reorderEnabled(): boolean {
    return this.maySift && !this.orderIsFixed;
  }

  private roots(): Bdd[] {
    const roots = this.scoped.slice(0, this.scopedCount);
    for (const set of this.rootSets) set.addTo(roots);
    return roots;
  }

  private needsCollection(): boolean {
    const { used, capacity, steps } = this.table;
    // In a table that cannot grow, the second test keeps collections from following each other at once.
    if (used > capacity - (capacity >> 3) && used > this.usedAfterCollection + (capacity >> 4)) return true;
    return this.reorderEnabled && (this.hasGrown || steps - this.stepsAtCollection > TUNING.longWork + 4 * capacity);
  }

  private tidy(): void {
    const { table } = this;
    this.collect();
    this.siftIfDue(0);
    // A collection scans the cache, so the table is kept at least as large.
    const crowded =
      table.used > table.capacity / 2 || table.capacity < Math.max(TUNING.roomyCapacity, table.cacheSlots);
    if (crowded && table.capacity < table.maxCapacity) table.grow();
  }

  private siftIfDue(demand: number): void {
    const { table, sifting } = this;
    const before = table.used;
    if (!this.reorderEnabled || !sifting.isDue(table.steps, before, demand)) return;
    this.sift(sifting.budget(table.steps, before, demand));
    sifting.record(table.steps, before, table.used, demand);
  }

  private poll(): void {
    const { table } = this;
    // One operation that has overwritten the cache several times is solving subproblems again.
    if (table.steps - this.stepsAtOperationStart > 4 * table.cacheSlots) table.growCache(2 * table.cacheSlots);
    if (table.steps > 8 * table.cacheSlots) table.growCache(Math.min(2 * table.cacheSlots, TUNING.busyCacheSlots));
    this.onPoll();
    if (table.steps > this.lastStep) throw TOO_COSTLY;
    const taken = table.steps - this.stepsAtOperationStart;
    this.sifting.longestOperation = Math.max(this.sifting.longestOperation, taken);
    const isLong = taken > TUNING.longWork;
    if (
      isLong &&
      this.reorderEnabled &&
      !this.restarted &&
      this.sifting.isDue(table.steps, this.usedAtOperationStart, 0)
    )
      throw RESTART;
  }

  private full(): void {
    const { table } = this;
    this.peakNodes = Math.max(this.peakNodes, table.used);
    if (table.capacity >= table.maxCapacity) {
      throw this.restarted ? new MemoryLimitError('The BDDs have outgrown the memory budget.') : RESTART;
    }
    const demand = table.used - this.usedAtOperationStart;
    if (this.reorderEnabled && !this.restarted && demand > this.sifting.size && demand > table.capacity / 2)
      throw RESTART;
    this.hasGrown ||= table.capacity >= TUNING.roomyCapacity;
  }
}

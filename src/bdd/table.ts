import type { Bdd } from './handle';
import { FUEL, STEPS_BETWEEN_POLLS, TERMINAL_LEVEL, USED } from './kernel/constants';
import { Memory } from './memory';
import { TUNING } from './tuning';
import { instantiate, type Kernel } from './webassembly';

/** A node with its share of the unique table, the cache and the scratch regions. */
const BYTES_PER_NODE = 40;
/** WebAssembly addresses 4 GB. */
const MOST_NODES = 100_000_000;

export interface TableHooks {
  /** Called every few thousand steps. It may throw to abandon the operation. */
  poll(): void;
  /** Called before the table grows within an operation. It must throw if the table cannot grow. */
  full(): void;
}

/**
 * The nodes, the unique table and the operation cache, in the memory of a kernel that works on them. Nothing collects
 * within an operation, so there every handle stays valid.
 */
export class NodeTable {
  readonly kernel: Kernel;
  readonly memory: Memory;
  readonly levelOf: number[] = [];
  readonly variableAt: number[] = [];
  /** The substitution that the kernel is making. */
  replacement: (variable: number) => Bdd = () => 0;
  private polledSteps = 0;

  constructor(
    private readonly maxBytes: () => number,
    hooks: TableHooks,
  ) {
    const kernel = instantiate({
      poll: () => {
        this.polledSteps = this.steps;
        this.memory.words[FUEL >> 2] = STEPS_BETWEEN_POLLS;
        hooks.poll();
      },
      grow: () => {
        hooks.full();
        this.grow();
      },
      replacementAt: (level) => this.replacement(this.variableAt[level]),
    });
    this.kernel = kernel;
    this.memory = new Memory(kernel);
    const nodes = Math.min(TUNING.firstCapacity, this.maxCapacity);
    this.memory.resize({ levels: TUNING.firstLevels, nodes, cacheSlots: this.affordableSlots(nodes) });
    this.memory.words[this.memory.nodesAt] = TERMINAL_LEVEL;
    this.memory.words[FUEL >> 2] = STEPS_BETWEEN_POLLS;
    kernel.rehash();
  }

  get capacity(): number {
    return this.memory.sizes.nodes;
  }

  get maxCapacity(): number {
    return Math.max(2, this.capacity, Math.min(MOST_NODES, Math.floor(this.maxBytes() / BYTES_PER_NODE)));
  }

  get bytes(): number {
    return this.capacity * BYTES_PER_NODE;
  }

  get cacheSlots(): number {
    return this.memory.sizes.cacheSlots;
  }

  /** Nodes in use, dead or alive, with the terminal. */
  get used(): number {
    return this.memory.words[USED >> 2];
  }

  /** Subproblems solved so far: a measure of effort that does not depend on the machine. */
  get steps(): number {
    return this.polledSteps + STEPS_BETWEEN_POLLS - this.memory.words[FUEL >> 2];
  }

  addVariable(): number {
    const variable = this.levelOf.length;
    if (variable === this.memory.sizes.levels) {
      this.memory.resize({ levels: 2 * variable });
      this.kernel.rehash();
    }
    this.levelOf.push(variable);
    this.variableAt.push(variable);
    return variable;
  }

  level(f: Bdd): number {
    return this.field(f, 0);
  }

  low(f: Bdd): Bdd {
    return this.field(f, 1) ^ (f & 1);
  }

  high(f: Bdd): Bdd {
    return this.field(f, 2) ^ (f & 1);
  }

  /** The place of f's node in the last `postOrder`. */
  position(f: Bdd): number {
    return this.memory.words[this.memory.positionsAt + (f >> 1)];
  }

  /** The reduced node for "if the variable at `level` then `high` else `low`". Both must lie below `level`. */
  make(level: number, low: Bdd, high: Bdd): Bdd {
    return this.kernel.make(level, low, high);
  }

  /** Finished parts of an abandoned operation's result, from the bottom up, with at most `mostNodes` nodes. */
  partialResults(mostNodes: number): Bdd[] {
    const { kernel } = this;
    const parts = [...this.memory.listed(kernel.listLowResults(this.levelOf.length))];
    kernel.startVisits();
    let nodes = 0;
    return parts.reverse().filter((f) => {
      nodes += kernel.visit(f, mostNodes - nodes);
      return nodes <= mostNodes;
    });
  }

  /** Frees every node that no root reaches. */
  collect(roots: Iterable<Bdd>): void {
    const { kernel } = this;
    kernel.startVisits();
    for (const root of roots) kernel.visit(root, MOST_NODES);
    kernel.sweep();
  }

  /** Doubles the table within the budget. */
  grow(): void {
    this.resize(Math.min(this.capacity * 2, this.maxCapacity));
    this.kernel.rehash();
  }

  /** Makes room for that many nodes. The buckets are stale until the kernel rehashes. */
  resize(nodes: number): void {
    this.memory.resize({
      nodes,
      cacheSlots: this.affordableSlots(Math.max(nodes / 8, Math.min(nodes, TUNING.smallCacheSlots))),
    });
  }

  /** Enlarges the cache towards `slots`, and keeps its entries. */
  growCache(slots: number): void {
    const cacheSlots = this.affordableSlots(slots);
    if (cacheSlots > this.cacheSlots) this.memory.resize({ cacheSlots });
  }

  /** A power of two within the cache's share of the budget, and no fewer than there are. */
  private affordableSlots(wanted: number): number {
    return Math.max(2, this.cacheSlots, 1 << Math.floor(Math.log2(Math.min(wanted, this.maxCapacity / 2))));
  }

  private field(f: Bdd, offset: number): number {
    return this.memory.words[this.memory.nodesAt + ((f >> 1) << 2) + offset];
  }
}

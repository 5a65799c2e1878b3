import type { Bdd } from './handle';

/** The terminal's level, below every variable. */
export const TERMINAL_LEVEL = 0x3fffffff;
/** A cache miss, or a frame whose low result is not known yet. */
export const NONE = -1;

/** A node with its share of the unique table, the cache and the scratch arrays. */
const BYTES_PER_NODE = 40;
const MOST_NODES = 2 ** 28;
const FIRST_CAPACITY = 1 << 12;
/** A cache of this many slots fits in the processor's own. */
const SMALL_CACHE = 1 << 16;
const STEPS_BETWEEN_POLLS = 1 << 13;
const LARGEST_FRAME = 8;

export interface TableHooks {
  /** Called every few thousand steps. It may throw to abandon the operation. */
  poll(): void;
  /** Called before the table grows within an operation. It must throw if the table cannot grow. */
  full(): void;
}

/**
 * Linear in its first argument. Nodes made together are numbered together and later visited together, so they then
 * meet neighbouring slots, and the processor's caches serve most look-ups.
 */
function hash(near: number, a: number, b: number): number {
  const mixed = Math.imul(Math.imul(a, 0x2c1b3c6d) + b, 0x9e3779b1 | 0);
  return ((near >> 1) + (mixed ^ (mixed >>> 15)) + (near & 1) * 0x15a4e35) | 0;
}

function hashNode(level: number, low: Bdd, high: Bdd): number {
  return low > high ? hash(low, high, level) : hash(high, ~low, level);
}

function hashKeys(a: number, b: number, c: number): number {
  const second = b ^ (b >> 31);
  return a > second ? hash(a, b, c) : hash(second, a, c);
}

/**
 * The nodes, the unique table and the operation cache. Operations work on these arrays directly; nothing here
 * collects, so within an operation every handle stays valid.
 */
export class NodeTable {
  /** Four entries a node: level, low edge, high edge, and the next node in its bucket or in the free list. */
  nodes = new Int32Array(0);
  buckets = new Int32Array(0);
  bucketMask = 0;
  /** Four entries a slot: three keys and the result. A negative key stands for the handle `~key`. */
  cache = new Int32Array(0);
  cacheMask = 0;
  capacity = 0;
  readonly maxCapacity: number;
  /** Nodes from here up have never been used. */
  end = 1;
  free = 0;
  /** Nodes in use, dead or alive, with the terminal. */
  used = 1;

  readonly levelOf: number[] = [];
  readonly variableAt: number[] = [];

  /** Operations keep their frames here and not on the call stack. Each may call those after it, never itself. */
  outerStack = new Int32Array(0);
  iteStack = new Int32Array(0);
  andStack = new Int32Array(0);

  /** The levels of `markedCube` are those whose mark equals `cubeMark`. */
  levelMarks = new Int32Array(0);
  markedCube: Bdd = NONE;
  cubeMark = 0;
  lastCubeLevel = -1;

  /** Scratch for traversals: see `postOrder`. */
  visited = new Int32Array(0);
  positions = new Int32Array(0);

  private newest = NONE;
  private polledSteps = 0;
  private fuel = STEPS_BETWEEN_POLLS;

  constructor(
    maxBytes: number,
    private readonly hooks: TableHooks,
  ) {
    this.maxCapacity = Math.max(2, Math.min(MOST_NODES, Math.floor(maxBytes / BYTES_PER_NODE)));
    this.resize(Math.min(FIRST_CAPACITY, this.maxCapacity));
    this.nodes[0] = TERMINAL_LEVEL;
    this.rehash();
  }

  /** Subproblems solved so far: a measure of effort that does not depend on the machine. */
  get steps(): number {
    return this.polledSteps + STEPS_BETWEEN_POLLS - this.fuel;
  }

  addVariable(): number {
    const variable = this.levelOf.length;
    this.levelOf.push(variable);
    this.variableAt.push(variable);
    if (this.levelMarks.length <= variable + 1) {
      const levels = 2 * variable + 2;
      this.levelMarks = new Int32Array(levels);
      this.markedCube = NONE;
      this.outerStack = new Int32Array(levels * LARGEST_FRAME);
      this.iteStack = new Int32Array(levels * LARGEST_FRAME);
      this.andStack = new Int32Array(levels * LARGEST_FRAME);
    }
    return variable;
  }

  level(f: Bdd): number {
    return this.nodes[(f >> 1) << 2];
  }

  low(f: Bdd): Bdd {
    return this.nodes[((f >> 1) << 2) + 1] ^ (f & 1);
  }

  high(f: Bdd): Bdd {
    return this.nodes[((f >> 1) << 2) + 2] ^ (f & 1);
  }

  /** The reduced node for "if the variable at `level` then `high` else `low`". Both must lie below `level`. */
  make(level: number, low: Bdd, high: Bdd): Bdd {
    if (low === high) return low;
    const complement = low & 1;
    low ^= complement;
    high ^= complement;
    const nodes = this.nodes;
    const bucket = hashNode(level, low, high) & this.bucketMask;
    const first = this.buckets[bucket];
    // Nothing has been made since the newest node, so it has no parent yet.
    const isNew = low >> 1 === this.newest || high >> 1 === this.newest;
    for (let node = isNew ? 0 : first; node !== 0; node = nodes[(node << 2) + 3]) {
      const at = node << 2;
      if (nodes[at + 1] === low && nodes[at + 2] === high && nodes[at] === level) return (node << 1) | complement;
    }
    let node = this.free;
    if (node !== 0) this.free = nodes[(node << 2) + 3];
    else if (this.end < this.capacity) node = this.end++;
    else return this.growAndMake(level, low, high) ^ complement;
    const at = node << 2;
    nodes[at] = level;
    nodes[at + 1] = low;
    nodes[at + 2] = high;
    nodes[at + 3] = first;
    this.buckets[bucket] = node;
    this.used++;
    this.newest = node;
    return (node << 1) | complement;
  }

  lookup(a: number, b: number, c: number): Bdd {
    const cache = this.cache;
    const at = (hashKeys(a, b, c) & this.cacheMask) << 2;
    return cache[at] === a && cache[at + 1] === b && cache[at + 2] === c ? cache[at + 3] : NONE;
  }

  /** `a` is never a terminal, so a slot of zeros is empty. */
  remember(a: number, b: number, c: number, result: Bdd): void {
    this.store(a, b, c, result);
    if (--this.fuel <= 0) this.poll();
  }

  /** Accounts for work that bypasses the cache. */
  spend(steps: number): void {
    this.fuel -= steps;
    if (this.fuel <= 0) this.poll();
  }

  /** Doubles the table within the budget. */
  grow(): void {
    this.resize(Math.min(this.capacity * 2, this.maxCapacity));
    this.rehash();
  }

  /** Makes room for `capacity` nodes. The buckets are stale until `rehash`. */
  resize(capacity: number): void {
    if (this.nodes.length < capacity * 4) {
      // Pages cost nothing until they are touched, and reserving ahead saves copying at the next doublings.
      const nodes = new Int32Array(4 * Math.max(capacity, Math.min(capacity * 8, this.maxCapacity)));
      nodes.set(this.nodes.subarray(0, this.end * 4));
      this.nodes = nodes;
    }
    this.capacity = capacity;
    this.growCache(Math.max(capacity / 8, Math.min(capacity, SMALL_CACHE)));
  }

  /** Rebuilds the buckets and the free list. A node is free if its two edges are equal. */
  rehash(): void {
    const bits = Math.max(1, Math.floor(Math.log2(this.capacity)));
    if (this.buckets.length === 1 << bits) this.buckets.fill(0);
    else this.buckets = new Int32Array(1 << bits);
    const { nodes, buckets } = this;
    const mask = buckets.length - 1;
    let free = 0;
    let used = 1;
    for (let node = this.end - 1; node > 0; node--) {
      const at = node << 2;
      if (nodes[at + 1] === nodes[at + 2]) {
        nodes[at + 3] = free;
        free = node;
      } else {
        const bucket = hashNode(nodes[at], nodes[at + 1], nodes[at + 2]) & mask;
        nodes[at + 3] = buckets[bucket];
        buckets[bucket] = node;
        used++;
      }
    }
    this.bucketMask = mask;
    this.free = free;
    this.newest = NONE;
    this.used = used;
  }

  /** Enlarges the cache towards `slots`, within its share of the budget, and keeps its entries. */
  growCache(slots: number): void {
    const bits = Math.max(1, Math.floor(Math.log2(Math.min(slots, this.maxCapacity / 2))));
    const old = this.cache;
    if (4 << bits <= old.length) return;
    this.cache = new Int32Array(4 << bits);
    this.cacheMask = (1 << bits) - 1;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at] !== 0) this.store(old[at], old[at + 1], old[at + 2], old[at + 3]);
    }
  }

  private store(a: number, b: number, c: number, result: Bdd): void {
    const cache = this.cache;
    const at = (hashKeys(a, b, c) & this.cacheMask) << 2;
    cache[at] = a;
    cache[at + 1] = b;
    cache[at + 2] = c;
    cache[at + 3] = result;
  }

  private poll(): void {
    this.polledSteps += STEPS_BETWEEN_POLLS - this.fuel;
    this.fuel = STEPS_BETWEEN_POLLS;
    this.hooks.poll();
  }

  private growAndMake(level: number, low: Bdd, high: Bdd): Bdd {
    this.hooks.full();
    this.grow();
    return this.make(level, low, high);
  }
}

import type { Bdd } from './handle';
import { NONE, type NodeTable } from './table';

const FEWEST_BUCKETS = 8;

function bucketOf(low: Bdd, high: Bdd, buckets: Int32Array): number {
  const mixed = Math.imul(Math.imul(low, 0x2c1b3c6d) + high, 0x9e3779b1 | 0);
  return mixed >>> (Math.clz32(buckets.length) + 1);
}

/**
 * Swaps adjacent levels in place, so that every handle keeps its function (Rudell's method). Between construction and
 * `finish` the table is in another form: a node holds its variable and not its level, each variable has its own
 * buckets, and nodes are reference counted. The table must hold no garbage.
 */
export class LevelSwapper {
  /** Live nodes. */
  size: number;
  /** Nodes visited so far. */
  effort = 0;
  readonly nodesOf: Int32Array;
  private references: Int32Array;
  private readonly bucketsOf: Int32Array[];

  constructor(
    private readonly table: NodeTable,
    roots: Iterable<Bdd>,
  ) {
    const { nodes, variableAt } = table;
    this.size = table.used;
    this.references = new Int32Array(table.capacity);
    this.nodesOf = new Int32Array(variableAt.length);
    this.forEachNode((at) => {
      nodes[at] = variableAt[nodes[at]];
      this.nodesOf[nodes[at]]++;
      this.references[nodes[at + 1] >> 1]++;
      this.references[nodes[at + 2] >> 1]++;
    });
    for (const root of roots) this.references[root >> 1]++;
    this.bucketsOf = Array.from(this.nodesOf, (count) => LevelSwapper.bucketsFor(count));
    this.forEachNode((at) => this.link(at >> 2, this.bucketsOf[nodes[at]]));
  }

  /** Exchanges the variables at `level` and `level + 1`. */
  swap(level: number): void {
    const { table } = this;
    const upper = table.variableAt[level];
    const lower = table.variableAt[level + 1];
    this.effort += 1 + this.nodesOf[upper];
    if (this.nodesOf[upper] > 0 && this.nodesOf[lower] > 0) {
      this.reserve(2 * this.nodesOf[upper]);
      this.rewrite(this.unlinkParents(upper, lower), upper, lower);
      this.fitBuckets(upper);
      this.fitBuckets(lower);
    }
    table.variableAt[level] = lower;
    table.variableAt[level + 1] = upper;
    table.levelOf[lower] = level;
    table.levelOf[upper] = level + 1;
  }

  /** Returns the table to its working form. */
  finish(): void {
    const { table } = this;
    const { nodes, levelOf } = table;
    this.forEachNode((at) => {
      nodes[at] = levelOf[nodes[at]];
    });
    table.cache.fill(0);
    table.markedCube = NONE;
    table.rehash();
  }

  private static bucketsFor(count: number): Int32Array {
    return new Int32Array(Math.max(FEWEST_BUCKETS, 1 << (32 - Math.clz32(count))));
  }

  private forEachNode(visit: (at: number) => void): void {
    const { nodes, end } = this.table;
    for (let at = 4; at < end * 4; at += 4) if (nodes[at + 1] !== nodes[at + 2]) visit(at);
  }

  /** A swap cannot stop halfway, so this may pass the memory budget. Callers leave room. */
  private reserve(count: number): void {
    if (this.size + count <= this.table.capacity) return;
    this.table.resize(Math.max(this.size + count, Math.min(this.table.capacity * 2, this.table.maxCapacity)));
    const references = new Int32Array(this.table.capacity);
    references.set(this.references);
    this.references = references;
  }

  private link(node: number, buckets: Int32Array): void {
    const { nodes } = this.table;
    const bucket = bucketOf(nodes[(node << 2) + 1], nodes[(node << 2) + 2], buckets);
    nodes[(node << 2) + 3] = buckets[bucket];
    buckets[bucket] = node;
  }

  private fitBuckets(variable: number): void {
    const old = this.bucketsOf[variable];
    const count = this.nodesOf[variable];
    if (count <= 2 * old.length && (old.length === FEWEST_BUCKETS || 8 * count > old.length)) return;
    const { nodes } = this.table;
    const buckets = LevelSwapper.bucketsFor(count);
    for (let bucket = 0; bucket < old.length; bucket++) {
      for (let node = old[bucket]; node !== 0; ) {
        const next = nodes[(node << 2) + 3];
        this.link(node, buckets);
        node = next;
      }
    }
    this.bucketsOf[variable] = buckets;
  }

  /** Takes out the nodes of `upper` that have a child of `lower`, and returns the head of their list. */
  private unlinkParents(upper: number, lower: number): number {
    const { nodes } = this.table;
    const buckets = this.bucketsOf[upper];
    let parents = 0;
    for (let bucket = 0; bucket < buckets.length; bucket++) {
      let staying = 0;
      for (let node = buckets[bucket]; node !== 0; ) {
        const at = node << 2;
        const next = nodes[at + 3];
        if (nodes[(nodes[at + 1] >> 1) << 2] === lower || nodes[(nodes[at + 2] >> 1) << 2] === lower) {
          nodes[at + 3] = parents;
          parents = node;
        } else {
          nodes[at + 3] = staying;
          staying = node;
        }
        node = next;
      }
      buckets[bucket] = staying;
    }
    return parents;
  }

  /** x ? (y ? f₁₁ : f₁₀) : (y ? f₀₁ : f₀₀) becomes y ? (x ? f₁₁ : f₀₁) : (x ? f₁₀ : f₀₀). */
  private rewrite(parents: number, upper: number, lower: number): void {
    const { nodes } = this.table;
    for (let node = parents; node !== 0; ) {
      const at = node << 2;
      const next = nodes[at + 3];
      const f0 = nodes[at + 1];
      const f1 = nodes[at + 2];
      const at0 = (f0 >> 1) << 2;
      const at1 = (f1 >> 1) << 2;
      const split0 = nodes[at0] === lower;
      const split1 = nodes[at1] === lower;
      const low = this.acquire(upper, split0 ? nodes[at0 + 1] : f0, split1 ? nodes[at1 + 1] ^ (f1 & 1) : f1);
      const high = this.acquire(upper, split0 ? nodes[at0 + 2] : f0, split1 ? nodes[at1 + 2] ^ (f1 & 1) : f1);
      nodes[at] = lower;
      nodes[at + 1] = low;
      nodes[at + 2] = high;
      this.link(node, this.bucketsOf[lower]);
      this.nodesOf[upper]--;
      this.nodesOf[lower]++;
      this.release(f0 >> 1);
      this.release(f1 >> 1);
      this.effort++;
      node = next;
    }
  }

  /** Finds or makes a node, and counts one more reference to it. */
  private acquire(variable: number, low: Bdd, high: Bdd): Bdd {
    const { table, references } = this;
    if (low === high) {
      references[low >> 1]++;
      return low;
    }
    const complement = low & 1;
    low ^= complement;
    high ^= complement;
    const { nodes } = table;
    const buckets = this.bucketsOf[variable];
    const bucket = bucketOf(low, high, buckets);
    let node = buckets[bucket];
    while (node !== 0 && (nodes[(node << 2) + 1] !== low || nodes[(node << 2) + 2] !== high)) {
      node = nodes[(node << 2) + 3];
    }
    if (node === 0) {
      node = table.free;
      if (node !== 0) table.free = nodes[(node << 2) + 3];
      else node = table.end++;
      const at = node << 2;
      nodes[at] = variable;
      nodes[at + 1] = low;
      nodes[at + 2] = high;
      nodes[at + 3] = buckets[bucket];
      buckets[bucket] = node;
      references[low >> 1]++;
      references[high >> 1]++;
      this.nodesOf[variable]++;
      this.size++;
    }
    references[node]++;
    return (node << 1) | complement;
  }

  /** A node that dies here leaves its children alive: the rewritten parent has just acquired them. */
  private release(node: number): void {
    const { table, references } = this;
    if (--references[node] > 0 || node === 0) return;
    const { nodes } = table;
    const at = node << 2;
    const buckets = this.bucketsOf[nodes[at]];
    const bucket = bucketOf(nodes[at + 1], nodes[at + 2], buckets);
    if (buckets[bucket] === node) buckets[bucket] = nodes[at + 3];
    else {
      let before = buckets[bucket];
      while (nodes[(before << 2) + 3] !== node) before = nodes[(before << 2) + 3];
      nodes[(before << 2) + 3] = nodes[at + 3];
    }
    references[nodes[at + 1] >> 1]--;
    references[nodes[at + 2] >> 1]--;
    nodes[at + 2] = nodes[at + 1];
    nodes[at + 3] = table.free;
    table.free = node;
    this.nodesOf[nodes[at]]--;
    this.size--;
  }
}

import { FRAME, HEADER_BYTES, RECORD_BYTES } from './kernel/constants';
import type { Kernel, Pages } from './webassembly';

export class MemoryLimitError extends Error {
  readonly code = 'memory-limit';
}

const PAGE_BYTES = 1 << 16;

/** How many of each the memory has room for. */
export interface Sizes {
  readonly levels: number;
  readonly nodes: number;
  /** A power of two. */
  readonly cacheSlots: number;
}

type Region =
  | `${'outer' | 'ite' | 'and'}Stack`
  | 'records'
  | 'nodes'
  | 'positions'
  | 'marks'
  | 'buckets'
  | 'listed'
  | 'cache'
  | 'end';

/**
 * The regions in their order, as addresses. Nodes and stacks come before all that grows with the nodes, so they stay
 * in place while an operation runs.
 */
function regionsFor({ levels, nodes: count, cacheSlots }: Sizes): Record<Region, number> {
  let end = HEADER_BYTES;
  const take = (bytes: number): number => {
    const start = end;
    end += Math.ceil(bytes / 64) * 64;
    return start;
  };
  return {
    outerStack: take((levels + 1) * FRAME),
    iteStack: take((levels + 1) * FRAME),
    andStack: take((levels + 1) * FRAME),
    records: take(levels * RECORD_BYTES),
    /** Level, low edge, high edge, and the next node in its bucket or in the free list. */
    nodes: take(count * 16),
    positions: take(count * 4),
    marks: take(count),
    // A swap uses these two as one.
    buckets: take(count * 4),
    listed: take(count * 4),
    cache: take(cacheSlots * 16),
    end,
  };
}

/** Lays out a kernel's memory, and moves its regions as they grow. */
export class Memory {
  /** Replaced whenever the memory grows. */
  words = new Int32Array(0);
  sizes: Sizes = { levels: 0, nodes: 0, cacheSlots: 0 };
  // Where these regions start in `words`.
  nodesAt = 0;
  positionsAt = 0;
  private regions = regionsFor(this.sizes);

  constructor(private readonly kernel: Kernel & { memory: Pages }) {}

  /** Keeps the records, the nodes, their positions and the cache. The buckets are stale unless only the cache has grown. */
  resize(change: Partial<Sizes>): void {
    const { kernel, sizes: before, regions: from } = this;
    const sizes = { ...before, ...change };
    const to = regionsFor(sizes);
    this.reach(to.end);
    const move = (source: number, target: number, bytes: number): void => {
      if (source !== target) this.words.copyWithin(target / 4, source / 4, (source + bytes) / 4);
    };
    const cacheBytes = before.cacheSlots * 16;
    move(from.cache, to.cache, cacheBytes);
    // An entry belongs in one of its copies, and does no harm in the others.
    for (let offset = cacheBytes; cacheBytes > 0 && offset < sizes.cacheSlots * 16; offset += cacheBytes)
      move(to.cache, to.cache + offset, cacheBytes);
    move(from.positions, to.positions, before.nodes * 4);
    move(from.nodes, to.nodes, before.nodes * 16);
    move(from.records, to.records, before.levels * RECORD_BYTES);
    this.words.fill(0, (to.records + before.levels * RECORD_BYTES) / 4, to.nodes / 4);
    if (to.marks !== from.marks) kernel.forgetMarks();

    kernel.placeLevels(to.outerStack, to.iteStack, to.andStack, to.records);
    kernel.placeNodes(to.nodes, to.positions, to.marks, to.listed, sizes.nodes);
    kernel.placeTables(to.buckets, 1 << Math.floor(Math.log2(sizes.nodes)), to.cache, sizes.cacheSlots);
    this.sizes = sizes;
    this.regions = to;
    this.nodesAt = to.nodes / 4;
    this.positionsAt = to.positions / 4;
  }

  /** What the last traversal has listed. */
  listed(count: number): Int32Array {
    return new Int32Array(this.words.buffer, this.regions.listed, count);
  }

  /** The address of that many bytes behind all the regions. */
  spare(bytes: number): number {
    this.reach(this.regions.end + bytes);
    return this.regions.end;
  }

  private reach(end: number): void {
    const { memory } = this.kernel;
    if (end <= this.words.length * 4) return;
    try {
      memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES));
    } catch {
      throw new MemoryLimitError('The BDDs have outgrown the memory that is to be had.');
    }
    this.words = new Int32Array(memory.buffer);
  }
}

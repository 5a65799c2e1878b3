// A graph that is built breadth first, whose nodes are tuples of integers.
import { IntegerList } from '../../model/arrays';
import { tooLarge } from './evaluator';
import { TUNING } from './tuning';

/** Numbers the tuples of one width in the order in which they first come. */
export class Tuples {
  count = 0;
  private readonly numbers = new IntegerList();
  /** By open addressing: a tuple's number plus 1. */
  private slots = new Int32Array(64);

  constructor(readonly width: number) {}

  get bytes(): number {
    return this.numbers.items.byteLength + this.slots.byteLength;
  }

  at(tuple: number, place: number): number {
    return this.numbers.items[tuple * this.width + place];
  }

  numberOf(tuple: Int32Array): number {
    const slot = this.slotOf(tuple, 0);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    for (let i = 0; i < this.width; i++) this.numbers.push(tuple[i]);
    this.slots[slot] = ++this.count;
    if (2 * this.count > this.slots.length) {
      this.slots = new Int32Array(2 * this.slots.length);
      for (let each = 0; each < this.count; each++)
        this.slots[this.slotOf(this.numbers.items, each * this.width)] = each + 1;
    }
    return this.count - 1;
  }

  private slotOf(source: Int32Array, start: number): number {
    const { width, slots } = this;
    const { items } = this.numbers;
    let hash = 0;
    for (let i = 0; i < width; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ source[start + i], 0x2c1b3c6d) + 1;
    for (let slot = (hash ^ (hash >>> 15)) & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot;
      const other = (slots[slot] - 1) * width;
      let i = 0;
      while (i < width && items[other + i] === source[start + i]) i++;
      if (i === width) return slot;
    }
  }
}

/** Nodes are expanded in the order of their numbers, so the way to each by its `arrivals` is a shortest one. */
export class Graph {
  readonly nodes: Tuples;
  /** By edge: where it leads, and what its owner has noted on it. */
  readonly targets = new IntegerList();
  readonly labels = new IntegerList();
  /** By node: its first edge, and for the one that is being expanded too. */
  private readonly firstEdges = new IntegerList();
  /** By node: the edge by which it was found, or -1 for a start. */
  private readonly arrivals = new IntegerList();

  constructor(width: number) {
    this.nodes = new Tuples(width);
    this.firstEdges.push(0);
  }

  /** How many nodes have all their edges. */
  get expanded(): number {
    return this.firstEdges.length - 1;
  }

  get isComplete(): boolean {
    return this.expanded === this.nodes.count;
  }

  /** With room for the next doubling. */
  get bytes(): number {
    return 2 * (this.nodes.bytes + 2 * (this.targets.items.byteLength + this.arrivals.items.byteLength));
  }

  addStart(tuple: Int32Array): void {
    if (this.nodes.numberOf(tuple) === this.arrivals.length) this.arrivals.push(-1);
  }

  /** From the node that is being expanded. */
  addEdge(tuple: Int32Array, label: number): void {
    const target = this.nodes.numberOf(tuple);
    if (target === this.arrivals.length) this.arrivals.push(this.targets.length);
    this.targets.push(target);
    this.labels.push(label);
  }

  endNode(): void {
    this.firstEdges.push(this.targets.length);
    if (this.nodes.count > TUNING.mostStates || this.targets.length > TUNING.mostEdges) throw tooLarge();
  }

  isStart(node: number): boolean {
    return node < this.nodes.count && this.arrivals.items[node] < 0;
  }

  /** A node's edges end where the next one's begin. */
  firstEdge(node: number): number {
    return this.firstEdges.items[node];
  }

  sourceOf(edge: number): number {
    let [low, high] = [0, this.expanded];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.firstEdge(middle) <= edge) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  edgesTo(node: number): number[] {
    const edges: number[] = [];
    for (let edge = this.arrivals.items[node]; edge >= 0; edge = this.arrivals.items[this.sourceOf(edge)])
      edges.push(edge);
    return edges.reverse();
  }
}

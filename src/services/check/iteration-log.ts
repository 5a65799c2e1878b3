import { type Bdd, isCountedInDoubles } from '../../bdd';
import type { Encoding } from '../../engines/bdd/encoding';
import type { IterationBatch } from './report';

/** A gap among this few would show in the chart. */
const FREE_ITERATIONS = 32;
/** Nodes that may be measured in any case, and for each step of the kernel. A node costs a fraction of a step. */
const FREE_NODES = 10_000;
const NODES_A_STEP = 0.08;
/** What a measurement costs beside its nodes, in nodes. */
const OVERHEAD = 100;
const WEIGHT_OF_BIG_INTEGERS = 20;

/** Measures a fixpoint's iterations, and hands them over in batches. */
export class IterationLog {
  private first = 0;
  private columns: [number[], number[], number[], number[]] = [[], [], [], []];
  private nodesMeasured = 0;

  constructor(private readonly encoding: Encoding) {}

  /** `index` must not fall. One that has been recorded is ignored. */
  record(iterate: Bdd, frontier: Bdd, index: number = this.end): void {
    if (index < this.end) return;
    const { bdd, stateBits } = this.encoding;
    const whole = bdd.measure(iterate, stateBits.length);
    const newest = bdd.measure(frontier, stateBits.length);
    const at = index - this.first;
    for (const column of this.columns) while (column.length < at) column.push(Number.NaN);
    this.columns[0].push(whole.log10Count);
    this.columns[1].push(whole.textbookSize);
    this.columns[2].push(newest.log10Count);
    this.columns[3].push(newest.textbookSize);
    const weight = isCountedInDoubles(stateBits.length) ? 1 : WEIGHT_OF_BIG_INTEGERS;
    this.nodesMeasured += OVERHEAD + weight * (whole.textbookSize + newest.textbookSize);
  }

  /** Whether measuring one more keeps the cost of watching a small share of the check's. */
  get isAffordable(): boolean {
    return this.end < FREE_ITERATIONS || this.nodesMeasured <= FREE_NODES + NODES_A_STEP * this.encoding.bdd.effort;
  }

  /** What has been recorded since the last call, if anything. */
  take(): IterationBatch | undefined {
    const { first } = this;
    const [log10States, nodes, log10FrontierStates, frontierNodes] = this.columns.map(
      (column) => new Float64Array(column),
    );
    this.first += nodes.length;
    this.columns = [[], [], [], []];
    return nodes.length > 0 ? { first, log10States, nodes, log10FrontierStates, frontierNodes } : undefined;
  }

  private get end(): number {
    return this.first + this.columns[0].length;
  }
}

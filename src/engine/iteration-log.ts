import type { Bdd } from '../bdd';
import type { Encoding } from '../symbolic/encoding';
import type { IterationBatch } from './report';

/** Measures a fixpoint's iterations, and hands them over in batches. */
export class IterationLog {
  private first = 0;
  private columns: [number[], number[], number[], number[]] = [[], [], [], []];

  constructor(private readonly encoding: Encoding) {}

  record(iterate: Bdd, frontier: Bdd): void {
    const { bdd, stateBits } = this.encoding;
    const whole = bdd.measure(iterate, stateBits.length);
    const newest = bdd.measure(frontier, stateBits.length);
    this.columns[0].push(whole.log10Count);
    this.columns[1].push(whole.textbookSize);
    this.columns[2].push(newest.log10Count);
    this.columns[3].push(newest.textbookSize);
  }

  /** What has been recorded since the last call, if anything. */
  take(): IterationBatch | undefined {
    const { first } = this;
    const [log10States, nodes, log10FrontierStates, frontierNodes] = this.columns.map((column) =>
      Float64Array.from(column),
    );
    this.first += nodes.length;
    this.columns = [[], [], [], []];
    return nodes.length > 0 ? { first, log10States, nodes, log10FrontierStates, frontierNodes } : undefined;
  }
}

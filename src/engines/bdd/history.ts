import type { Bdd, BddManager } from '../../bdd';
import { TUNING } from './tuning';

/**
 * The iterates of a fixpoint, in bounded space. While they are few and small it has them all; after that it has every 2nd, 4th,
 * 8th…, and computes the others again from the checkpoint before them.
 */
export class History {
  private checkpoints: Bdd[] = [];
  private sizes: number[] = [];
  private nodes = 0;
  private stride = 1;
  /** The iterates from one checkpoint on, as far as they have been computed again. */
  private replayed: Bdd[] = [];
  private replayStart = -1;

  /** `successor` computes iterate `index` from the one before it and, where that is known, the one before that. */
  constructor(
    private readonly bdd: BddManager,
    private readonly successor: (iterate: Bdd, previous: Bdd | undefined, index: number) => Bdd,
    private readonly mostNodes: number = TUNING.checkpointNodes,
  ) {}

  handles(): Bdd[] {
    return [...this.checkpoints, ...this.replayed];
  }

  record(index: number, iterate: Bdd): void {
    if (index % this.stride !== 0) return;
    this.checkpoints.push(iterate);
    this.sizes.push(this.bdd.size(iterate));
    this.nodes += this.sizes[this.sizes.length - 1];
    const { length } = this.checkpoints;
    if (length <= TUNING.fewestCheckpoints || (length <= TUNING.mostCheckpoints && this.nodes <= this.mostNodes))
      return;
    this.sizes = this.sizes.filter((_, i) => i % 2 === 0);
    this.nodes = this.sizes.reduce((sum, size) => sum + size, 0);
    this.checkpoints = this.checkpoints.filter((_, i) => i % 2 === 0);
    this.stride *= 2;
  }

  /** The latest index up to `index` whose iterate is at hand. */
  checkpointBefore(index: number): number {
    return index - (index % this.stride);
  }

  /** The caller must hold the result. */
  at(index: number): Bdd {
    const start = this.checkpointBefore(index);
    if (start === index) return this.checkpoints[start / this.stride];
    if (start !== this.replayStart) {
      this.replayed = [this.checkpoints[start / this.stride]];
      this.replayStart = start;
    }
    const { replayed } = this;
    while (replayed.length <= index - start)
      replayed.push(this.successor(replayed[replayed.length - 1], replayed.at(-2), start + replayed.length));
    return replayed[index - start];
  }
}

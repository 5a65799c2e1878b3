import type { Bdd } from '../bdd';

const MOST_CHECKPOINTS = 1024;

/**
 * The iterates of a fixpoint, in bounded space. While there are few it has them all; after that it has every 2nd, 4th,
 * 8th…, and computes the others again from the checkpoint before them.
 */
export class History {
  private checkpoints: Bdd[] = [];
  private stride = 1;
  /** The iterates from one checkpoint on, as far as they have been computed again. */
  private replayed: Bdd[] = [];
  private replayStart = -1;

  /** `successor` computes iterate `index` from the one before it and, where that is known, the one before that. */
  constructor(private readonly successor: (iterate: Bdd, previous: Bdd | undefined, index: number) => Bdd) {}

  handles(): Bdd[] {
    return [...this.checkpoints, ...this.replayed];
  }

  record(index: number, iterate: Bdd): void {
    if (index % this.stride !== 0) return;
    this.checkpoints.push(iterate);
    if (this.checkpoints.length <= MOST_CHECKPOINTS) return;
    this.checkpoints = this.checkpoints.filter((_, i) => i % 2 === 0);
    this.stride *= 2;
  }

  /** The caller must hold the result. */
  at(index: number): Bdd {
    const start = index - (index % this.stride);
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

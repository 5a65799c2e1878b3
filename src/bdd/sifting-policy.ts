import { TUNING } from './tuning';

/** How long to sift: a stretch at a time, for as long as each pays. */
export interface SiftingBudget {
  /** The effort of one stretch. */
  readonly stretch: number;
  /** The effort that would be saved if the diagrams vanished. A stretch earns the share of it by which they shrink. */
  readonly saving: number;
}

/** Decides when to sift and for how long, so that sifting pays for itself and gives up when it does not. */
export class SiftingPolicy {
  /** The effort that the next sifting may risk, for each step since the last. It follows what sifting has gained. */
  share = 1.5;
  /** Diagrams larger than this are due. */
  size = TUNING.firstSiftingSize;
  /** The most steps that one operation has taken since the last sifting. */
  longestOperation = 0;
  private stepsAtLastSifting = 0;

  /** `demand` is the number of nodes that an abandoned operation had made. */
  isDue(steps: number, live: number, demand: number): boolean {
    if (this.isExploding(live + demand)) return true;
    const earned = this.earned(steps);
    if (steps < TUNING.stepsBeforeSifting || earned < live * TUNING.leastSiftingEffort) return false;
    // Small diagrams that take much work have large intermediate products, and a whole sifting costs little beside that.
    const exceedsEffortThreshold =
      this.longestOperation > Math.max(live, TUNING.firstSiftingSize) && earned > live * TUNING.wholeSiftingEffort;
    return live + demand > this.size || exceedsEffortThreshold;
  }

  /** The work to come is taken to be as much as the work so far. */
  budget(steps: number, live: number, demand: number): SiftingBudget {
    const stretch = Math.max(live * TUNING.leastSiftingEffort, this.earned(steps) * TUNING.stretchShare);
    const saving = Math.max(
      steps * TUNING.worthOfAStep,
      this.isExploding(live + demand) ? live * TUNING.explosionBudget : 0,
    );
    return { stretch, saving };
  }

  record(steps: number, before: number, after: number, demand: number): void {
    const gained = after < before * 0.75;
    this.share = gained ? Math.min(4, this.share * 2) : Math.max(0.125, this.share / 4);
    this.stepsAtLastSifting = steps;
    this.longestOperation = 0;
    this.size = Math.max(TUNING.firstSiftingSize, 2 * (gained ? after : after + demand));
  }

  private earned(steps: number): number {
    return (steps - this.stepsAtLastSifting) * this.share;
  }

  /** Where single diagrams have grown large, waiting only makes sifting dearer. */
  private isExploding(nodes: number): boolean {
    return nodes > Math.max(TUNING.explosionSize, this.size) && this.longestOperation * 8 > nodes;
  }
}

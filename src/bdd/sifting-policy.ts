const FIRST_SIZE = 20_000;
/** A run shorter than this is over before sifting could pay. */
const STEPS_BEFORE_SIFTING = 2_500_000;
const EXPLOSION_SIZE = 100_000;

// Efforts for each live node.
/** With less, not even the largest blocks would get their turn. */
const LEAST_EFFORT = 20;
const RESCUE_EFFORT = 40;
const WHOLE_SIFTING_EFFORT = 400;

/** Decides when to sift and for how long, so that sifting pays for itself and gives up when it does not. */
export class SiftingPolicy {
  /** The effort that the next sifting may take, for each step since the last. It follows what sifting has gained. */
  share = 1.5;
  /** Diagrams larger than this are due. */
  size = FIRST_SIZE;
  /** The most steps that one operation has taken since the last sifting. */
  longestOperation = 0;
  private stepsAtLastSifting = 0;
  private mayRescue = true;

  /** The effort to spend now, or 0. `demand` is the number of nodes that an abandoned operation had made. */
  allowance(steps: number, live: number, demand: number): number {
    if (this.isExploding(steps, live + demand)) return Math.max(live, demand / 4) * RESCUE_EFFORT;
    const earned = (steps - this.stepsAtLastSifting) * this.share;
    if (steps < STEPS_BEFORE_SIFTING || earned < live * LEAST_EFFORT) return 0;
    // Small diagrams that take much work have large intermediate products, and a whole sifting costs little beside that.
    const isLaborious = this.longestOperation > Math.max(live, FIRST_SIZE) && earned > live * WHOLE_SIFTING_EFFORT;
    return live + demand > this.size || isLaborious ? earned : 0;
  }

  record(steps: number, before: number, after: number, demand: number): void {
    const gained = after < before * 0.75;
    if (!gained && this.isExploding(steps, before + demand)) this.mayRescue = false;
    this.share = gained ? Math.min(4, this.share * 2) : Math.max(0.125, this.share / 4);
    this.stepsAtLastSifting = steps;
    this.longestOperation = 0;
    this.size = Math.max(FIRST_SIZE, 2 * (after + demand));
  }

  /** Where most steps make a node that stays, waiting only makes sifting dearer. */
  private isExploding(steps: number, nodes: number): boolean {
    return this.mayRescue && nodes > Math.max(EXPLOSION_SIZE, this.size) && nodes * 8 > steps - this.stepsAtLastSifting;
  }
}

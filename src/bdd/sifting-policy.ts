const FIRST_SIZE = 20_000;
/** A run shorter than this is over before sifting could pay. */
const STEPS_BEFORE_SIFTING = 2_500_000;
const EXPLOSION_SIZE = 100_000;
/** A step takes longer than a unit of sifting, and work shrinks faster than the diagrams do. */
const WORTH_OF_A_STEP = 4;
const STRETCH_SHARE = 0.125;

// Efforts for each live node.
/** With less, not even the largest blocks would get their turn. */
const LEAST_EFFORT = 20;
const RESCUE_STAKES = 800;
const WHOLE_SIFTING_EFFORT = 400;

/** How long to sift: a stretch at a time, for as long as each pays. */
export interface Terms {
  /** The effort of one stretch. */
  readonly stretch: number;
  /** The effort that would be saved if the diagrams vanished. A stretch earns the share of it by which they shrink. */
  readonly stakes: number;
}

/** Decides when to sift and for how long, so that sifting pays for itself and gives up when it does not. */
export class SiftingPolicy {
  /** The effort that the next sifting may risk, for each step since the last. It follows what sifting has gained. */
  share = 1.5;
  /** Diagrams larger than this are due. */
  size = FIRST_SIZE;
  /** The most steps that one operation has taken since the last sifting. */
  longestOperation = 0;
  private stepsAtLastSifting = 0;

  /** `demand` is the number of nodes that an abandoned operation had made. */
  isDue(steps: number, live: number, demand: number): boolean {
    if (this.isExploding(live + demand)) return true;
    const earned = this.earned(steps);
    if (steps < STEPS_BEFORE_SIFTING || earned < live * LEAST_EFFORT) return false;
    // Small diagrams that take much work have large intermediate products, and a whole sifting costs little beside that.
    const isLaborious = this.longestOperation > Math.max(live, FIRST_SIZE) && earned > live * WHOLE_SIFTING_EFFORT;
    return live + demand > this.size || isLaborious;
  }

  /** The work to come is taken to be as much as the work so far. */
  terms(steps: number, live: number, demand: number): Terms {
    const stretch = Math.max(live * LEAST_EFFORT, this.earned(steps) * STRETCH_SHARE);
    const stakes = Math.max(steps * WORTH_OF_A_STEP, this.isExploding(live + demand) ? live * RESCUE_STAKES : 0);
    return { stretch, stakes };
  }

  record(steps: number, before: number, after: number, demand: number): void {
    const gained = after < before * 0.75;
    this.share = gained ? Math.min(4, this.share * 2) : Math.max(0.125, this.share / 4);
    this.stepsAtLastSifting = steps;
    this.longestOperation = 0;
    this.size = Math.max(FIRST_SIZE, 2 * (gained ? after : after + demand));
  }

  private earned(steps: number): number {
    return (steps - this.stepsAtLastSifting) * this.share;
  }

  /** Where single diagrams have grown large, waiting only makes sifting dearer. */
  private isExploding(nodes: number): boolean {
    return nodes > Math.max(EXPLOSION_SIZE, this.size) && this.longestOperation * 8 > nodes;
  }
}

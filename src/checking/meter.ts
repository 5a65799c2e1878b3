import type { BddManager } from '../bdd';
import { LimitError } from '../model/problem';

/** Work that pauses now and then, so that a worker can hear its messages. */
export type Slices = Generator<void, void, void>;

export function finish(work: Slices): void {
  while (!work.next().done);
}

/** Ends an attempt that has had its share of effort. */
const OUT_OF_TURN = new Error('out of turn');
const MILLISECONDS_BETWEEN_TICKS = 100;

/** Holds all work on a manager to the time limit, gives attempts their budgets, and keeps time for progress reports. */
export class Meter {
  /** What is being done, for progress reports. */
  activity = '';
  onTick: () => void = () => {};
  private readonly started = Date.now();
  private lastTick = this.started;
  private deadline = Number.POSITIVE_INFINITY;
  private seconds = 0;
  private effortLimit = Number.POSITIVE_INFINITY;

  constructor(private readonly bdd: BddManager) {
    bdd.onPoll = () => {
      this.checkTime();
      if (bdd.effort > this.effortLimit) throw OUT_OF_TURN;
    };
    bdd.mustStopSifting = () => this.tick() > this.deadline;
  }

  get milliseconds(): number {
    return Date.now() - this.started;
  }

  /** Starts the time limit anew, or lifts it. */
  allow(seconds: number = Number.POSITIVE_INFINITY): void {
    this.seconds = seconds;
    this.deadline = Date.now() + seconds * 1000;
  }

  /** Runs `work` under a time limit of its own. The time does not count against the other. */
  aside<T>(seconds: number, work: () => T): T {
    const saved = { seconds: this.seconds, left: this.deadline - Date.now() };
    this.allow(seconds);
    try {
      return work();
    } finally {
      this.seconds = saved.seconds;
      this.deadline = Date.now() + saved.left;
    }
  }

  checkTime(): void {
    if (this.tick() > this.deadline)
      throw new LimitError('time-limit', `The time limit of ${this.seconds} s was reached.`);
  }

  /** Runs `attempt` in its own scope, and returns whether it finished within `effort`. */
  within(effort: number, attempt: () => void): boolean {
    const outer = this.effortLimit;
    this.effortLimit = Math.min(outer, this.bdd.effort + effort);
    try {
      this.bdd.discarding(attempt);
      return true;
    } catch (error) {
      if (error !== OUT_OF_TURN || this.bdd.effort > outer) throw error;
      return false;
    } finally {
      this.effortLimit = outer;
    }
  }

  private tick(): number {
    const now = Date.now();
    if (now - this.lastTick >= MILLISECONDS_BETWEEN_TICKS) {
      this.lastTick = now;
      this.onTick();
    }
    return now;
  }
}

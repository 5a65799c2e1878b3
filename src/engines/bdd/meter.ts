import type { BddManager } from '../../bdd';
import { Limits } from '../../model/limits';
import { INTERRUPTED, type Slices } from '../engine';
import { TUNING } from './tuning';

/** Ends an attempt that has had its effort. */
const OUT_OF_EFFORT = new Error('out of effort');

/** Holds the work on a manager to the time limit, and to the effort that it has been given. */
export class Meter {
  private effortLimit = Number.POSITIVE_INFINITY;

  /** What `onPause` threw during a sifting, which cannot be abandoned. */
  private postponed?: { readonly error: unknown };

  /** `onPause` returns whether the work under way is to be abandoned. */
  constructor(
    private readonly bdd: BddManager,
    readonly limits: Limits = new Limits(),
    onPause: () => boolean = () => false,
  ) {
    bdd.onPoll = () => {
      const { postponed } = this;
      this.postponed = undefined;
      if (postponed) throw postponed.error;
      limits.checkTime();
      if (onPause()) throw INTERRUPTED;
      if (bdd.effort > this.effortLimit) throw OUT_OF_EFFORT;
    };
    bdd.mustStopSifting = () => {
      try {
        return this.postponed !== undefined || limits.isOutOfTime || onPause();
      } catch (error) {
        this.postponed = { error };
        return true;
      }
    };
  }

  /** Runs `attempt` in its own scope, and returns its result, or undefined if it takes more than `effort`. */
  within<T>(effort: number, attempt: () => T): T | undefined {
    const outer = this.effortLimit;
    this.effortLimit = Math.min(outer, this.bdd.effort + effort);
    try {
      return this.bdd.discarding(attempt);
    } catch (error) {
      if (error !== OUT_OF_EFFORT || this.bdd.effort > outer) throw error;
      return undefined;
    } finally {
      this.effortLimit = outer;
    }
  }

  /** Repeats `iteration` in slices until `isDone`, or for `effort`. One that is cut short must leave all as it was. */
  *iterate(effort: number, isDone: () => boolean, iteration: (isSpent: () => boolean) => void): Slices {
    const { bdd } = this;
    const end = bdd.effort + effort;
    const goesOn = (): boolean => !isDone() && bdd.effort < end;
    while (goesOn()) {
      const pause = Date.now() + TUNING.millisecondsInASlice;
      this.within((end - bdd.effort) * TUNING.overrun + TUNING.overrunAllowance, () => {
        do iteration(() => bdd.effort > end);
        while (goesOn() && Date.now() <= pause);
      });
      this.limits.checkTime();
      yield;
    }
  }
}

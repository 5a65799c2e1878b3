import { MemoryLimitError } from '../bdd';
import type { Machine } from '../symbolic/machine';
import { Ctl } from './ctl';
import { Fixpoint } from './fixpoint';
import type { Goal, Outcome } from './goals';
import type { Meter } from './meter';

export interface Task {
  readonly goal: Goal;
  readonly activity: string;
  readonly settle: (outcome: Outcome) => void;
}

/** Work that pauses now and then, so that a worker can hear its messages. */
export type Slices = Generator<void, void, void>;

const FIRST_BUDGET = 50_000;
/** Most models are far easier within their reachable states, so that search gets the larger share. */
const FORWARD_SHARE = 4;
const MILLISECONDS_IN_A_SLICE = 30;
const UNLIMITED = Number.POSITIVE_INFINITY;

/**
 * Decides goals. The search for the reachable states and attempts without them take turns under doubling budgets, so
 * no verdict waits for a search that it does not need.
 */
export class Checker {
  readonly reachability: Fixpoint;
  /** Called after each iteration of `reachability`. */
  onIteration: () => void = () => {};
  private budget = FIRST_BUDGET;
  private overAll?: Ctl;
  private overReachable?: Ctl;
  /** Set once the search for the reachable states has run out of memory. */
  private forwardFailure?: MemoryLimitError;

  constructor(
    readonly machine: Machine,
    private readonly meter: Meter,
    private readonly traces: boolean,
  ) {
    const { bdd, initial, relation } = machine;
    this.reachability = new Fixpoint(bdd, {
      kind: 'least',
      start: initial,
      step: (newest) => relation.image(newest),
      remember: true,
    });
  }

  /** Over the reachable states if they are known. */
  get ctl(): Ctl {
    return this.reachability.converged ? this.ctlOverReachable : this.ctlOverAll;
  }

  get ctlOverAll(): Ctl {
    this.overAll ??= new Ctl(this.machine, this.machine.states);
    return this.overAll;
  }

  private get ctlOverReachable(): Ctl {
    this.overReachable ??= new Ctl(this.machine, this.reachability.value);
    return this.overReachable;
  }

  /** Settles the tasks, or as many as `effort` allows. One that runs out of memory both ways is thrown for, last. */
  *decide(tasks: readonly Task[], effort: number = UNLIMITED): Slices {
    const { bdd } = this.machine;
    const end = bdd.effort + effort;
    const pending = [...tasks];
    const tooLarge: Task[] = [];
    let failure: MemoryLimitError | undefined;
    let searched = 0;
    while (pending.length > 0 && bdd.effort < end) {
      if (searched < this.budget && !this.forwardFailure) yield* this.tryToSearch(this.budget * FORWARD_SHARE);
      searched = this.budget;
      const isLastResort = this.reachability.converged || this.forwardFailure !== undefined;
      const task = pending.shift() as Task;
      try {
        if (!this.attempt(task, Math.min(isLastResort ? UNLIMITED : this.budget, end - bdd.effort))) {
          pending.push(task);
          this.budget *= 2;
        }
      } catch (error) {
        if (!(error instanceof MemoryLimitError)) throw error;
        if (isLastResort) failure = error;
        else tooLarge.push(task);
      }
      yield;
    }
    if (tooLarge.length > 0 && effort === UNLIMITED) {
      yield* this.search();
      yield* this.decide(tooLarge);
    }
    if (failure) throw failure;
  }

  /** Goes on with the search for the reachable states, to its end or for `effort`. */
  *search(effort: number = UNLIMITED): Slices {
    const { meter, reachability } = this;
    const { bdd } = this.machine;
    if (this.forwardFailure) throw this.forwardFailure;
    const end = bdd.effort + effort;
    while (!reachability.converged && bdd.effort < end) {
      meter.activity = 'Finding the reachable states';
      const pause = Date.now() + MILLISECONDS_IN_A_SLICE;
      meter.within(end - bdd.effort, () => {
        while (bdd.effort < end && reachability.advance()) {
          this.onIteration();
          if (Date.now() > pause) break;
        }
      });
      meter.checkTime();
      yield;
    }
  }

  private *tryToSearch(effort: number): Slices {
    try {
      yield* this.search(effort);
    } catch (error) {
      if (!(error instanceof MemoryLimitError)) throw error;
      this.forwardFailure = error;
    }
  }

  private attempt({ goal, activity, settle }: Task, effort: number): boolean {
    const { meter, reachability, traces } = this;
    meter.activity = activity;
    meter.checkTime();
    return meter.within(effort, () => settle(goal({ ctl: this.ctl, reachability, traces })));
  }
}

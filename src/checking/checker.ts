import { MemoryLimitError } from '../bdd';
import type { Machine } from '../symbolic/machine';
import { Ctl } from './ctl';
import type { Context, Goal, Outcome } from './goals';
import { finish, type Meter, type Slices } from './meter';
import { Reachability } from './reachability';

export interface Task {
  readonly goal: Goal;
  readonly activity: string;
  readonly traces: boolean;
  /** For a goal that cannot be tried without the reachable states, or must not use them. */
  readonly direction?: 'forward' | 'backward';
  /** The answer, if another task has found it. */
  readonly known?: () => Outcome | undefined;
  readonly settle: (outcome: Outcome) => void;
}

/** What the checkers of one model learn from each other. */
export interface Experience {
  /** The budget within which the last goal was decided, if that was done without the reachable states. */
  backwardBudget?: number;
  /** Whether the reachable states are wanted for their own sake, and no one is waiting for the verdicts alone. */
  willCount?: boolean;
}

const FIRST_BUDGET = 20_000;
/** Most models are far easier within their reachable states, so that search gets the larger share. */
const FORWARD_SHARE = 3;
const SHARE_BEFORE_A_COUNT = 12;
const UNLIMITED = Number.POSITIVE_INFINITY;

/**
 * Decides goals on one machine. The search for the reachable states and attempts without them take turns under
 * doubling budgets, so no verdict waits for a search that it does not need.
 */
export class Checker {
  readonly reachability: Reachability;
  private budget = FIRST_BUDGET;
  private searchedFor = 0;
  private overAll?: Ctl;
  private overReachable?: Ctl;
  private forwardFailure?: MemoryLimitError;
  private readonly selfSearching = new Set<Goal>();
  private readonly tooLargeBackwards = new Set<Task>();

  constructor(
    readonly machine: Machine,
    private readonly meter: Meter,
    private readonly experience: Experience = {},
  ) {
    this.reachability = new Reachability(machine, meter);
  }

  /** Over the reachable states if they are known. */
  get ctl(): Ctl {
    return this.reachability.outcome ? this.ctlOverReachable : this.ctlOverAll;
  }

  get ctlOverAll(): Ctl {
    this.overAll ??= new Ctl(this.machine, this.machine.states);
    return this.overAll;
  }

  /** Finishes the search if need be. */
  get ctlOverReachable(): Ctl {
    finish(this.reachability.findStates());
    this.overReachable ??= new Ctl(this.machine, this.reachability.states as number);
    return this.overReachable;
  }

  dispose(): void {
    this.reachability.dispose();
    this.machine.dispose();
  }

  /**
   * Settles tasks and takes them off `pending`, until none is left or `effort` is spent. One that runs out of memory
   * both ways is taken off, and its error thrown.
   */
  *decide(pending: Task[], effort: number = UNLIMITED): Slices {
    const { reachability } = this;
    const { bdd } = this.machine;
    const end = bdd.effort + effort;
    while (pending.length > 0 && bdd.effort < end) {
      const task = pending[0];
      const { backwardBudget } = this.experience;
      // Where backward search has just worked, it goes first and gets the larger share.
      if (backwardBudget && backwardBudget * 4 > this.budget && !task.direction)
        this.searchedFor = this.budget = backwardBudget * 4;
      const needsNoSearch = task.direction === 'backward' || this.selfSearching.has(task.goal);
      if (!needsNoSearch) yield* this.search();
      const mustWait = (task.direction === 'forward' && !task.goal.isSafety) || this.tooLargeBackwards.has(task);
      const isLastResort = reachability.outcome !== undefined || this.forwardFailure !== undefined || needsNoSearch;
      pending.shift();
      if (!reachability.outcome && this.forwardFailure && (mustWait || task.direction === 'forward'))
        throw this.forwardFailure;
      try {
        const allowed = isLastResort ? end - bdd.effort : this.budget;
        if ((mustWait && !reachability.outcome) || !this.attempt(task, allowed)) {
          pending.push(task);
          if (!isLastResort) this.budget *= 2;
        }
      } catch (error) {
        if (!(error instanceof MemoryLimitError) || isLastResort) throw error;
        this.tooLargeBackwards.add(task);
        pending.push(task);
      }
      yield;
    }
  }

  private get forwardShare(): number {
    if (this.experience.backwardBudget) return 1 / FORWARD_SHARE;
    return this.experience.willCount ? SHARE_BEFORE_A_COUNT : FORWARD_SHARE;
  }

  private *search(): Slices {
    if (this.searchedFor >= this.budget || this.forwardFailure) return;
    this.searchedFor = this.budget;
    try {
      yield* this.reachability.findStates(this.budget * this.forwardShare);
    } catch (error) {
      if (!(error instanceof MemoryLimitError)) throw error;
      this.forwardFailure = error;
    }
  }

  private attempt({ goal, activity, traces, direction, settle }: Task, effort: number): boolean {
    const { meter, reachability } = this;
    meter.activity = activity;
    meter.checkTime();
    let outcome: Outcome | undefined;
    const before = this.machine.bdd.effort;
    meter.within(effort, () => {
      const ctl = (): Ctl => (direction === 'backward' ? this.ctlOverAll : this.ctl);
      const searchesItself = (): void => void this.selfSearching.add(goal);
      const context: Context = { machine: this.machine, ctl, reachability, traces, direction, searchesItself };
      outcome = goal.decide(context);
    });
    const spent = this.machine.bdd.effort - before;
    if (outcome && reachability.outcome) this.experience.backwardBudget = undefined;
    else if (outcome && spent > FIRST_BUDGET)
      this.experience.backwardBudget = Math.max(spent, this.experience.backwardBudget ?? 0);
    if (outcome) settle(outcome);
    return outcome !== undefined;
  }
}

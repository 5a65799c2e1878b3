// Turns within a group: between its forward search and attempts without it.
import { type Answer, type Engine, type ForwardSearch, INTERRUPTED, type Slices, type Task } from '../engines/engine';
import { isLimit, type Limits } from '../model/limits';
import { findStates } from './search-turns';
import { TUNING } from './tuning';

/** What the groups of one model learn from each other. */
export interface SearchStatistics {
  /** The effort in which the last question was decided, if that was done without the reachable states. */
  attemptEffort?: number;
  /** Whether the reachable states are wanted for their own sake, and no one is waiting for the verdicts alone. */
  readonly willCount: boolean;
}

/** One engine's task on one question. */
export interface Entry {
  readonly task: Task;
  readonly activity: string;
  /** False once the answer has come from elsewhere. */
  isWanted(): boolean;
  /** Called if a limit ends the task. */
  drop(): void;
  /** `effort` is what the successful attempt took. */
  settle(answer: Answer, effort: number): Slices;
}

/**
 * The tasks that share a forward search, or those of an engine that has none. The search and attempts without it take turns under
 * doubling budgets, so no verdict waits for a search that it does not need.
 */
export class Group {
  private readonly pending: Entry[] = [];
  /** Whether it is building what the search needs. */
  isPreparing = false;
  private attempted?: Entry;
  private budget = TUNING.firstAttempt;
  private searchedFor = 0;
  private searchFailure?: Error;
  private readonly tooLargeWithoutSearch = new Set<Entry>();

  constructor(
    private readonly engine: Engine,
    private readonly search: ForwardSearch | undefined,
    private readonly statistics: SearchStatistics,
    private readonly limits: Limits,
  ) {}

  get isDone(): boolean {
    while (this.pending.length > 0 && !this.pending[0].isWanted()) this.pending.shift();
    return this.pending.length === 0;
  }

  /** Whether the work under way has lost its purpose, because the answers have come from elsewhere. */
  get isWorkingInVain(): boolean {
    return this.attempted ? !this.attempted.isWanted() : !this.pending.some((entry) => entry.isWanted());
  }

  add(entry: Entry): void {
    this.pending.push(entry);
  }

  /** Settles entries until none is left or `effort` is spent. One that runs out of memory both ways is dropped, and its error thrown. */
  *takeTurn(effort: number): Slices {
    const { engine, search } = this;
    if (this.isDone) return;
    this.attempted = undefined;
    this.prepare();
    const end = engine.effort + effort;
    while (!this.isDone && engine.effort < end) {
      const entry = this.pending[0];
      const { useOfSearch = 'none' } = entry.task;
      if (useOfSearch === 'helpful') this.followSuccess();
      if (search && useOfSearch !== 'none') yield* this.searchOn(search);
      if (!entry.isWanted()) continue;
      this.pending.shift();
      const isComplete = search?.isComplete ?? false;
      const mustWait = !isComplete && (useOfSearch === 'completion' || this.tooLargeWithoutSearch.has(entry));
      const isLastResort = isComplete || this.searchFailure !== undefined || useOfSearch === 'none';
      const before = engine.effort;
      let answer: Answer | undefined;
      this.attempted = entry;
      try {
        if (this.searchFailure && !isComplete && (mustWait || useOfSearch === 'progress')) throw this.searchFailure;
        if (!mustWait) answer = yield* this.attempt(entry, isLastResort ? end - before : this.budget);
        if (!answer && !isLastResort) this.budget *= 2;
      } catch (error) {
        if (error === INTERRUPTED) {
          this.pending.unshift(entry);
          throw error;
        }
        if (!isLimit(error, 'memory-limit') || isLastResort) {
          entry.drop();
          throw error;
        }
        this.tooLargeWithoutSearch.add(entry);
      }
      this.attempted = undefined;
      if (!answer) this.pending.push(entry);
      else if (entry.isWanted()) yield* this.settle(entry, answer, engine.effort - before);
    }
  }

  private prepare(): void {
    this.isPreparing = true;
    try {
      this.search?.prepare();
    } catch (error) {
      if (error !== INTERRUPTED) for (const entry of this.pending.splice(0)) entry.drop();
      throw error;
    } finally {
      this.isPreparing = false;
    }
  }

  private attempt({ task, activity }: Entry, effort: number): Slices<Answer | undefined> {
    this.limits.activity = activity;
    this.limits.checkTime();
    return task.decide(effort);
  }

  private settle(entry: Entry, answer: Answer, effort: number): Slices {
    const { statistics } = this;
    if (this.search?.isComplete) statistics.attemptEffort = undefined;
    else if (this.search && effort > TUNING.firstAttempt)
      statistics.attemptEffort = Math.max(effort, statistics.attemptEffort ?? 0);
    return entry.settle(answer, effort);
  }

  /** Where an attempt without the search has just worked, the next goes first. */
  private followSuccess(): void {
    const wanted = (this.statistics.attemptEffort ?? 0) * TUNING.marginAfterSuccess;
    if (wanted > this.budget) this.searchedFor = this.budget = wanted;
  }

  private *searchOn(search: ForwardSearch): Slices {
    if (this.searchedFor >= this.budget || this.searchFailure) return;
    this.searchedFor = this.budget;
    const { attemptEffort, willCount } = this.statistics;
    const usual = willCount ? TUNING.forwardShareBeforeACount : TUNING.forwardShare;
    try {
      yield* findStates(this.engine, search, this.budget * (attemptEffort ? 1 / TUNING.forwardShare : usual));
    } catch (error) {
      if (!isLimit(error, 'memory-limit')) throw error;
      this.searchFailure = error;
    }
  }
}

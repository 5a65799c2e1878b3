import type { Limits } from '../../model/limits';
import type { Model } from '../../model/model';
import {
  type Answer,
  type Counterexample,
  type Engine,
  inOneSlice,
  type Question,
  type Slices,
  type Task,
} from '../engine';
import { type Decision, procedureFor } from './questions';
import type { SatMethod } from './safety';
import { SolverPool } from './solver-pool';
import { TUNING } from './tuning';

class SatTask implements Task {
  private work?: Slices<Decision>;
  private decision?: Decision;

  constructor(
    private readonly engine: SatEngine,
    private readonly begin: () => Slices<Decision>,
  ) {}

  *decide(effort: number): Slices<Answer | undefined> {
    const { engine } = this;
    const { open } = engine;
    open.delete(this);
    if (open.size >= TUNING.mostOpenQuestions) [...open].at(-1)?.dispose();
    open.add(this);
    this.work ??= this.begin();
    for (const end = engine.effort + effort; engine.effort < end; yield) {
      engine.limits.checkTime();
      const step = this.work.next();
      if (!step.done) continue;
      this.decision = step.value;
      open.delete(this);
      return step.value.answer;
    }
    return undefined;
  }

  findCounterexample(): Slices<Counterexample | undefined> {
    return inOneSlice(() => this.decision?.counterexample?.());
  }

  /** Gives its solvers back. A later attempt starts afresh. */
  dispose(): void {
    this.work?.return({ answer: { verdict: 'unknown' } });
    this.work = undefined;
    this.engine.open.delete(this);
  }
}

export interface SatOptions {
  /** Absent for all three in turns. */
  readonly method?: SatMethod;
  readonly bound?: number;
  /** Its part of the memory limit, and its turn's length beside the other engines'. */
  readonly memoryShare: number;
  readonly turnShare?: number;
}

/** Bounded checking, k-induction and IC3. The model must have an initial state. */
export class SatEngine implements Engine {
  /** The tasks that hold solvers. */
  readonly open = new Set<SatTask>();
  readonly turnShare: number;
  private readonly pool: SolverPool;

  constructor(
    private readonly whole: Model,
    readonly limits: Limits,
    private readonly options: SatOptions,
  ) {
    this.pool = new SolverPool(limits.bytesLeft * options.memoryShare, limits.megabytes);
    this.turnShare = options.turnShare ?? 1;
  }

  get effort(): number {
    return Math.floor(this.pool.steps / TUNING.stepsInAnEffort);
  }

  takes(question: Question): boolean {
    return procedureFor(this.whole, question) !== undefined;
  }

  start(model: Model, question: Question, wantsShortest: boolean): Task | undefined {
    const { method, bound = TUNING.defaultBound } = this.options;
    const procedure = procedureFor(model, question);
    const setting = {
      model,
      pool: this.pool,
      plan: { method, bound, wantsShortest },
      variableCount: this.whole.variables.length,
    };
    return procedure && new SatTask(this, () => procedure(setting));
  }
}

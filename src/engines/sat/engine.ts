import { constant } from '../../model/build';
import { Allowance, type Limits } from '../../model/limits';
import type { Model } from '../../model/model';
import type { Engine, Question, Slices, Task } from '../engine';
import { ResumableTask } from '../resumable';
import { findShortestRun } from './bounded';
import { procedureFor } from './questions';
import type { Plan } from './safety';
import { SolverPool } from './solver-pool';
import { translateInvariant } from './translation';
import { TUNING } from './tuning';

export interface SatOptions extends Partial<Omit<Plan, 'wantsShortest'>> {
  /** The most that it may take of the memory limit. */
  readonly memoryShare: number;
}

/** Bounded checking, k-induction and IC3. The model must have an initial state. */
export class SatEngine implements Engine {
  readonly open = new Set<Task>();
  readonly mostOpen = TUNING.mostOpenQuestions;
  private readonly pool: SolverPool;

  constructor(
    private readonly whole: Model,
    readonly limits: Limits,
    private readonly options: SatOptions,
  ) {
    this.pool = new SolverPool(new Allowance(limits, options.memoryShare));
  }

  get effort(): number {
    return Math.floor(this.pool.steps / TUNING.stepsInAnEffort);
  }

  takes(question: Question): boolean {
    return procedureFor(this.whole, question) !== undefined;
  }

  *hasInitialState(): Slices<boolean> {
    const start = { ...this.whole, transitions: [], interleaving: undefined };
    const { system } = translateInvariant(start, constant(false, start.instances[0].span));
    return (
      (yield* findShortestRun(system, this.pool, { lastCycle: 0, mostGates: Infinity }, { cleared: 0 })) !== undefined
    );
  }

  start(model: Model, question: Question, wantsShortest: boolean): Task | undefined {
    const { bound = TUNING.defaultBound } = this.options;
    const procedure = procedureFor(model, question);
    const setting = {
      model,
      pool: this.pool,
      plan: { ...this.options, bound, wantsShortest },
      variableCount: this.whole.variables.length,
    };
    return procedure && new ResumableTask(this, () => procedure(setting));
  }
}

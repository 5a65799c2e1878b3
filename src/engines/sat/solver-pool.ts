import { type Allowance, memoryLimitError } from '../../model/limits';
import { type Query, Solver } from '../../sat';
import type { Slices } from '../engine';
import { TUNING } from './tuning';

/** The solvers of one engine, their steps and their memory. Each takes gigabytes of addresses, so they are reused. */
export class SolverPool {
  steps = 0;
  private nextPause = TUNING.stepsInASlice;
  private readonly free: Solver[] = [];

  constructor(readonly memory: Allowance) {}

  take(): Solver {
    try {
      return this.free.pop() ?? new Solver((bytes) => this.memory.allocate(bytes));
    } catch (error) {
      throw error instanceof RangeError ? memoryLimitError(this.memory.limits.megabytes) : error;
    }
  }

  giveBack(solver: Solver): void {
    solver.reset();
    this.free.push(solver);
  }

  *spend(steps: number): Slices {
    if (this.isPauseDueAfter(steps)) yield;
  }

  private isPauseDueAfter(steps: number): boolean {
    this.steps += steps;
    if (this.steps < this.nextPause) return false;
    this.nextPause = this.steps + TUNING.stepsInASlice;
    return true;
  }

  /** Whether the query is satisfiable, or undefined past `budget`. */
  *solve(solver: Solver, query: Query, budget: number = Number.POSITIVE_INFINITY): Slices<boolean | undefined> {
    let counted = solver.steps - TUNING.stepsOfAQuery;
    const end = solver.steps + budget;
    solver.begin(query);
    for (;;) {
      const answer = solver.search(TUNING.stepsInASlice);
      const { steps } = solver;
      if (this.isPauseDueAfter(steps - counted)) yield;
      counted = steps;
      if (answer !== undefined || steps > end) return answer;
    }
  }
}

import { Roots } from '../../bdd';
import type { Expression } from '../../model/expression';
import type { Formula } from '../../model/formula';
import type { Model } from '../../model/model';
import { isLinear } from '../../model/model';
import { noteShortCut } from '../../model/short-cuts';
import { branchingFormOf } from '../../transforms/common-fragment';
import { needsTableau, productWithTableau, recurrencesInPlaceOfTableau } from '../../transforms/tableau';
import type { Answer, Counterexample, Engine, Question, Slices, Task } from '../engine';
import { inOneSlice } from '../engine';
import { Checker } from './checker';
import { computeGoal } from './goals/compute';
import { ctlGoal } from './goals/ctl';
import { deadlockGoal } from './goals/deadlock';
import { noFairPathGoal } from './goals/fair-paths';
import type { Goal, Outcome } from './goals/goal';
import { hazardGoal } from './goals/hazards';
import { invariantGoal } from './goals/invariant';
import { linearGoal } from './goals/linear';
import type { Direction } from './image/schedule';
import type { SymbolicModel } from './symbolic-model';

/** Attempts at a goal. Each starts anew, but finds the kernel's cache, the memo and the forward search as they were. */
class BddTask implements Task {
  /** What the counterexample will be read from. */
  private refutation?: { readonly outcome: Outcome; readonly roots: Roots };

  constructor(
    private readonly symbolic: SymbolicModel,
    readonly search: Checker,
    private readonly goal: Goal,
    private readonly wantsPath: boolean,
    private readonly onDispose: () => void,
  ) {}

  get useOfSearch(): Task['useOfSearch'] {
    return this.goal.useOfSearch ?? 'helpful';
  }

  decide(effort: number): Slices<Answer | undefined> {
    return inOneSlice(() => this.attempt(effort));
  }

  private attempt(effort: number): Answer | undefined {
    const { search: checker, wantsPath } = this;
    const { bdd, meter } = this.symbolic;
    const roots = new Roots(bdd, checker.machine.roots);
    try {
      const [outcome, handles = []] =
        meter.within(effort, () => bdd.capturing(() => this.goal.decide({ checker, roots, wantsPath }))) ?? [];
      if (outcome?.findPath && wantsPath) {
        roots.track(() => handles);
        this.refutation = { outcome, roots };
      }
      return outcome && { verdict: outcome.holds ? 'true' : 'false', vacuous: outcome.vacuous, value: outcome.value };
    } finally {
      if (!this.refutation) roots.release();
    }
  }

  findCounterexample(effort: number): Slices<Counterexample | undefined> {
    return inOneSlice(() => {
      const path = this.symbolic.meter.within(effort, () => this.refutation?.outcome.findPath?.());
      return path && { path: path.toPath(), reason: path.reason };
    });
  }

  dispose(): void {
    this.refutation?.roots.release();
    this.onDispose();
  }
}

/** Symbolic model checking: CTL, LTL by a tableau, invariants and the rest, by fixpoints on BDDs. */
export class BddEngine implements Engine {
  private readonly checkers = new Map<Model, { readonly checker: Checker; users: number }>();

  /** `direction` is the way in which invariants are checked, where the user has chosen one. */
  constructor(
    readonly symbolic: SymbolicModel,
    private readonly direction?: Direction,
  ) {}

  get effort(): number {
    return this.symbolic.effort;
  }

  set onPause(listener: (() => boolean) | undefined) {
    this.symbolic.onPause = listener;
  }

  /** The checker of the whole model, which lasts as long as the engine. */
  get whole(): Checker {
    return this.checkerOf(this.symbolic.model);
  }

  /** The checker that tasks on this model use. From now on it outlasts them. */
  checkerOf(model: Model): Checker {
    const entry = this.entryOf(model);
    entry.users = Number.POSITIVE_INFINITY;
    return entry.checker;
  }

  start(model: Model, question: Question, wantsCounterexample: boolean): Task | undefined {
    const { symbolic } = this;
    const { formula } = question;
    if (isLinear(question) && needsTableau(model, formula as Formula)) {
      const own = this.productChecker(model, formula as Formula);
      return new BddTask(symbolic, own, noFairPathGoal(), wantsCounterexample, () => own.dispose());
    }
    const goal = this.goalOf(model, question);
    if (!goal) return undefined;
    const entry = this.entryOf(model);
    entry.users++;
    return new BddTask(symbolic, entry.checker, goal, wantsCounterexample, () => {
      if (--entry.users > 0) return;
      entry.checker.dispose();
      this.checkers.delete(model);
    });
  }

  /** The checker of this model, if its relation has been built. */
  builtFor(model: Model): Checker | undefined {
    const checker = this.checkers.get(model)?.checker;
    return checker?.isBuilt ? checker : undefined;
  }

  private productChecker(model: Model, formula: Formula): Checker {
    const { symbolic } = this;
    const product = (): Model => productWithTableau(model, formula, (i) => symbolic.encoding.auxiliary(i));
    return new Checker(symbolic, product, () => this.builtFor(model)?.reachability.states);
  }

  private entryOf(model: Model): { readonly checker: Checker; users: number } {
    const users = model === this.symbolic.model ? Number.POSITIVE_INFINITY : 0;
    const entry = this.checkers.get(model) ?? { checker: new Checker(this.symbolic, () => model), users };
    this.checkers.set(model, entry);
    return entry;
  }

  private goalOf(model: Model, { kind, formula }: Question): Goal | undefined {
    if (kind === 'deadlock') return deadlockGoal;
    if (kind === 'hazard') return hazardGoal();
    if (!formula) return undefined;
    if (kind === 'invar') return invariantGoal(formula.expression as Expression, this.direction);
    if (kind === 'compute') return computeGoal(formula);
    if (!isLinear({ kind })) return ctlGoal(formula);
    const recurrences = recurrencesInPlaceOfTableau(model, formula);
    noteShortCut(recurrences ? 'LTL without a tableau' : 'LTL as CTL');
    return recurrences
      ? noFairPathGoal(recurrences)
      : linearGoal(branchingFormOf(model, formula) as Formula, () => this.productChecker(model, formula));
  }
}

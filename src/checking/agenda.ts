import { type BddManager, FALSE, MemoryLimitError } from '../bdd';
import type { Formula } from '../model/formula';
import { shapeOf } from '../model/isomorphism';
import type { Model } from '../model/model';
import { LimitError } from '../model/problem';
import type { Path } from '../model/replay';
import { counterexampleModel } from '../model/tableau';
import type { Encoding } from '../symbolic/encoding';
import { initialStates, Machine } from '../symbolic/machine';
import type { Methods } from '../symbolic/methods';
import { Checker, type Experience, type Task } from './checker';
import type { Outcome } from './goals';
import type { Meter, Slices } from './meter';
import type { PathBuilder } from './path-builder';
import type { SearchOutcome } from './reachability';
import { type Needs, Slicer } from './slicer';

/** A task, and what it depends on. */
export interface Question extends Task, Needs {
  /** What is asked, so that a question of the same shape can share the answer. */
  readonly subject?: { readonly kind: string; readonly formula: Formula };
}

export interface Purpose {
  /** Whether the reachable states will be counted after the verdicts. */
  readonly counts: boolean;
  /** Whether a user waits for the verdicts, and will look at the whole model's states. */
  readonly isWatched: boolean;
}

interface Group {
  readonly open: () => Checker;
  readonly pending: Task[];
  checker?: Checker;
}

const FIRST_TURN = 4_000_000;
const UNLIMITED = Number.POSITIVE_INFINITY;

/** Gives each question the smallest machine that answers it, and lets the machines take turns. */
export class Agenda {
  readonly bdd: BddManager;
  readonly slicer: Slicer;
  /** Called when the whole model's machine has been built. */
  onWhole: (checker: Checker) => void = () => {};
  /** How many cones of influence have been used. */
  conesUsed = 0;
  private readonly answersByShape = new Map<string, Outcome>();
  private readonly experience: Experience;
  private wholeChecker?: Checker;
  private coreChecker?: Checker;
  private adopted?: SearchOutcome;
  private initialStateExists?: boolean;

  constructor(
    readonly model: Model,
    readonly encoding: Encoding,
    readonly methods: Methods,
    readonly meter: Meter,
    private readonly purpose: Purpose,
  ) {
    this.bdd = encoding.bdd;
    this.slicer = new Slicer(model, methods, !purpose.isWatched);
    this.experience = { willCount: purpose.counts && !purpose.isWatched };
  }

  /** The whole model's checker, built when it is first needed. */
  get whole(): Checker {
    if (!this.wholeChecker) {
      this.wholeChecker = this.build(this.model);
      this.wholeChecker.reachability.outcome = this.adopted;
      this.onWhole(this.wholeChecker);
    }
    return this.wholeChecker;
  }

  get hasInitialState(): boolean {
    const { bdd, model } = this;
    const isAssigned = [...model.initial, ...model.invariants].every(
      ({ expression }) => expression.operator === 'assign',
    );
    this.initialStateExists ??= isAssigned || bdd.discarding(() => initialStates(this.encoding, model) !== FALSE);
    return this.initialStateExists;
  }

  /** The checker that counts the states: the core's if there is one, and otherwise the whole model's. */
  get main(): Checker {
    const { core } = this.slicer;
    if (!core) return this.whole;
    this.coreChecker ??= this.build(this.slicer.slice(core));
    return this.coreChecker;
  }

  get mainIfBuilt(): Checker | undefined {
    return this.coreChecker ?? this.wholeChecker;
  }

  /** The whole model's reachable states, if they have been found or adopted. */
  get knownStates(): SearchOutcome | undefined {
    return this.wholeChecker?.reachability.outcome ?? this.adopted;
  }

  /** Takes the whole model's reachable states from an earlier check, before any question is asked. */
  adopt(outcome: SearchOutcome): void {
    this.bdd.keep(outcome.states);
    this.adopted = outcome;
  }

  /** Settles the questions, or as many as `effort` allows. A limit of memory or size is thrown once the others are done. */
  *decide(questions: readonly Question[], effort: number = UNLIMITED): Slices {
    const { bdd } = this;
    const end = bdd.effort + effort;
    const groups = new Set(this.group(questions));
    let failure: Error | undefined;
    const close = (group: Group): void => {
      if (group.checker !== this.wholeChecker && group.checker !== this.coreChecker) group.checker?.dispose();
      groups.delete(group);
    };
    try {
      for (let turn = FIRST_TURN; groups.size > 0 && bdd.effort < end; turn *= 4) {
        for (const group of groups) {
          try {
            for (let known = group.pending[0]?.known?.(); known; known = group.pending[0]?.known?.())
              group.pending.shift()?.settle(known);
            if (group.pending.length === 0) {
              close(group);
              continue;
            }
            group.checker ??= group.open();
            yield* group.checker.decide(group.pending, Math.min(groups.size > 1 ? turn : UNLIMITED, end - bdd.effort));
          } catch (error) {
            const isOwnLimit =
              error instanceof MemoryLimitError || (error instanceof LimitError && error.code === 'size-limit');
            if (!isOwnLimit) throw error;
            failure = error;
            if (!group.checker) close(group);
          }
          if (group.pending.length === 0) close(group);
        }
      }
    } finally {
      for (const group of groups) close(group);
    }
    if (failure) throw failure;
  }

  /** Whether a path must be extended to the whole model, which is work of its own. */
  isPartial(path: PathBuilder): boolean {
    return (
      path.machine.model.variables.filter(({ index }) => index < this.model.variables.length).length <
      this.model.variables.length
    );
  }

  /** A path of a cone or a product as a replayed run of the whole model; undefined if its loop is too long to close. */
  conclude(path: PathBuilder): Path | undefined {
    const run = this.isPartial(path) ? this.bdd.discarding(() => path.extendTo(this.whole.machine)) : path;
    return run?.finish(this.model, this.encoding);
  }

  private build(model: Model): Checker {
    this.meter.activity = 'Building the transition relation';
    return new Checker(new Machine(this.bdd, model, this.methods, this.encoding), this.meter, this.experience);
  }

  private group(questions: readonly Question[]): Group[] {
    const { slicer } = this;
    const groups = new Map<string | Question, Group>();
    const { own, shared } = slicer.assign(
      questions,
      this.mainIfBuilt?.reachability.outcome ? 'known' : this.purpose.counts ? 'wanted' : undefined,
    );
    const fitsCore = slicer.isInCore(questions);
    for (const [i, question] of questions.entries()) {
      const { tableau, subject } = question;
      const cone = own[i] ?? (tableau ? undefined : shared);
      const key = tableau ? question : (cone?.map(({ index }) => index).join() ?? 'whole');
      const open = (): Checker => {
        if (!cone && !tableau) return fitsCore ? this.main : this.whole;
        if (cone && cone.length > 0) this.conesUsed++;
        const slice = cone ? slicer.slice(cone) : this.model;
        return this.build(
          tableau ? counterexampleModel(slice, tableau, (index) => this.encoding.auxiliary(index)) : slice,
        );
      };
      const shape = own[i] && subject && shapeOf(slicer.slice(own[i]), subject.formula);
      const task: Task = shape ? this.sharing(question, `${subject.kind}\n${shape}`) : question;
      if (!groups.get(key)?.pending.push(task)) groups.set(key, { open, pending: [task] });
    }
    return [...groups.values()];
  }

  /** A trace speaks of its own cone's variables, so only an answer without one is passed on. */
  private sharing(question: Question, shape: string): Task {
    const settle = (outcome: Outcome): void => {
      if (!outcome.path && (outcome.holds || !question.traces)) this.answersByShape.set(shape, outcome);
      question.settle(outcome);
    };
    return { ...question, settle, known: () => this.answersByShape.get(shape) };
  }
}

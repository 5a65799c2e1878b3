import { type BddManager, FALSE, MemoryLimitError } from '../bdd';
import { Cones } from '../model/cone';
import type { Expression } from '../model/expression';
import type { Formula } from '../model/formula';
import { shapeOf } from '../model/isomorphism';
import type { Model } from '../model/model';
import { LimitError } from '../model/problem';
import type { Path } from '../model/replay';
import { counterexampleModel } from '../model/tableau';
import type { Variable } from '../model/variable';
import { bitCount, type Encoding } from '../symbolic/encoding';
import { initialStates, Machine } from '../symbolic/machine';
import type { Methods } from '../symbolic/methods';
import { Checker, type Experience, type Task } from './checker';
import type { Outcome } from './goals';
import type { Meter, Slices } from './meter';
import type { PathBuilder } from './path-builder';

/** A task, and what it depends on. */
export interface Question extends Task {
  /** Absent if it needs the whole model. */
  readonly reads?: readonly Expression[];
  /** What is asked, so that a question of the same shape can share the answer. */
  readonly subject?: { readonly kind: string; readonly formula: Formula };
  /** An LTL formula: the task is about the product with its tableau. */
  readonly tableau?: Formula;
}

type Cone = readonly Variable[];

interface Group {
  readonly model: () => Model;
  readonly pending: Task[];
  checker?: Checker;
}

/** On a model this small, a cone saves less than it costs. */
const FEWEST_BITS_FOR_CONES = 32;
const LARGEST_OWN_CONE = 0.5;
const LARGEST_SHARED_CONE = 0.95;
/** After this many large cones in a row, the rest are taken to be large too. */
const MOST_MISSES = 12;
const FIRST_TURN = 4_000_000;
const UNLIMITED = Number.POSITIVE_INFINITY;

/** Gives each question the smallest machine that answers it, and lets the machines take turns. */
export class Agenda {
  readonly bdd: BddManager;
  readonly cones: Cones;
  /** Called when the whole model's machine has been built. */
  onWhole: (checker: Checker) => void = () => {};
  /** How many cones of influence have been used. */
  conesUsed = 0;
  private readonly answersByShape = new Map<string, Outcome>();
  readonly experience: Experience = {};
  private wholeChecker?: Checker;
  private initialStateExists?: boolean;

  constructor(
    readonly model: Model,
    readonly encoding: Encoding,
    readonly methods: Methods,
    readonly meter: Meter,
  ) {
    this.bdd = encoding.bdd;
    this.cones = new Cones(model);
  }

  /** The whole model's checker, built when it is first needed. */
  get whole(): Checker {
    if (!this.wholeChecker) {
      this.wholeChecker = this.build(this.model);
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

  get wholeIfBuilt(): Checker | undefined {
    return this.wholeChecker;
  }

  /** Settles the questions, or as many as `effort` allows. A limit of memory or size is thrown once the others are done. */
  *decide(questions: readonly Question[], effort: number = UNLIMITED): Slices {
    const { bdd } = this;
    const end = bdd.effort + effort;
    const groups = new Set(this.group(questions));
    let failure: Error | undefined;
    const close = (group: Group): void => {
      if (group.checker !== this.wholeChecker) group.checker?.dispose();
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
            const model = group.checker?.machine.model ?? group.model();
            group.checker ??= model === this.model ? this.whole : this.build(model);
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

  /** The variables that some expressions depend on, unless they are more than `share` of the model's bits. */
  private coneOf(reads: readonly Expression[], share: number): Cone | undefined {
    let room = share * this.encoding.stateBits.length;
    return this.cones.variablesOf(reads, (variable) => {
      room -= variable.role === 'input' ? 0 : bitCount(variable);
      return room < 0;
    });
  }

  /** A question with a small cone gets its own. The others share one, since they can then share a search. */
  private conesOf(questions: readonly Question[]): { own: (Cone | undefined)[]; shared?: Cone } {
    const { search = 'auto', relation = 'auto' } = this.methods;
    if (this.encoding.stateBits.length < FEWEST_BITS_FOR_CONES || search !== 'auto' || relation !== 'auto')
      return { own: [] };
    const isSearched = this.wholeChecker?.reachability.outcome !== undefined;
    let misses = 0;
    const own = questions.map(({ reads, tableau }) => {
      if (!reads || (!tableau && (isSearched || misses >= MOST_MISSES))) return undefined;
      const cone = this.coneOf(reads, tableau ? LARGEST_SHARED_CONE : LARGEST_OWN_CONE);
      misses = cone ? 0 : misses + 1;
      return cone;
    });
    const others = questions.filter(({ tableau }, i) => !own[i] && !tableau);
    const mayShare =
      !isSearched && !this.experience.willCount && others.length > 0 && others.every(({ reads }) => reads);
    const shared = mayShare
      ? this.coneOf(
          others.flatMap(({ reads }) => reads ?? []),
          LARGEST_SHARED_CONE,
        )
      : undefined;
    return { own, shared };
  }

  private group(questions: readonly Question[]): Group[] {
    const groups = new Map<string | Question, Group>();
    const cones = this.conesOf(questions);
    for (const [i, question] of questions.entries()) {
      const cone = cones.own[i] ?? (question.tableau ? undefined : cones.shared);
      const key = question.tableau ? question : (cone?.map(({ index }) => index).join() ?? 'whole');
      const model = (): Model => {
        if (cone && cone.length > 0) this.conesUsed++;
        const slice = cone ? this.cones.slice(cone) : this.model;
        return question.tableau
          ? counterexampleModel(slice, question.tableau, (index) => this.encoding.auxiliary(index))
          : slice;
      };
      const isAlone = cone && cone !== cones.shared && question.subject;
      const shape = isAlone && shapeOf(this.cones.slice(cone), question.subject.formula);
      const task: Task = shape ? this.sharing(question, `${question.subject?.kind}\n${shape}`) : question;
      if (!groups.get(key)?.pending.push(task)) groups.set(key, { model, pending: [task] });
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

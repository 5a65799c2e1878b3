import { type BddManager, FALSE, MemoryLimitError } from '../bdd';
import { Cones } from '../model/cone';
import type { Expression } from '../model/expression';
import type { Formula } from '../model/formula';
import type { Model } from '../model/model';
import type { Path } from '../model/replay';
import { counterexampleModel } from '../model/tableau';
import type { Variable } from '../model/variable';
import { bitCount, type Encoding } from '../symbolic/encoding';
import { initialStates, Machine } from '../symbolic/machine';
import type { Methods } from '../symbolic/methods';
import { Checker, type Task } from './checker';
import type { Meter, Slices } from './meter';
import type { PathBuilder } from './path-builder';

/** A task, and what it depends on. */
export interface Question extends Task {
  /** Absent if it needs the whole model. */
  readonly reads?: readonly Expression[];
  /** An LTL formula: the task is about the product with its tableau. */
  readonly tableau?: Formula;
}

interface Group {
  readonly model: () => Model;
  readonly pending: Task[];
  checker?: Checker;
}

/** On a model this small, a cone saves less than it costs. */
const FEWEST_BITS_FOR_CONES = 32;
const LARGEST_CONE = 0.6;
const FIRST_TURN = 4_000_000;
const UNLIMITED = Number.POSITIVE_INFINITY;

function bitsIn(variables: readonly Variable[]): number {
  return variables.reduce((sum, variable) => sum + (variable.role === 'input' ? 0 : bitCount(variable)), 0);
}

/** Gives each question the smallest machine that answers it, and lets the machines take turns. */
export class Agenda {
  readonly bdd: BddManager;
  readonly cones: Cones;
  /** Called when the whole model's machine has been built. */
  onWhole: (checker: Checker) => void = () => {};
  /** How many cones of influence have been used. */
  conesUsed = 0;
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

  /** Settles the questions, or as many as `effort` allows. A memory error is thrown once the others are done. */
  *decide(questions: readonly Question[], effort: number = UNLIMITED): Slices {
    const { bdd } = this;
    const end = bdd.effort + effort;
    const groups = new Set(this.group(questions));
    let failure: MemoryLimitError | undefined;
    const close = (group: Group): void => {
      if (group.checker !== this.wholeChecker) group.checker?.dispose();
      groups.delete(group);
    };
    try {
      for (let turn = FIRST_TURN; groups.size > 0 && bdd.effort < end; turn *= 4) {
        for (const group of groups) {
          try {
            const model = group.checker?.machine.model ?? group.model();
            group.checker ??= model === this.model ? this.whole : this.build(model);
            yield* group.checker.decide(group.pending, Math.min(groups.size > 1 ? turn : UNLIMITED, end - bdd.effort));
          } catch (error) {
            if (!(error instanceof MemoryLimitError)) throw error;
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
    return new Checker(new Machine(this.bdd, model, this.methods, this.encoding), this.meter);
  }

  private coneOf({ reads, tableau }: Question): readonly Variable[] | undefined {
    const { methods } = this;
    const bits = this.encoding.stateBits.length;
    const isChosen = (methods.search ?? 'auto') !== 'auto' || (methods.relation ?? 'auto') !== 'auto';
    const isSearched = this.wholeChecker?.reachability.outcome !== undefined && !tableau;
    if (!reads || bits < FEWEST_BITS_FOR_CONES || isChosen || isSearched) return undefined;
    const variables = this.cones.variablesOf(reads);
    return bitsIn(variables) <= LARGEST_CONE * bits ? variables : undefined;
  }

  private group(questions: readonly Question[]): Group[] {
    const groups = new Map<string | Question, Group>();
    for (const question of questions) {
      const cone = this.coneOf(question);
      const key = question.tableau ? question : (cone?.map(({ index }) => index).join() ?? 'whole');
      const model = (): Model => {
        if (cone && cone.length > 0) this.conesUsed++;
        const slice = cone ? this.cones.slice(cone) : this.model;
        return question.tableau
          ? counterexampleModel(slice, question.tableau, (index) => this.encoding.auxiliary(index))
          : slice;
      };
      if (!groups.get(key)?.pending.push(question)) groups.set(key, { model, pending: [question] });
    }
    return [...groups.values()];
  }
}

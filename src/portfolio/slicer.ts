import { stateBitsIn } from '../bits/codes';
import type { Methods } from '../engines/bdd/methods';
import type { Question } from '../engines/engine';
import { reference } from '../model/build';
import type { Expression } from '../model/expression';
import { conditionsOf, type Formula } from '../model/formula';
import type { Model } from '../model/model';
import { isLinear } from '../model/model';
import type { Path } from '../model/replay';
import { noteShortCut } from '../model/short-cuts';
import type { Variable } from '../model/variable';
import { Cones } from '../transforms/cone';
import { extendPath } from '../transforms/cone-path';
import { shapeOf } from '../transforms/isomorphism';
import { withoutRedundantVariables } from '../transforms/redundant-variables';
import { needsTableau } from '../transforms/tableau';
import { TUNING } from './tuning';

type Cone = readonly Variable[];

/** What a question depends on. */
interface Needs {
  /** Absent if it needs the whole model. */
  readonly reads?: readonly Expression[];
  /** Whether it is asked of a product with its tableau, which no other question shares. */
  readonly tableau: boolean;
}

function needsOf(model: Model, question: Question): Needs {
  const { kind, formula } = question;
  // A deadlock comes of constraints that are in every cone, unless the model says itself which states are stuck.
  const reads = formula ? conditionsOf(formula) : kind === 'deadlock' && !model.stuck ? [] : undefined;
  return { reads, tableau: isLinear(question) && needsTableau(model, formula as Formula) };
}

/** The model that a question is asked of. */
export interface Slice {
  readonly model: Model;
  /** For a cone of its own: a text that isomorphic questions share. */
  readonly shape?: string;
}

function readsOf(questions: readonly Needs[]): Expression[] | undefined {
  return questions.every(({ reads }) => reads) ? questions.flatMap(({ reads }) => reads ?? []) : undefined;
}

/** What is found out about the model once, when the first question is cut. */
interface Analysis {
  readonly redundant: ReadonlySet<Variable>;
  readonly core: Model;
  readonly cones?: Cones;
  readonly bits: number;
}

function analyse(model: Model, { search = 'auto', relation = 'auto' }: Methods, wantsCore: boolean): Analysis {
  const whole = { redundant: new Set<Variable>(), core: model, bits: stateBitsIn(model.variables) };
  if (whole.bits < TUNING.fewestBitsToCut || search !== 'auto' || relation !== 'auto') return whole;
  // Stated orders and partitions are for the model as written, and so are gates and stuck states.
  const { model: reduced, redundant } =
    model.order || model.partition || model.gates?.length || model.stuck
      ? { model, ...whole }
      : withoutRedundantVariables(model);
  const cones = new Cones(reduced);
  if (!wantsCore || redundant.size === 0) return { ...whole, redundant, cones };
  const reads = [
    ...model.variables.flatMap((variable) => (redundant.has(variable) ? [] : reference(variable, variable.span))),
    ...model.properties.flatMap(({ formula }) => (formula ? conditionsOf(formula) : [])),
  ];
  const core = cones.variablesOf(reads, () => false) as Cone;
  if (core.length === model.variables.length) return { ...whole, redundant, cones };
  noteShortCut('count without redundant variables');
  return { redundant, cones, core: cones.slice(core), bits: stateBitsIn(core) };
}

/** Chooses the part of a model on which each question is asked. */
export class Slicer {
  /** How many cones of influence have been cut. */
  conesUsed = 0;
  /** Set once it has been needed. */
  analysis?: Analysis;

  constructor(
    private readonly model: Model,
    private readonly methods: Methods,
    private readonly wantsCore: boolean,
  ) {}

  /**
   * The model in which to count the states. If it can, it leaves out the redundant variables that no property reads: it
   * then has as many reachable states as the whole model, at the same depths.
   */
  get core(): Model {
    return this.analysed.core;
  }

  private get cones(): Cones | undefined {
    return this.analysed.cones;
  }

  private get analysed(): Analysis {
    this.analysis ??= analyse(this.model, this.methods, this.wantsCore);
    return this.analysis;
  }

  /** A slice for each question. `states` says whether the core's are `known`, or `wanted` for their own sake. */
  slices(questions: readonly Question[], states?: 'known' | 'wanted'): Slice[] {
    const needs = questions.map((question) => needsOf(this.model, question));
    const { own, shared } = this.assign(needs, states);
    const fitsCore = this.isInCore(needs);
    const models = new Map<string, Model>();
    return questions.map(({ kind, formula }, i) => {
      const cone = own[i] ?? (needs[i].tableau ? undefined : shared);
      if (!cone) return { model: fitsCore && !needs[i].tableau ? this.core : this.model };
      const key = cone.map(({ index }) => index).join();
      if (!models.has(key)) {
        noteShortCut('cone of influence');
        models.set(key, (this.cones as Cones).slice(cone));
        if (cone.length > 0) this.conesUsed++;
      }
      const model = models.get(key) as Model;
      const shape = own[i] && formula && shapeOf(model, formula);
      return { model, shape: shape && `${kind}\n${shape}` };
    });
  }

  /** A path of a slice, as one of the whole model. */
  extend({ variables }: Model, path: Path): Path {
    if (variables.length === this.model.variables.length) return path;
    return extendPath((this.cones as Cones).model, variables, path);
  }

  /** Whether the core has all that the questions depend on. */
  private isInCore(questions: readonly Needs[]): boolean {
    if (this.core === this.model) return false;
    const core = new Set(this.core.variables);
    const reads = readsOf(questions);
    return reads !== undefined && this.cones?.variablesOf(reads, (added) => !core.has(added)) !== undefined;
  }

  /**
   * A question with a small cone gets its own. The others share one, since they can then share a search; but none, if
   * the states of the whole are `known`, and only a much smaller one if they are `wanted`.
   */
  private assign(
    questions: readonly Needs[],
    states?: 'known' | 'wanted',
  ): { own: (Cone | undefined)[]; shared?: Cone } {
    if (!this.cones) return { own: [] };
    let misses = 0;
    const own = questions.map(({ reads, tableau }) => {
      if (!reads || (!tableau && (states === 'known' || misses >= TUNING.mostLargeCones))) return undefined;
      const cone = this.coneOf(reads, tableau ? TUNING.largestSharedCone : TUNING.largestOwnCone);
      misses = cone ? 0 : misses + 1;
      return cone;
    });
    const others = questions.filter(({ tableau }, i) => !own[i] && !tableau);
    const reads = states === 'known' || others.length === 0 ? undefined : readsOf(others);
    return {
      own,
      shared: reads && this.coneOf(reads, states ? TUNING.largestConeBesideACount : TUNING.largestSharedCone),
    };
  }

  /** The variables that some expressions depend on, unless they are more than `share` of the core's bits. */
  private coneOf(reads: readonly Expression[], share: number): Cone | undefined {
    let room = share * this.analysed.bits;
    return this.cones?.variablesOf(reads, (variable) => {
      room -= stateBitsIn([variable]);
      return room < 0;
    });
  }
}

import { reference } from '../model/build';
import { Cones } from '../model/cone';
import type { Expression } from '../model/expression';
import { conditionsOf, type Formula } from '../model/formula';
import type { Model } from '../model/model';
import { reduce } from '../model/reduction';
import type { Variable } from '../model/variable';
import { bitCount } from '../symbolic/encoding';
import type { Methods } from '../symbolic/methods';

export type Cone = readonly Variable[];

export interface Needs {
  /** Absent if it needs the whole model. */
  readonly reads?: readonly Expression[];
  /** An LTL formula: it is asked of the product with its tableau, which no other question shares. */
  readonly tableau?: Formula;
}

/** On a model this small, a cone saves less than it costs. */
const FEWEST_BITS = 32;
const LARGEST_OWN_CONE = 0.5;
const LARGEST_SHARED_CONE = 0.95;
/** Where the states are counted too, a larger cone is not worth a second search. */
const LARGEST_CONE_BESIDE_A_COUNT = 0.8;
/** After this many large cones in a row, the rest are taken to be large too. */
const MOST_MISSES = 12;

function bitsIn(variables: readonly Variable[]): number {
  return variables.reduce((sum, variable) => sum + (variable.role === 'input' ? 0 : bitCount(variable)), 0);
}

function readsOf(questions: readonly Needs[]): Expression[] | undefined {
  return questions.every(({ reads }) => reads) ? questions.flatMap(({ reads }) => reads ?? []) : undefined;
}

/** Chooses the part of a model on which each question is asked. */
export class Slicer {
  /** The variables that cones leave out although others depend on them. */
  readonly redundant: ReadonlySet<Variable>;
  /**
   * All but the redundant variables that no property reads, if there are any. It has as many reachable states as the
   * whole model, at the same depths.
   */
  readonly core?: Cone;
  private readonly cones?: Cones;
  private readonly bits: number;

  constructor(model: Model, { search = 'auto', relation = 'auto' }: Methods, wantsCore: boolean) {
    this.bits = bitsIn(model.variables);
    this.redundant = new Set();
    if (this.bits < FEWEST_BITS || search !== 'auto' || relation !== 'auto') return;
    // Stated orders and partitions are for the model as written, and so are gates and stuck states.
    const reduction = model.order || model.partition || model.gates?.length || model.stuck ? undefined : reduce(model);
    this.cones = new Cones(reduction?.model ?? model);
    this.redundant = reduction?.redundant ?? this.redundant;
    if (!wantsCore || this.redundant.size === 0) return;
    const reads = [
      ...model.variables.flatMap((variable) =>
        this.redundant.has(variable) ? [] : reference(variable, variable.span),
      ),
      ...model.properties.flatMap(({ formula }) => (formula ? conditionsOf(formula) : [])),
    ];
    const core = this.coneOf(reads, 1) as Cone;
    if (core.length < model.variables.length) this.core = core;
    this.bits = bitsIn(core);
  }

  slice(cone: Cone): Model {
    return (this.cones as Cones).slice(cone);
  }

  /** Whether the core has all that the questions depend on. */
  isInCore(questions: readonly Needs[]): boolean {
    if (!this.core) return false;
    const core = new Set(this.core);
    const reads = readsOf(questions);
    return reads !== undefined && this.cones?.variablesOf(reads, (added) => !core.has(added)) !== undefined;
  }

  /**
   * A question with a small cone gets its own. The others share one, since they can then share a search; but none, if
   * the states of the whole are `known`, and only a much smaller one if they are `wanted`.
   */
  assign(questions: readonly Needs[], states?: 'known' | 'wanted'): { own: (Cone | undefined)[]; shared?: Cone } {
    if (!this.cones) return { own: [] };
    let misses = 0;
    const own = questions.map(({ reads, tableau }) => {
      if (!reads || (!tableau && (states === 'known' || misses >= MOST_MISSES))) return undefined;
      const cone = this.coneOf(reads, tableau ? LARGEST_SHARED_CONE : LARGEST_OWN_CONE);
      misses = cone ? 0 : misses + 1;
      return cone;
    });
    const others = questions.filter(({ tableau }, i) => !own[i] && !tableau);
    const reads = states === 'known' || others.length === 0 ? undefined : readsOf(others);
    return { own, shared: reads && this.coneOf(reads, states ? LARGEST_CONE_BESIDE_A_COUNT : LARGEST_SHARED_CONE) };
  }

  /** The variables that some expressions depend on, unless they are more than `share` of the core's bits. */
  private coneOf(reads: readonly Expression[], share: number): Cone | undefined {
    let room = share * this.bits;
    return this.cones?.variablesOf(reads, (variable) => {
      room -= bitsIn([variable]);
      return room < 0;
    });
  }
}

import { type Assignment, type Bdd, type BddManager, FALSE, TRUE } from '../../../bdd';
import { checkpoint } from '../../../model/limits';
import type { Action } from '../../../model/model';
import { noteShortCut } from '../../../model/short-cuts';
import type { Variable } from '../../../model/variable';
import type { Encoding } from '../encoding';
import { TUNING } from '../tuning';
import { Dependencies } from './dependencies';
import { greedyOrder } from './part-order';
import { type Cluster, type PartitionRequest, partition } from './partition';
import {
  balancedProduct,
  cluster,
  type Direction,
  type Part,
  partOf,
  product,
  type ScheduleStep,
  schedule,
} from './schedule';

export interface Conjunct {
  readonly name: string;
  readonly relation: Bdd;
  /** Set if it is the variable's assignment or type, which some value always satisfies. */
  readonly defines?: Variable;
}

export interface BranchDescription extends Pick<PartitionRequest, 'methods' | 'stated'> {
  readonly conjuncts: readonly Conjunct[];
  /** The invariants that a step may break. They are on the new state alone, so they stay out of the product. */
  readonly targetConstraints: readonly Bdd[];
  /** Conditions on variables that stay as they are, which every reachable state is known to meet. */
  readonly invariantConstraints: readonly Bdd[];
  readonly changed: readonly Variable[];
  /** A cube of the inputs that choose this branch. */
  readonly selection: Bdd;
  readonly action?: Action;
}

/**
 * One disjunct of the transition relation, as a conjunction of clusters. A variable that it leaves unchanged has no
 * next-state copy here, so it needs no frame condition.
 */
export class Branch {
  readonly action?: Action;
  /** The current bits of the variables that may change. */
  readonly changing: ReadonlySet<number>;
  /** In the order of an image. */
  readonly clusters: readonly Cluster[];
  /** What an image, and a pre-image, quantifies. */
  readonly quantified: Record<Direction, ReadonlySet<number>>;
  /** The invariants that a step may break, joined. */
  readonly targetConstraints: readonly Part[];
  private readonly bdd: BddManager;
  private readonly isAutomatic: boolean;
  private readonly dependencies?: Dependencies;
  private widePreimages = 0;
  private readonly selection: Bdd;
  private readonly invariantConstraints: readonly Bdd[];
  private readonly methods: BranchDescription['methods'];
  /** Made when first needed: for each direction, one with the inputs and one without those of a single cluster. */
  private readonly schedules = new Map<number, readonly ScheduleStep[]>();
  private readonly nextOf = (bit: number): number => (this.changing.has(bit) ? this.encoding.toNext[bit] : bit);

  constructor(
    private readonly encoding: Encoding,
    {
      conjuncts,
      targetConstraints,
      invariantConstraints,
      changed,
      selection,
      action,
      methods,
      stated,
    }: BranchDescription,
  ) {
    const { bdd, inputBits, toNext } = encoding;
    this.bdd = bdd;
    this.action = action;
    this.selection = selection;
    this.methods = methods;
    this.invariantConstraints = invariantConstraints;
    this.changing = new Set(changed.flatMap((variable) => encoding.bitsOf[variable.index]));
    this.quantified = {
      forward: new Set([...this.changing, ...inputBits]),
      backward: new Set([...[...this.changing].map((bit) => toNext[bit]), ...inputBits]),
    };
    const parts = new Map<Bdd, Part>();
    for (const conjunct of conjuncts) {
      checkpoint();
      const relation = this.specialize(conjunct.relation);
      if (relation === TRUE || parts.has(relation)) continue;
      const part = partOf(bdd, [conjunct.name], relation);
      const defines = part.support.filter(
        (bit) => encoding.owners[bit].variable === conjunct.defines && encoding.toCurrent[bit] !== bit,
      );
      parts.set(relation, defines.length > 0 ? { ...part, defines } : part);
    }
    this.clusters = partition(bdd, [...parts.values()], {
      methods,
      stated,
      sources: this.quantified.forward,
      present: new Set(encoding.stateBits),
    });
    this.targetConstraints = cluster(
      bdd,
      targetConstraints.map((f) => partOf(bdd, [], f)),
      TUNING.targetClusterNodes,
    );
    const nodesIn = (some: Iterable<Part>): number =>
      [...some].reduce((sum, { relation }) => sum + bdd.size(relation), 0);
    this.isAutomatic = [methods.relation, methods.join, methods.schedule].every(
      (choice) => (choice ?? 'auto') === 'auto',
    );
    if (
      this.isAutomatic &&
      parts.size >= TUNING.fewestPartsToChoose &&
      parts.size <= TUNING.mostPartsToChoose &&
      nodesIn(parts.values()) <= TUNING.unjoinedGrowth * nodesIn(this.clusters) + TUNING.unjoinedAllowance
    ) {
      this.dependencies = new Dependencies([...parts.values()], this.quantified.backward);
    }
  }

  handles(): Bdd[] {
    const steps = [...this.schedules.values()].flat();
    return [
      this.selection,
      ...this.invariantConstraints,
      ...[...this.clusters, ...this.targetConstraints, ...(this.dependencies?.parts ?? [])].map(
        ({ relation }) => relation,
      ),
      ...steps.flatMap((step) => [step.relation, step.quantified]),
    ];
  }

  /** Every bit that decides whether a step is possible. */
  support(): number[] {
    return [
      ...[...this.clusters, ...this.targetConstraints].flatMap(({ support }) => support),
      ...this.invariantConstraints.flatMap((f) => this.bdd.support(f)),
    ];
  }

  /** The whole branch as one BDD without inputs, over the current bits and the next copies of those that change. */
  joined(): Bdd {
    const { bdd, encoding } = this;
    return bdd.scope(() => {
      const conditions = [
        ...this.invariantConstraints,
        ...this.targetConstraints.map(({ relation }) => this.primed(relation)),
      ];
      return bdd.andExists(
        bdd.andAll(conditions),
        bdd.andAll(this.clusters.map(({ relation }) => relation)),
        bdd.cube(encoding.inputBits),
      );
    });
  }

  /** Successors of `states`, by steps that satisfy `condition`. */
  image(states: Bdd, condition: Bdd = TRUE): Bdd {
    return this.imageOfReachable(this.withinInvariants(states), condition);
  }

  /** `image`, for states that are known to be reachable. It touches no variable outside the clusters. */
  imageOfReachable(states: Bdd, condition: Bdd = TRUE): Bdd {
    return this.withinTargets(this.product('forward', states, condition));
  }

  /** Exact within `care`, which must stay alive as long as this branch. */
  preimage(states: Bdd, condition: Bdd = TRUE, care: Bdd = TRUE): Bdd {
    const targets = this.withinTargets(this.withinInvariants(states));
    return (
      (condition === TRUE ? this.narrowPreimage(targets) : undefined) ??
      this.product('backward', targets, condition, care)
    );
  }

  /** `from` with the inputs of a step to `to` that satisfies `condition`, if this branch has one. */
  connect(from: Assignment, to: Assignment, condition: Bdd): Assignment | undefined {
    const { bdd, encoding } = this;
    const { stateBits, inputBits, toNext } = encoding;
    if (stateBits.some((bit) => from[bit] !== to[bit] && !this.changing.has(bit))) return undefined;
    const both = from.slice();
    for (const bit of inputBits) both[bit] = 0;
    for (const bit of this.changing) both[toNext[bit]] = to[bit];
    return bdd.discarding(() => {
      const ends = bdd.cube([...stateBits, ...[...this.changing].map((bit) => toNext[bit])], both);
      const demands = [
        this.specialize(condition),
        ...this.invariantConstraints,
        ...this.clusters.map(({ relation }) => relation),
      ];
      const inputs = bdd.fold(demands, this.selection, (f, demand) => bdd.and(f, bdd.cofactor(demand, ends)));
      return inputs === FALSE ? undefined : bdd.pick(inputs, both);
    });
  }

  private primed(f: Bdd): Bdd {
    return this.bdd.rename(f, this.nextOf);
  }

  private withinInvariants(states: Bdd): Bdd {
    return this.invariantConstraints.length === 0
      ? states
      : this.bdd.and(states, this.bdd.andAll(this.invariantConstraints));
  }

  private withinTargets(states: Bdd): Bdd {
    return this.targetConstraints.length === 0
      ? states
      : this.bdd.fold(this.targetConstraints, states, (f, { relation }) => this.bdd.and(f, relation));
  }

  /** The pre-image of a set that depends on few variables, through their parts alone. The other parts must always have a solution. */
  private narrowPreimage(targets: Bdd): Bdd | undefined {
    const { bdd, dependencies } = this;
    if (!dependencies) return undefined;
    if (++this.widePreimages > TUNING.mostWidePreimages && this.widePreimages % TUNING.mostWidePreimages)
      return undefined;
    const bits = bdd.support(targets);
    const support = bits.map(this.nextOf);
    const needed = dependencies.neededFor(support, dependencies.parts.length * TUNING.largestNarrowShare);
    if (!needed) return undefined;
    this.widePreimages = 0;
    noteShortCut('narrow pre-image');
    const quantified = new Set(
      [...support, ...needed.flatMap((part) => part.support)].filter((bit) => this.quantified.backward.has(bit)),
    );
    const ordered = greedyOrder(needed, quantified, new Set(support));
    const renamed = bits.filter((bit) => this.changing.has(bit));
    return product(bdd, 'backward', targets, schedule(bdd, 'backward', ordered, quantified, renamed));
  }

  /** From states to states, both over the current bits. */
  private product(direction: Direction, states: Bdd, condition: Bdd, care: Bdd = TRUE): Bdd {
    const { bdd } = this;
    const limit = condition === TRUE ? TRUE : this.specialize(condition);
    if (states === FALSE || limit === FALSE) return FALSE;
    const isBalanced = this.methods.schedule === 'touati';
    if (limit === TRUE && !isBalanced) return product(bdd, direction, states, this.steps(direction, false, care));
    const start = bdd.and(direction === 'forward' ? states : this.primed(states), limit);
    if (start === FALSE) return FALSE;
    if (!isBalanced) return product(bdd, direction, start, this.steps(direction, true, care));
    return this.encoding.unprimed(balancedProduct(bdd, start, this.clusters, this.quantified[direction]));
  }

  /** `withInputs` is for a set that has been joined with a condition, and so has been primed if need be. */
  private steps(direction: Direction, withInputs: boolean, care: Bdd): readonly ScheduleStep[] {
    // With many branches, each is small and simplifying them all would cost more than it saves.
    if (this.action) care = TRUE;
    const key = 4 * care + (direction === 'forward' ? 2 : 0) + (withInputs ? 1 : 0);
    const known = this.schedules.get(key);
    if (known) return known;
    const { bdd, encoding, methods } = this;
    const exact = withInputs ? this.clusters : this.withoutLocalInputs();
    const parts = care === TRUE || !this.isAutomatic ? exact : this.simplifiedWithin(exact, care);
    const used = new Set(parts.flatMap(({ support }) => support));
    const isNeeded = (bit: number): boolean =>
      withInputs || used.has(bit) || encoding.owners[bit].variable.role !== 'input';
    const quantified = new Set([...this.quantified[direction]].filter(isNeeded));
    const isAutomaticSchedule = methods.schedule !== 'stated' && !methods.partOrder;
    const ordered =
      direction === 'backward' && isAutomaticSchedule
        ? greedyOrder(parts, quantified, new Set([...this.changing].map((bit) => encoding.toNext[bit])))
        : parts;
    const renamed =
      direction === 'forward' ? [...this.changing].map(this.nextOf) : withInputs ? [] : [...this.changing];
    const steps = schedule(bdd, direction, ordered, quantified, renamed);
    this.schedules.set(key, steps);
    return steps;
  }

  /** Steps from outside `care` are "don't cares", so the caller must keep to `care` what it makes of a pre-image. */
  private simplifiedWithin(parts: readonly Part[], care: Bdd): Part[] {
    const { bdd } = this;
    noteShortCut('care set');
    const simplified = parts.map((part) => {
      const relation = bdd.restrict(part.relation, care);
      return bdd.size(relation) < bdd.size(part.relation) ? partOf(bdd, part.names, relation) : part;
    });
    return cluster(bdd, simplified, TUNING.clusterNodes);
  }

  /** An input that only one cluster reads can be quantified there once and for all. */
  private withoutLocalInputs(): Part[] {
    const { bdd, clusters } = this;
    const readers = new Map(this.encoding.inputBits.map((bit) => [bit, 0]));
    for (const { support } of clusters)
      for (const bit of support) if (readers.has(bit)) readers.set(bit, (readers.get(bit) as number) + 1);
    return clusters.map((part) => {
      const local = part.support.filter((bit) => readers.get(bit) === 1);
      return local.length === 0 ? part : partOf(bdd, part.names, bdd.exists(part.relation, bdd.cube(local)));
    });
  }

  /** f on this branch: its selection made, and an unchanged variable's next value read as its current one. */
  private specialize(f: Bdd): Bdd {
    const { bdd, changing, selection } = this;
    const { toCurrent } = this.encoding;
    if (selection === TRUE && !this.action) return f;
    return bdd.scope(() =>
      bdd.rename(bdd.cofactor(f, selection), (bit) => (changing.has(toCurrent[bit]) ? bit : toCurrent[bit])),
    );
  }
}

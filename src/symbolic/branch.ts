import { type Assignment, type Bdd, type BddManager, FALSE, TRUE } from '../bdd';
import type { Variable } from '../model/variable';
import type { Encoding } from './encoding';
import { cluster, orderParts, type Part, product, type ScheduleStep, schedule } from './schedule';

const CLUSTER_THRESHOLD = 2500;

/**
 * One disjunct of the transition relation, as a conjunction of clusters. A variable that it leaves unchanged has no
 * next-state copy here, so it needs no frame condition.
 */
export class Branch {
  private readonly bdd: BddManager;
  /** The current bits of the variables that may change. */
  private readonly changing: ReadonlySet<number>;
  private readonly forward: readonly ScheduleStep[];
  private readonly backward: readonly ScheduleStep[];
  readonly clusters: readonly Bdd[];

  /** `selection` is a cube of the inputs that choose this branch. */
  constructor(
    private readonly encoding: Encoding,
    conjuncts: readonly Bdd[],
    changed: readonly Variable[],
    private readonly selection: Bdd,
  ) {
    const { bdd, inputBits, toNext } = encoding;
    this.bdd = bdd;
    this.changing = new Set(changed.flatMap((variable) => encoding.bitsOf[variable.index]));
    const nextBits = new Set([...this.changing].map((bit) => toNext[bit]));
    const sources = new Set([...this.changing, ...inputBits]);
    const targets = new Set([...nextBits, ...inputBits]);
    const partOf = (relation: Bdd): Part => ({ relation, support: bdd.support(relation) });

    const parts = [...new Set(conjuncts.map((conjunct) => this.specialize(conjunct)))]
      .filter((f) => f !== TRUE)
      .map(partOf);
    const ordered = orderParts(parts, sources, new Set(encoding.stateBits)).map((part) => part.relation);
    this.clusters = cluster(bdd, ordered, CLUSTER_THRESHOLD);
    const clustered = this.clusters.map(partOf);
    this.forward = schedule(bdd, clustered, sources);
    this.backward = schedule(bdd, orderParts(clustered, targets, nextBits), targets);
  }

  handles(): Bdd[] {
    return [this.selection, ...[...this.forward, ...this.backward].flatMap((step) => [step.relation, step.quantified])];
  }

  /** Successors of `states`, by steps that satisfy `condition`. */
  image(states: Bdd, condition: Bdd): Bdd {
    return this.encoding.unprimed(product(this.bdd, this.limited(states, condition), this.forward));
  }

  preimage(states: Bdd, condition: Bdd): Bdd {
    const primed = this.bdd.rename(states, (bit) => (this.changing.has(bit) ? this.encoding.toNext[bit] : bit));
    return product(this.bdd, this.limited(primed, condition), this.backward);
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
      const demands = [this.specialize(condition), ...this.clusters];
      const inputs = bdd.fold(demands, this.selection, (f, demand) => bdd.and(f, bdd.cofactor(demand, ends)));
      return inputs === FALSE ? undefined : bdd.pick(inputs, both);
    });
  }

  private limited(states: Bdd, condition: Bdd): Bdd {
    return condition === TRUE ? states : this.bdd.and(states, this.specialize(condition));
  }

  /** f on this branch: its selection made, and an unchanged variable's next value read as its current one. */
  private specialize(f: Bdd): Bdd {
    const { bdd, changing } = this;
    const { toCurrent, stateBits } = this.encoding;
    if (this.selection === TRUE && changing.size === stateBits.length) return f;
    return bdd.scope(() =>
      bdd.rename(bdd.cofactor(f, this.selection), (bit) => (changing.has(toCurrent[bit]) ? bit : toCurrent[bit])),
    );
  }
}

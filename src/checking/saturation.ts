import { type Bdd, type BddManager, FALSE, not, TRUE } from '../bdd';
import { complete, descend, type Recursion } from '../model/recursion';
import type { Branch } from '../symbolic/branch';
import type { Machine } from '../symbolic/machine';
import type { Accelerator } from './searches';

/** Results kept for reuse; past this many they are forgotten. */
const MOST_SATURATED = 500_000;

interface Group {
  readonly level: number;
  readonly branches: Branch[];
  /** By bound and set: the set closed under this group and those below it. */
  readonly closed: Map<Bdd, Map<Bdd, Bdd>>;
}

/**
 * Saturation (Ciardo, Lüttgen and Siminiceanu): each node is closed under the branches that touch nothing above it
 * before its parents are, so a branch works on the small diagrams below its own top level. A bound on the states to add
 * is taken apart along with the set (Zhao and Ciardo).
 */
export class Saturation implements Accelerator {
  /** The branches by their top level, from the top down. */
  private groups: Group[] = [];
  private readonly working: Bdd[] = [];
  private orderSeen = -1;
  private remembered = 0;
  private effortLimit = 0;
  private readonly bdd: BddManager;

  constructor(
    private readonly machine: Machine,
    private readonly move: (branch: Branch, states: Bdd) => Bdd = (branch, states) => branch.imageOfReachable(states),
  ) {
    this.bdd = machine.bdd;
  }

  *handles(): Iterable<Bdd> {
    yield* this.working;
    for (const { closed } of this.groups) {
      for (const [bound, results] of closed) {
        yield bound;
        for (const pair of results) yield* pair;
      }
    }
  }

  step(states: Bdd): Bdd {
    return this.close(states, TRUE, Number.POSITIVE_INFINITY).states;
  }

  /** `states` with all that moves lead to within `bound`; or with some of that, if it takes more than `effort`. */
  close(states: Bdd, bound: Bdd, effort: number): { readonly states: Bdd; readonly isClosed: boolean } {
    const { bdd } = this;
    if (this.orderSeen !== bdd.reorderings) this.group();
    bdd.orderIsFixed = true;
    this.effortLimit = bdd.effort + effort;
    try {
      const result = bdd.hold(complete(this.saturate(states, bound, 0)));
      this.forget();
      return { states: result, isClosed: !this.isOutOfEffort };
    } finally {
      bdd.orderIsFixed = false;
      this.working.length = 0;
    }
  }

  private get isOutOfEffort(): boolean {
    return this.bdd.effort > this.effortLimit;
  }

  private group(): void {
    const { levelOf } = this.bdd.table;
    const { owners } = this.machine.encoding;
    const byLevel = new Map<number, Branch[]>();
    for (const branch of this.machine.relation.movingBranches) {
      const bits = [...branch.changing, ...[...branch.clusters, ...branch.arrival].flatMap(({ support }) => support)];
      const top = bits.reduce(
        (level, bit) => (owners[bit].variable.role === 'input' ? level : Math.min(level, levelOf[bit])),
        levelOf.length,
      );
      byLevel.set(top, [...(byLevel.get(top) ?? []), branch]);
    }
    this.groups = [...byLevel]
      .sort(([a], [b]) => a - b)
      .map(([level, branches]) => ({ level, branches, closed: new Map() }));
    this.orderSeen = this.bdd.reorderings;
    this.remembered = 0;
  }

  private forget(): void {
    for (const { closed } of this.groups) closed.clear();
    this.remembered = 0;
  }

  /** `f` closed under the groups from `index` down. The result is alive until the next call returns. */
  private *saturate(f: Bdd, bound: Bdd, index: number): Recursion<Bdd> {
    if (f <= TRUE || f === bound || bound === FALSE || index === this.groups.length || this.isOutOfEffort) return f;
    const { bdd, working } = this;
    const { table } = bdd;
    const { level, branches, closed } = this.groups[index];
    const known = closed.get(bound)?.get(f);
    if (known !== undefined) return known;
    const slot = working.push(f) - 1;
    const top = Math.min(table.level(f), table.level(bound));
    if (top < level) {
      const lowOf = (g: Bdd): Bdd => (table.level(g) === top ? table.low(g) : g);
      const highOf = (g: Bdd): Bdd => (table.level(g) === top ? table.high(g) : g);
      const low = yield* descend(this.saturate(lowOf(f), lowOf(bound), index));
      working.push(low);
      const high = yield* descend(this.saturate(highOf(f), highOf(bound), index));
      working.push(high);
      working[slot] = bdd.discarding(() => bdd.ite(bdd.variable(table.variableAt[top]), high, low));
    } else {
      working.push(f, FALSE);
      // Only the states that are new since the last round are moved on.
      while (working[slot] !== working[slot + 2] && !this.isOutOfEffort) {
        working[slot] = yield* descend(this.saturate(working[slot], bound, index + 1));
        const [states, moved] = [working[slot], working[slot + 2]];
        const grown = bdd.discarding(() => {
          const newest = bdd.restrict(states, not(moved));
          return bdd.fold(branches, states, (all, branch) =>
            bdd.or(all, bdd.and(bound, this.move(branch, moved === FALSE ? all : newest))),
          );
        });
        working[slot + 2] = states;
        working[slot] = grown;
      }
    }
    const result = working[slot];
    working.length = slot;
    if (++this.remembered > MOST_SATURATED) this.forget();
    if (this.isOutOfEffort) return result;
    closed.set(bound, (closed.get(bound) ?? new Map<Bdd, Bdd>()).set(f, result).set(result, result));
    return result;
  }
}

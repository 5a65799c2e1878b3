import { type Bdd, type BddManager, FALSE, not, TRUE } from '../bdd';
import { complete, descend, type Recursion } from '../model/recursion';
import type { Branch } from '../symbolic/branch';
import type { Machine } from '../symbolic/machine';
import type { Accelerator } from './searches';

/** Handles kept for reuse; past this many they are forgotten. */
const MOST_REMEMBERED = 1_500_000;

export interface Moves {
  /** No state outside it is added. It must outlive the saturation. */
  readonly bound: Bdd;
  by(branch: Branch, states: Bdd): Bdd;
  /** Within the bound. */
  byAll(states: Bdd): Bdd;
}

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
  /** Every handle in the groups' results. */
  private remembered: Bdd[] = [];
  private effortLimit = 0;
  private closure = FALSE;
  private readonly bdd: BddManager;

  constructor(
    private readonly machine: Machine,
    private readonly moves: Moves = {
      bound: TRUE,
      by: (branch, states) => branch.imageOfReachable(states),
      byAll: (states) => machine.relation.imageOfReachable(states),
    },
  ) {
    this.bdd = machine.bdd;
  }

  handles(): Bdd[] {
    return [this.closure].concat(this.working, this.remembered);
  }

  /** All that moves lead to from `start`; or if that takes more than `effort`, some of it, so that the caller can tell that more remains. */
  step(start: Bdd, effort: number): Bdd {
    const { bdd, moves } = this;
    if (start === this.closure) return start;
    bdd.tidyOrder();
    if (this.orderSeen !== bdd.reorderings) this.group();
    this.effortLimit = bdd.effort + effort;
    bdd.orderIsFixed = true;
    let states: Bdd;
    try {
      states = bdd.hold(complete(this.saturate(start, moves.bound, 0)));
    } finally {
      bdd.orderIsFixed = false;
      this.working.length = 0;
    }
    if (this.isOutOfEffort) return states === start ? bdd.or(start, moves.byAll(start)) : states;
    this.forget();
    this.closure = states;
    return states;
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
    this.remembered = [];
  }

  private forget(): void {
    for (const { closed } of this.groups) closed.clear();
    this.remembered = [];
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
            bdd.or(all, bdd.and(bound, this.moves.by(branch, moved === FALSE ? all : newest))),
          );
        });
        working[slot + 2] = states;
        working[slot] = grown;
      }
    }
    const result = working[slot];
    working.length = slot;
    if (this.remembered.length > MOST_REMEMBERED) this.forget();
    if (this.isOutOfEffort) return result;
    this.remembered.push(bound, f, result);
    closed.set(bound, (closed.get(bound) ?? new Map<Bdd, Bdd>()).set(f, result).set(result, result));
    return result;
  }
}

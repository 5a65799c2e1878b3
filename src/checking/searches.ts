// Ways to the reachable states that give up breadth-first rings for speed.
import { type Bdd, type BddManager, FALSE, not, TRUE } from '../bdd';
import { complete, descend, type Recursion } from '../model/recursion';
import type { Branch } from '../symbolic/branch';
import type { Machine } from '../symbolic/machine';
import { solve } from './fixpoint';

/** A step of a fixpoint that keeps handles between steps, and keeps its progress when it is interrupted. */
export interface Accelerator {
  step(states: Bdd): Bdd;
  handles(): Iterable<Bdd>;
}

function movingBranches({ relation }: Machine): Branch[] {
  return relation.branches.filter((branch) => branch.changing.size > 0 && !branch.action?.stutters);
}

interface Cell {
  readonly branches: Branch[];
  readonly children: Map<string, Cell>;
}

/** Burch, Clarke and Long: a fixpoint for each subcircuit in turn, down the hierarchy, until none finds a new state. */
export class LocalFixpoints implements Accelerator {
  private readonly root: Cell = { branches: [], children: new Map() };
  private found: Bdd = FALSE;
  private readonly bdd: BddManager;

  constructor(machine: Machine) {
    this.bdd = machine.bdd;
    for (const branch of movingBranches(machine)) {
      let cell = this.root;
      for (const name of (branch.action?.instance ?? branch.action?.name ?? '').split('.').filter(Boolean)) {
        if (!cell.children.has(name)) cell.children.set(name, { branches: [], children: new Map() });
        cell = cell.children.get(name) as Cell;
      }
      cell.branches.push(branch);
    }
  }

  handles(): Bdd[] {
    return [this.found];
  }

  step(states: Bdd): Bdd {
    this.found = this.bdd.or(this.found, states);
    complete(this.round(this.root));
    return this.found;
  }

  private *round(cell: Cell): Recursion<void> {
    const { bdd } = this;
    for (const child of cell.children.values()) yield* descend(this.close(child));
    const step = (newest: Bdd): Bdd =>
      bdd.fold(cell.branches, FALSE, (all, branch) => bdd.or(all, branch.imageOfReachable(newest)));
    this.found = bdd.discarding(() => solve(bdd, { kind: 'least', start: this.found, step }));
  }

  private *close(cell: Cell): Recursion<void> {
    let before = FALSE;
    const release = this.bdd.protect(() => [before]);
    try {
      do {
        before = this.found;
        yield* this.round(cell);
      } while (before !== this.found && cell.children.size > 0);
    } finally {
      release();
    }
  }
}

/** Results kept for reuse; past this many they are forgotten. */
const MOST_SATURATED = 1_000_000;

/**
 * Saturation (Ciardo, Lüttgen and Siminiceanu): each node is closed under the branches that touch nothing above it
 * before its parents are, so a branch works on the small diagrams below its own top level.
 */
export class Saturation implements Accelerator {
  /** The branches by their top level, from the top down, each group with the nodes that it has closed. */
  private groups: { readonly level: number; readonly branches: Branch[]; readonly closed: Map<Bdd, Bdd> }[] = [];
  private readonly working: Bdd[] = [];
  private orderSeen = -1;
  private remembered = 0;
  private readonly bdd: BddManager;

  constructor(private readonly machine: Machine) {
    this.bdd = machine.bdd;
  }

  *handles(): Iterable<Bdd> {
    yield* this.working;
    for (const { closed } of this.groups) for (const pair of closed) yield* pair;
  }

  step(states: Bdd): Bdd {
    const { bdd } = this;
    if (this.orderSeen !== bdd.reorderings) this.group();
    bdd.orderIsFixed = true;
    try {
      const result = bdd.hold(complete(this.saturate(states, 0)));
      this.forget();
      return result;
    } finally {
      bdd.orderIsFixed = false;
      this.working.length = 0;
    }
  }

  private group(): void {
    const { levelOf } = this.bdd.table;
    const { owners } = this.machine.encoding;
    const byLevel = new Map<number, Branch[]>();
    for (const branch of movingBranches(this.machine)) {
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
  private *saturate(f: Bdd, index: number): Recursion<Bdd> {
    if (f === FALSE || f === TRUE || index === this.groups.length) return f;
    const { bdd, working } = this;
    const { level, branches, closed } = this.groups[index];
    const known = closed.get(f);
    if (known !== undefined) return known;
    const slot = working.push(f) - 1;
    if (bdd.table.level(f) < level) {
      const low = yield* descend(this.saturate(bdd.table.low(f), index));
      working.push(low);
      const high = yield* descend(this.saturate(bdd.table.high(f), index));
      working.push(high);
      const variable = bdd.table.variableAt[bdd.table.level(f)];
      working[slot] = bdd.discarding(() => bdd.ite(bdd.variable(variable), high, low));
    } else {
      working.push(f, FALSE);
      // Only the states that are new since the last round are moved on.
      while (working[slot] !== working[slot + 2]) {
        working[slot] = yield* descend(this.saturate(working[slot], index + 1));
        const [states, moved] = [working[slot], working[slot + 2]];
        const grown = bdd.discarding(() => {
          const newest = bdd.restrict(states, not(moved));
          return bdd.fold(branches, states, (all, branch) =>
            bdd.or(all, branch.imageOfReachable(moved === FALSE ? all : newest)),
          );
        });
        working[slot + 2] = states;
        working[slot] = grown;
      }
    }
    const result = working[slot];
    working.length = slot;
    if (++this.remembered > MOST_SATURATED) this.forget();
    closed.set(f, result).set(result, result);
    return result;
  }
}

/** Iterative squaring: round k moves the states on by up to 2ᵏ steps, with a relation for that many. */
export class Squaring implements Accelerator {
  private relation?: Bdd;
  private readonly bits: number[];

  constructor(private readonly machine: Machine) {
    const { stateBits, toNext } = machine.encoding;
    this.bits = stateBits.filter((bit) => toNext[bit] !== bit);
  }

  handles(): Bdd[] {
    return [this.relation ?? FALSE];
  }

  step(states: Bdd): Bdd {
    const { bdd, encoding } = this.machine;
    const relation = this.relation === undefined ? this.atMostOneStep() : this.square(this.relation);
    const reached = encoding.unprimed(bdd.andExists(states, relation, bdd.cube(this.bits)));
    this.relation = relation;
    return reached;
  }

  private atMostOneStep(): Bdd {
    const { bdd, encoding, relation } = this.machine;
    return bdd.fold(relation.branches, encoding.unchanged(this.bits), (steps, branch) =>
      bdd.or(steps, bdd.and(branch.joined(), encoding.unchanged(this.bits.filter((bit) => !branch.changing.has(bit))))),
    );
  }

  /** ∃ y. R(x, y) ∧ R(y, x′) */
  private square(relation: Bdd): Bdd {
    const { bdd, encoding } = this.machine;
    const { toCurrent } = encoding;
    const between = encoding.thirdCopy(this.bits);
    const first = bdd.rename(relation, (bit) =>
      toCurrent[bit] === bit ? bit : (between.get(toCurrent[bit]) as number),
    );
    const second = bdd.rename(relation, (bit) => between.get(bit) ?? bit);
    return bdd.andExists(first, second, bdd.cube(this.bits.map((bit) => between.get(bit) as number)));
  }
}

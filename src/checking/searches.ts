// Ways to the reachable states that give up breadth-first rings for speed.
import { type Bdd, type BddManager, FALSE } from '../bdd';
import { complete, descend, type Recursion } from '../model/recursion';
import type { Branch } from '../symbolic/branch';
import type { Machine } from '../symbolic/machine';
import { solve } from './fixpoint';

/** A step of a fixpoint that keeps handles between steps, and keeps its progress when it is interrupted. */
export interface Accelerator {
  /** `effort` is what the step may take, if it can stop short. */
  step(states: Bdd, effort: number): Bdd;
  handles(): Iterable<Bdd>;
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
    for (const branch of machine.relation.movingBranches) {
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

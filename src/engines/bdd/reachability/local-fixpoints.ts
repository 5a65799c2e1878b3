import type { Roots } from '../../../bdd';
import { type Bdd, type BddManager, FALSE } from '../../../bdd';
import { complete, descend, type Recursion } from '../../../model/recursion';
import { solve } from '../fixpoint';
import type { Branch } from '../image/branch';
import type { Machine } from '../machine';
import type { Accelerator } from './accelerator';

interface Cell {
  readonly branches: Branch[];
  readonly children: Map<string, Cell>;
}

/** Burch, Clarke and Long: a fixpoint for each subcircuit in turn, down the hierarchy, until none finds a new state. */
export class LocalFixpoints implements Accelerator {
  private readonly root: Cell = { branches: [], children: new Map() };
  private found: Bdd = FALSE;
  /** For each cell that is being closed, from the outermost: the states before its last round. */
  private beforeRounds: Bdd[] = [];
  private readonly bdd: BddManager;

  constructor(machine: Machine, roots: Roots) {
    this.bdd = machine.bdd;
    roots.track(() => [this.found, ...this.beforeRounds]);
    for (const branch of machine.relation.movingBranches) {
      let cell = this.root;
      for (const name of (branch.action?.instance ?? branch.action?.name ?? '').split('.').filter(Boolean)) {
        if (!cell.children.has(name)) cell.children.set(name, { branches: [], children: new Map() });
        cell = cell.children.get(name) as Cell;
      }
      cell.branches.push(branch);
    }
  }

  step(states: Bdd): Bdd {
    this.found = this.bdd.or(this.found, states);
    this.beforeRounds = [];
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
    do {
      this.beforeRounds.push(this.found);
      yield* this.round(cell);
    } while (this.beforeRounds.pop() !== this.found && cell.children.size > 0);
  }
}

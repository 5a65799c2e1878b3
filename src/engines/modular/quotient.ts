// The quotient technique (Andersen, Staunstrup and Maretti):
//
//     Q[i+1] = (S[i] ∪ C[i+1])* ⊸ Q[i]        S[i+1] = (S[i] ∪ C[i+1]) ∩ (Q[i+1] × Q[i+1])
//
// S[i] is held as the branches of the first i cells together with Q[i]. The restriction needs no BDD of its own: a
// step from outside Q[i] adds nothing to its complement, and Q[i] is closed under those branches.

import { type Bdd, FALSE, not, Roots, TRUE } from '../../bdd';
import type { Branch } from '../bdd/image/branch';
import type { Machine } from '../bdd/machine';
import { saturateBackwards } from '../bdd/reachability/backward';
import type { Slices } from '../engine';
import type { Divisor } from './cell-order';
import { addTo } from './design';
import { TUNING } from './tuning';

export interface QuotientOptions {
  /** Complete the step in which an initial state leaves Q, so that the last Q is the paper's too. */
  readonly finishesStep?: boolean;
  /** Keep every set on the way, in `layers`. */
  readonly remember?: boolean;
}

/** Divides the cells out of a machine whose relation is disjunctive. Its handles last until its `roots` are released. */
export class Quotient {
  /** Q[0], Q[1], … as far as it has come. Codes that stand for no state are in them or not, as it suits. */
  readonly sets: Bdd[];
  /** By step: the pre-images that it took. */
  readonly images: number[] = [0];
  /** The growing complement of Q. Each state of one has a successor in the one before, or is in that. */
  readonly layers: Bdd[];
  /** The first step whose Q lacks an initial state. */
  refutedAt?: number;
  readonly roots: Roots;
  /** Of the Q that is being computed. */
  private complement: Bdd;
  private readonly branchesOf: Branch[][];
  private readonly bitsOf = new Map<Branch, ReadonlySet<number>>();
  private readonly readers = new Map<number, Branch[]>();
  private readonly writers = new Map<number, Branch[]>();

  constructor(
    readonly machine: Machine,
    readonly divisors: readonly Divisor[],
    property: Bdd,
    private readonly options: QuotientOptions = {},
  ) {
    const { bdd, relation, model } = machine;
    this.complement = not(property);
    this.sets = [property];
    this.layers = [this.complement];
    const byAction = new Map(relation.branches.map((branch) => [branch.action, branch]));
    this.branchesOf = divisors.map(({ transitions }) =>
      model.interleaving ? transitions.map(({ action }) => byAction.get(action) as Branch) : [...relation.branches],
    );
    this.roots = new Roots(bdd, machine.roots);
    this.roots.track(() => [this.complement, ...this.sets, ...this.layers]);
  }

  *run(): Slices {
    if (this.isRefuted(0)) return;
    for (const branches of this.branchesOf) {
      const step = this.sets.length;
      for (const branch of branches) this.addBranch(branch);
      this.images.push(0);
      // Q[i] is closed under S[i] already, so only the new cell's branches can start anything.
      const pending = new Set(branches);
      for (const branch of pending) {
        pending.delete(branch);
        this.images[step]++;
        const grew = this.addPreimage(branch);
        const isLong =
          grew && this.images[step] > TUNING.preimagesForABranch * this.bitsOf.size && !this.options.remember;
        if (isLong) {
          this.saturate();
          pending.clear();
        } else if (grew) for (const other of this.dependentsOf(branch)) pending.add(other);
        if (grew && this.isRefuted(step) && !this.options.finishesStep) break;
        yield;
      }
      this.sets.push(not(this.complement));
      if (this.refutedAt !== undefined) return;
    }
  }

  /** S[step] as one relation over the states and their next copies. */
  relation(step: number): Bdd {
    const { bdd } = this.machine;
    return bdd.scope(() => this.restricted(this.withBranches(FALSE, this.branchesOf.slice(0, step).flat()), step));
  }

  /** S[0], S[1], … in turn, each from the one before. */
  forEachRelation(visit: (relation: Bdd) => void): void {
    visit(FALSE);
    this.machine.bdd.fold(this.sets.slice(1).keys(), FALSE, (earlier, i) => {
      const relation = this.restricted(this.withBranches(earlier, this.branchesOf[i]), i + 1);
      visit(relation);
      return relation;
    });
  }

  private withBranches(relation: Bdd, branches: readonly Branch[]): Bdd {
    const { bdd, encoding } = this.machine;
    const { stateBits, toNext } = encoding;
    return bdd.fold(branches, relation, (others, branch) => {
      const { changing } = branch;
      const moves = branch.joined();
      return bdd.or(
        others,
        bdd.and(moves, encoding.unchanged(stateBits.filter((bit) => !changing.has(bit) && toNext[bit] !== bit))),
      );
    });
  }

  private restricted(relation: Bdd, step: number): Bdd {
    const { bdd, encoding, states } = this.machine;
    const within = bdd.and(states, this.sets[step]);
    return bdd.and(bdd.and(relation, within), encoding.primed(within));
  }

  private isRefuted(step: number): boolean {
    const { bdd, initial } = this.machine;
    if (this.refutedAt === undefined && bdd.intersects(initial, this.complement)) this.refutedAt = step;
    return this.refutedAt !== undefined;
  }

  /** Removes from Q the states that `branch` leads out of it, and returns whether there were any. */
  private addPreimage(branch: Branch): boolean {
    const { bdd } = this.machine;
    const before = this.complement;
    this.complement = bdd.discarding(() => bdd.or(before, branch.preimage(before)));
    if (this.complement !== before && this.options.remember) this.layers.push(this.complement);
    return this.complement !== before;
  }

  /** Closes the complement under all the branches so far. Pre-images alone would walk a counter through all its values. */
  private saturate(): void {
    const { machine } = this;
    const { bdd } = machine;
    const branches = [...this.bitsOf.keys()].filter(({ changing }) => changing.size > 0);
    const step = (states: Bdd): Bdd =>
      bdd.fold(branches, FALSE, (found, branch) => bdd.or(found, branch.preimage(states)));
    this.complement = bdd.discarding(() =>
      saturateBackwards(machine, { kind: 'least', start: this.complement, step }, TRUE, undefined, branches),
    );
  }

  private addBranch(branch: Branch): void {
    const { owners, toCurrent } = this.machine.encoding;
    const read = branch.support().map((bit) => toCurrent[bit]);
    const bits = new Set([...read.filter((bit) => owners[bit].variable.role === 'state'), ...branch.changing]);
    this.bitsOf.set(branch, bits);
    for (const bit of bits) addTo(this.readers, bit, branch);
    for (const bit of branch.changing) addTo(this.writers, bit, branch);
  }

  /** Branches of which neither writes what the other touches commute, so a set that is closed under one stays so. */
  private dependentsOf(branch: Branch): Branch[] {
    return [
      ...[...branch.changing].flatMap((bit) => this.readers.get(bit) ?? []),
      ...[...(this.bitsOf.get(branch) ?? [])].flatMap((bit) => this.writers.get(bit) ?? []),
    ];
  }
}

import { type Assignment, type Bdd, type BddManager, FALSE, TRUE } from '../../../bdd';
import { noteShortCut } from '../../../model/short-cuts';
import type { Branch } from './branch';

/**
 * The transition relation, as a disjunction of branches: one for each process, or a single one. A `condition` limits
 * the steps, and may read the current state, the inputs and the next state.
 */
export class Relation {
  constructor(
    private readonly bdd: BddManager,
    readonly branches: readonly Branch[],
  ) {}

  /** With two branches, one may be only the stuttering of a stuck state. */
  get isInterleaved(): boolean {
    return this.branches.length > 2;
  }

  /**
   * The branches that can lead to another state. That of a stuck state changes none of the model's variables, but in a
   * product it moves the tableau's.
   */
  get movingBranches(): Branch[] {
    return this.branches.filter((branch) => branch.changing.size > 0);
  }

  image(states: Bdd, condition: Bdd = TRUE): Bdd {
    return this.union((branch) => branch.image(states, condition));
  }

  /** For a search that keeps what it has found: `states` must be reachable, and steps that change nothing are left out. */
  imageOfReachable(states: Bdd): Bdd {
    return this.union((branch) => {
      if (branch.changing.size > 0) return branch.imageOfReachable(states);
      noteShortCut('idle branch');
      return FALSE;
    });
  }

  preimage(states: Bdd, condition: Bdd = TRUE, care: Bdd = TRUE): Bdd {
    return this.union((branch) => branch.preimage(states, condition, care));
  }

  /** `from` with the inputs of a step to `to`. There must be such a step. */
  connect(from: Assignment, to: Assignment, condition: Bdd = TRUE): Assignment {
    for (const branch of this.branches) {
      const step = branch.connect(from, to, condition);
      if (step) return step;
    }
    throw new Error('Two states of a path have no step between them.');
  }

  private union(part: (branch: Branch) => Bdd): Bdd {
    const { bdd, branches } = this;
    if (branches.length === 1) return bdd.scope(() => part(branches[0]));
    return bdd.fold(branches, FALSE, (found, branch) => bdd.or(found, part(branch)));
  }
}

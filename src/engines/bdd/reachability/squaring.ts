import type { Roots } from '../../../bdd';
import { type Bdd, FALSE } from '../../../bdd';
import type { Machine } from '../machine';
import type { Accelerator } from './accelerator';

/** Iterative squaring: round k moves the states on by up to 2ᵏ steps, with a relation for that many. */
export class Squaring implements Accelerator {
  private relation?: Bdd;
  private readonly bits: number[];

  constructor(
    private readonly machine: Machine,
    roots: Roots,
  ) {
    roots.track(() => [this.relation ?? FALSE]);
    const { stateBits, toNext } = machine.encoding;
    this.bits = stateBits.filter((bit) => toNext[bit] !== bit);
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

import type { BddManager } from '../../../bdd';
import { type Bdd, FALSE, not, TRUE, withRoots } from '../../../bdd';
import type { Formula } from '../../../model/formula';
import { limitTrace } from '../../../model/limits';
import type { Machine } from '../machine';

/** What the bounded operators need of CTL. */
interface NextStep {
  readonly bdd: BddManager;
  readonly machine: Machine;
  readonly fair: Bdd;
  EX(states: Bdd): Bdd;
}

/** At one step of a path: it may end where `stop` holds, and go on where `go` does. */
interface Rule {
  readonly stop: Bdd;
  readonly go: Bdd;
}

/**
 * A bounded operator, or the negation of a universal one, as the existence of a fair path. Layer j holds the states
 * from which the rest of the path exists at step j:
 *
 *     L(to) = last,   L(j) = stop ∨ (go ∧ EX L(j + 1))
 *
 * with one rule for the steps within the bounds, and another for those before.
 */
export class BoundedPaths {
  private readonly from: number;
  readonly to: number;
  private readonly within: Rule;
  private readonly before: Rule;
  /** From the last step backwards, each list up to where it stops changing. Only its last entry, unless remembered. */
  private readonly layersWithin: Bdd[];
  private readonly layersBefore: Bdd[];

  constructor(ctl: NextStep, formula: Formula, operands: readonly Bdd[], remember: boolean) {
    const { bdd } = ctl;
    ({ from: this.from, to: this.to } = formula.bounds as { from: number; to: number });
    const [f, g] = operands.length === 2 ? operands : [TRUE, operands[0]];
    const last = formula.operator[0] === 'A' ? not(g) : g;
    if (formula.operator === 'AU') {
      this.within = { stop: bdd.and(last, not(f)), go: last };
      this.before = { stop: not(f), go: TRUE };
    } else {
      const staysTrue = formula.operator === 'EG' || formula.operator === 'AF';
      this.within = staysTrue ? { stop: FALSE, go: last } : { stop: last, go: f };
      this.before = { stop: FALSE, go: f };
    }
    const layers = (start: Bdd, steps: number, { stop, go }: Rule): Bdd[] =>
      withRoots(bdd, (roots) => {
        let found = [start];
        roots.track(() => found);
        for (let step = 0; step < steps; step++) {
          if (remember) limitTrace(step, ctl.machine.model.variables.length);
          const later = found[found.length - 1];
          const layer = bdd.discarding(() => bdd.or(bdd.and(stop, ctl.fair), bdd.and(go, ctl.EX(later))));
          if (layer === later) break;
          if (remember) found.push(layer);
          else found = [layer];
        }
        return found.map((layer) => bdd.hold(layer));
      });
    this.layersWithin = layers(bdd.and(last, ctl.fair), this.to - this.from, this.within);
    this.layersBefore = layers(this.layersWithin[this.layersWithin.length - 1], this.from, this.before);
  }

  layer(step: number): Bdd {
    const [layers, end] = step >= this.from ? [this.layersWithin, this.to] : [this.layersBefore, this.from];
    return layers[Math.min(end - step, layers.length - 1)];
  }

  /** Where a path may end at this step. */
  stop(step: number): Bdd {
    if (step === this.to) return TRUE;
    return step >= this.from ? this.within.stop : this.before.stop;
  }
}

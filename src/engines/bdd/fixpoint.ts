import type { Roots } from '../../bdd';
import { type Bdd, type BddManager, not, withRoots } from '../../bdd';
import { noteShortCut } from '../../model/short-cuts';
import { History } from './history';
import { TUNING } from './tuning';

export interface Equation {
  /** `monotone` is any fixpoint, greatest or least, whose step needs the whole iterate. */
  readonly kind: 'least' | 'monotone';
  readonly start: Bdd;
  /**
   * Monotone: the next iterate, from the current one. Least: the states to add, from any set between the newest states
   * and the whole iterate, which is enough because images distribute over union.
   */
  readonly step: (states: Bdd) => Bdd;
  /** False takes each step of a least fixpoint from the whole iterate. */
  readonly simplify?: boolean;
  /** Keep the iterates for `at`. */
  readonly remember?: boolean;
  readonly mostRememberedNodes?: number;
}

function smallest(bdd: BddManager, candidates: readonly Bdd[]): Bdd {
  let [best, fewest] = [candidates[0], 2 ** 30];
  for (const f of new Set(candidates)) {
    const size = bdd.size(f, fewest);
    if (size < fewest) [best, fewest] = [f, size];
  }
  return best;
}

/** The one driver of all fixpoints. Its handles last as long as `roots`, and it can be resumed after an interruption. */
export class Fixpoint {
  value: Bdd;
  /** The states that the last iteration added. For a monotone fixpoint, the same as `value`. */
  frontier: Bdd;
  /** The number of iterations that changed the value. */
  index = 0;
  converged = false;
  private readonly bdd: BddManager;
  private readonly history?: History;
  private seed: Bdd;

  constructor(
    roots: Roots,
    private readonly equation: Equation,
  ) {
    const { bdd } = roots;
    this.bdd = bdd;
    this.value = this.frontier = this.seed = equation.start;
    if (equation.remember)
      this.history = new History(
        bdd,
        (iterate, previous) => bdd.discarding(() => this.replay(iterate, previous)),
        equation.mostRememberedNodes,
      );
    this.history?.record(0, this.value);
    roots.track(() => [this.value, this.frontier, this.seed, ...(this.history?.handles() ?? [])]);
  }

  /** Takes one iteration, and returns whether it changed the value. */
  advance(): boolean {
    if (!this.converged) this.bdd.discarding(this.iterate);
    return !this.converged;
  }

  /** Iterates to the end, or until `enough` holds. */
  run(enough: () => boolean = () => false): Bdd {
    while (!enough() && this.advance());
    return this.bdd.hold(this.value);
  }

  at(index: number): Bdd {
    return this.bdd.hold(index >= this.index ? this.value : (this.history as History).at(index));
  }

  /** The first iteration of a least fixpoint that meets `states`. The current value must. */
  firstMeeting(states: Bdd): number {
    let [low, high] = [0, this.index];
    while (low < high) {
      // Checkpoints are tried first, so that only one stretch of iterates is computed again.
      const half = (low + high) >> 1;
      const nearby = [half, high - 1].map((index) => this.history?.checkpointBefore(index) ?? index);
      const middle = nearby.find((index) => index >= low) ?? half;
      if (this.bdd.discarding(() => this.bdd.intersects(this.at(middle), states))) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private readonly iterate = (): void => {
    const { bdd, equation, value } = this;
    const effort = bdd.effort;
    let frontier = equation.step(this.seed);
    let next = frontier;
    let seed = frontier;
    if (equation.kind === 'least') {
      frontier = seed = bdd.and(frontier, not(value));
      next = bdd.or(value, frontier);
      if (equation.simplify === false) seed = next;
      else if (next !== value && bdd.effort - effort > TUNING.costlyIteration) {
        // States found before are "don't cares": their successors are known already.
        noteShortCut('simplified frontier');
        seed = smallest(bdd, [frontier, bdd.restrict(frontier, not(value)), next]);
      }
    }
    this.converged = next === value;
    if (this.converged) return;
    this.value = next;
    this.frontier = frontier;
    this.seed = seed;
    this.index++;
    this.history?.record(this.index, next);
  };

  private replay(iterate: Bdd, previous?: Bdd): Bdd {
    const { bdd, equation } = this;
    if (equation.kind === 'monotone') return equation.step(iterate);
    return bdd.or(iterate, equation.step(previous === undefined ? iterate : bdd.and(iterate, not(previous))));
  }
}

/** Lends `use` a fixpoint, and lets go of its handles afterwards. */
export function withFixpoint<T>(bdd: BddManager, equation: Equation, use: (fixpoint: Fixpoint) => T): T {
  return withRoots(bdd, (roots) => use(new Fixpoint(roots, equation)));
}

export function solve(bdd: BddManager, equation: Equation): Bdd {
  return withFixpoint(bdd, equation, (fixpoint) => fixpoint.run());
}

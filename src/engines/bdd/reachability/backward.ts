import type { Bdd } from '../../../bdd';
import { withRoots } from '../../../bdd';
import { noteShortCut } from '../../../model/short-cuts';
import { type Equation, solve, withFixpoint } from '../fixpoint';
import type { Branch } from '../image/branch';
import type { Machine } from '../machine';
import { TUNING } from '../tuning';
import { Saturation } from './saturation';

/** Saturation fixes the order, so it pauses now and then, ever later, to let sifting in. */
export function saturateBackwards(
  machine: Machine,
  equation: Equation,
  bound: Bdd,
  stretch: number = TUNING.effortBetweenSiftings,
  branches?: readonly Branch[],
): Bdd {
  const { bdd } = machine;
  const by = (branch: Branch, states: Bdd): Bdd => branch.preimage(states);
  noteShortCut('backward saturation');
  return withRoots(bdd, (roots) => {
    const saturation = new Saturation(machine, roots, { bound, branches, by, byAll: equation.step });
    const step = (Z: Bdd): Bdd => {
      stretch *= 2;
      const pause = bdd.effort + stretch;
      return saturation.step(Z, () => bdd.effort > pause);
    };
    return solve(bdd, { kind: 'monotone', start: equation.start, step });
  });
}

const locality = new WeakMap<Machine, boolean>();

function isLocal(machine: Machine): boolean {
  const { relation, encoding } = machine;
  if (!locality.has(machine)) {
    const touched = relation.movingBranches.map(
      (branch) => new Set([...branch.changing, ...branch.support().map((bit) => encoding.toCurrent[bit])]).size,
    );
    const total = touched.reduce((sum, bits) => sum + bits, 0);
    locality.set(machine, total <= TUNING.largestLocalShare * touched.length * encoding.stateBits.length);
  }
  return locality.get(machine) as boolean;
}

/**
 * Solves a least fixpoint that adds the predecessors within `bound`. On an interleaved model, a search that does not end
 * soon goes on by saturation.
 */
export function reachBackwards(machine: Machine, equation: Equation, bound: Bdd): Bdd {
  const { bdd, relation, methods } = machine;
  if (!relation.isInterleaved || (methods.search ?? 'auto') !== 'auto' || !isLocal(machine))
    return solve(bdd, equation);
  const end = bdd.effort + TUNING.effortBeforeSaturation;
  return withFixpoint(bdd, equation, (search) => {
    const start = search.run(() => bdd.effort > end);
    return search.converged ? start : saturateBackwards(machine, { ...equation, start }, bound);
  });
}

import type { Bdd } from '../bdd';
import type { Machine } from '../symbolic/machine';
import { type Equation, solve, withFixpoint } from './fixpoint';
import { Saturation } from './saturation';

const EFFORT_BEFORE_SATURATION = 20_000;
const FIRST_TURN = 1_000_000;

/** Saturation keeps the order fixed, so between its turns come single pre-images, during which sifting may happen. */
export function saturateBackwards(machine: Machine, equation: Equation, bound: Bdd, turn: number = FIRST_TURN): Bdd {
  const { bdd } = machine;
  const saturation = new Saturation(machine, (branch, states) => branch.preimage(states));
  const release = bdd.protect(() => saturation.handles());
  let isDone = false;
  const step = (Z: Bdd): Bdd => {
    const { states, isClosed } = saturation.close(Z, bound, turn);
    turn *= 2;
    isDone = isClosed;
    return isClosed ? states : bdd.or(states, equation.step(states));
  };
  try {
    return withFixpoint(bdd, { kind: 'monotone', start: equation.start, step }, (search) => search.run(() => isDone));
  } finally {
    release();
  }
}

/**
 * Solves a least fixpoint that adds the predecessors within `bound`. On an interleaved model, a search that does not end
 * soon goes on by saturation.
 */
export function reachBackwards(machine: Machine, equation: Equation, bound: Bdd): Bdd {
  const { bdd, relation, methods } = machine;
  if (!relation.isInterleaved || (methods.search ?? 'auto') !== 'auto') return solve(bdd, equation);
  const end = bdd.effort + EFFORT_BEFORE_SATURATION;
  return withFixpoint(bdd, equation, (search) => {
    const start = search.run(() => bdd.effort > end);
    return search.converged ? start : saturateBackwards(machine, { ...equation, start }, bound);
  });
}

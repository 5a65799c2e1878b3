import type { Bdd } from '../bdd';
import type { Branch } from '../symbolic/branch';
import type { Machine } from '../symbolic/machine';
import { type Equation, solve, withFixpoint } from './fixpoint';
import { Saturation } from './saturation';

const EFFORT_BEFORE_SATURATION = 20_000;
const FIRST_TURN = 1_000_000;

export function saturateBackwards(machine: Machine, equation: Equation, bound: Bdd, turn: number = FIRST_TURN): Bdd {
  const { bdd } = machine;
  const by = (branch: Branch, states: Bdd): Bdd => branch.preimage(states);
  const saturation = new Saturation(machine, { bound, by, byAll: equation.step });
  const release = bdd.protect(() => saturation.handles());
  const step = (Z: Bdd): Bdd => {
    turn *= 2;
    return saturation.step(Z, turn);
  };
  try {
    return solve(bdd, { kind: 'monotone', start: equation.start, step });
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

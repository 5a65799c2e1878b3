// Turns between the ways of finding the reachable states.
import { type Engine, type ForwardSearch, type Slices, UNLIMITED } from '../engines/engine';
import { TUNING } from './tuning';

/** The length of each search's next turn, which outlasts one call. */
const turns = new WeakMap<ForwardSearch, number>();

/** Goes on until the states are known, or for `effort`. A faster search takes turns with the breadth-first one. */
export function* findStates(engine: Engine, search: ForwardSearch, effort: number = UNLIMITED): Slices {
  search.prepare();
  const end = engine.effort + effort;
  while (!search.isComplete && engine.effort < end) {
    const { breadthFirst, faster } = search.methods();
    const whole = turns.get(search) ?? TUNING.firstSearchTurn;
    const turn = Math.min(breadthFirst ? whole : UNLIMITED, end - engine.effort);
    const share = !faster ? 0 : breadthFirst ? TUNING.fasterShares[faster.name] : 1;
    if (faster) yield* faster.resume(turn * share);
    if (breadthFirst && !search.isComplete) yield* breadthFirst.resume(turn * (1 - share));
    if (turn === whole) turns.set(search, 2 * whole);
  }
}

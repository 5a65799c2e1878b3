// Bounded checking (Biere, Cimatti, Clarke and Zhu), and the step of k-induction (Sheeran, Singh and Stålmarck).
import { not } from '../../bits/algebra';
import type { Slices } from '../engine';
import { type Clauses, withClauses } from './clauses';
import type { SolverPool } from './solver-pool';
import { type Stimulus, type System, Unrolling } from './system';
import { TUNING } from './tuning';

/** What the searches of one system tell each other. */
export interface Depth {
  /** `bad` is low in every cycle before this one. */
  cleared: number;
}

export interface Bounds {
  readonly lastCycle: number;
  readonly mostGates: number;
  /** Told of each query: its size, and what satisfies it, if anything does. */
  readonly onQuery?: (size: Clauses['size'], stimulus?: Stimulus) => void;
}

function* unroll(unrolling: Unrolling, cycle: number, { aig, bad }: System, pool: SolverPool): Slices<number> {
  const before = unrolling.aig.end;
  const copy = unrolling.at(cycle, bad);
  yield* pool.spend(aig.end * 4 + ((unrolling.aig.end - before) / 2) * TUNING.stepsOfAGate);
  return copy;
}

/** A shortest run on which `bad` rises, if one is within the bounds. */
export function findShortestRun(
  system: System,
  pool: SolverPool,
  { lastCycle, mostGates, onQuery }: Bounds,
  depth: Depth,
): Slices<Stimulus | undefined> {
  const unrolling = new Unrolling(system, true);
  return withClauses(unrolling.aig, pool, function* (clauses) {
    // A cycle costs memory even where all of it is constant.
    for (
      let cycle = 0;
      cycle <= lastCycle && Math.max(unrolling.aig.end, (cycle * (system.aig.end + 200)) / 8) < 2 * mostGates;
      cycle++
    ) {
      const bad = yield* unroll(unrolling, cycle, system, pool);
      const isFound = cycle >= depth.cleared && (yield* clauses.solve({ assumptions: [bad] }));
      const stimulus = isFound ? unrolling.stimulus(cycle, (input) => clauses.valueOf(input)) : undefined;
      onQuery?.({ ...clauses.size }, stimulus);
      if (stimulus) return stimulus;
      clauses.add([not(bad)]);
      depth.cleared = Math.max(depth.cleared, cycle + 1);
    }
    return undefined;
  });
}

/** The least k for which `bad` stays low after k cycles in which it was low, from whatever state. */
export function findInductiveDepth(
  system: System,
  pool: SolverPool,
  { lastCycle, mostGates, onQuery }: Bounds,
): Slices<number | undefined> {
  const unrolling = new Unrolling(system, false);
  return withClauses(unrolling.aig, pool, function* (clauses) {
    for (let cycle = 0; cycle <= lastCycle && unrolling.aig.end < 2 * mostGates; cycle++) {
      const bad = yield* unroll(unrolling, cycle, system, pool);
      const fails = yield* clauses.solve({ assumptions: [bad] });
      onQuery?.({ ...clauses.size }, fails ? unrolling.stimulus(cycle, (input) => clauses.valueOf(input)) : undefined);
      if (!fails) return cycle;
      clauses.add([not(bad)]);
    }
    return undefined;
  });
}

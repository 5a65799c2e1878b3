// Checks a proof with fresh solvers, on the system as it was before any signals were merged.
import { type Literal, not } from '../../bits/algebra';
import type { Slices } from '../engine';
import { type Clauses, withClauses } from './clauses';
import type { SolverPool } from './solver-pool';
import { type System, Unrolling } from './system';

export interface Certificate {
  /** Clauses over the system's signals, which together are inductive. */
  readonly invariant: readonly (readonly Literal[])[];
  /** Given the invariant, `bad` stays low after this many cycles in which it was low. */
  readonly depth: number;
}

/** Each clause helps with the next, since it is added once it is proved. */
function* implies(clauses: Clauses, wanted: readonly (readonly Literal[])[]): Slices<boolean> {
  for (const clause of wanted) {
    if (yield* clauses.solve({ assumptions: clause.map(not) })) return false;
    clauses.add(clause);
  }
  return true;
}

export function* isProof(system: System, { invariant, depth }: Certificate, pool: SolverPool): Slices<boolean> {
  const [base, step] = [new Unrolling(system, true), new Unrolling(system, false)];
  const invariantAt = (unrolling: Unrolling, cycle: number): Literal[][] =>
    invariant.map((clause) => clause.map((f) => unrolling.at(cycle, f)));
  const safeAt = (unrolling: Unrolling, cycle: number): Literal[] => [not(unrolling.at(cycle, system.bad))];
  const earlier = Array.from({ length: depth }, (_, cycle) => cycle);
  const starts = yield* withClauses(base.aig, pool, (clauses) =>
    implies(clauses, [...invariantAt(base, 0), ...earlier.map((cycle) => safeAt(base, cycle))]),
  );
  if (!starts) return false;
  return yield* withClauses(step.aig, pool, function* (clauses) {
    for (const clause of invariantAt(step, 0)) clauses.add(clause);
    if (!(yield* implies(clauses, invariantAt(step, 1)))) return false;
    for (const cycle of earlier)
      for (const clause of [...invariantAt(step, cycle + 1), safeAt(step, cycle)]) clauses.add(clause);
    return yield* implies(clauses, [safeAt(step, depth)]);
  });
}

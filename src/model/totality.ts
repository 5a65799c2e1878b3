// What can be told from the form of a model's constraints: an assignment always has a solution.

import { USES_NEXT } from './expression';
import type { Model } from './model';
import { assigned, stepConstraints } from './model';

/** `next(x) := next(y); y := !x` is not refused as circular, and has no solution. */
export function readsNext(model: Model): boolean {
  return stepConstraints(model).some(
    (constraint) => assigned(constraint) && constraint.expression.operands[1].uses & USES_NEXT,
  );
}

/** Whether the steps are all assignments, so that every state has a successor. */
export function isTotal(model: Model): boolean {
  const { invariants } = model;
  return [...invariants, ...stepConstraints(model)].every(assigned) && !(invariants.length > 0 && readsNext(model));
}

/** Whether the first state is all assigned, so that there is one. */
export function isInitialStateAssigned({ initial, invariants }: Model): boolean {
  return [...initial, ...invariants].every(assigned);
}

/** Whether every finite path is the start of a fair infinite one, as CTL sees it. LTL must also look at compassion. */
export function areAllPathsFair(model: Model): boolean {
  return isTotal(model) && model.justice.length === 0 && !model.temporalJustice?.length;
}

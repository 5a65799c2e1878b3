import { type Bdd, not, TRUE } from '../../bdd';
import type { Expression } from '../../model/expression';
import { isAboutSteps } from '../../model/expression';
import type { Machine } from '../bdd/machine';
import type { PathBuilder } from '../bdd/traces/path-builder';
import { orderDivisors } from './cell-order';
import type { Design } from './design';
import { Quotient, type QuotientOptions } from './quotient';

/** The states in which an invariant holds. One about steps must hold on every step from the state. */
export function statesKeeping(machine: Machine, invariant: Expression): Bdd {
  const holds = machine.truth(invariant);
  return isAboutSteps(invariant) ? not(machine.relation.preimage(TRUE, not(holds))) : holds;
}

/** The quotient whose Q[0] is the conjunction of `invariants`. */
export function quotientOf(
  machine: Machine,
  design: Design,
  invariants: readonly Expression[],
  order?: readonly string[],
  options?: QuotientOptions,
): Quotient {
  const { bdd } = machine;
  const divisors = orderDivisors(
    design,
    invariants.flatMap((invariant) => design.support(invariant)),
    order,
  );
  return bdd.discarding(() => {
    const property = bdd.andAll(invariants.map((invariant) => bdd.scope(() => statesKeeping(machine, invariant))));
    return new Quotient(machine, divisors, property, options);
  });
}

/** Makes a path that ends outside `statesKeeping` show that the invariant fails. */
export function showBroken(path: PathBuilder, invariant: Expression): PathBuilder {
  const { machine } = path;
  path.claim(invariant, false);
  if (isAboutSteps(invariant)) machine.bdd.discarding(() => path.step(TRUE, not(machine.truth(invariant))));
  return path;
}

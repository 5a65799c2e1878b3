// The variables that a query needs: its own, and those in their cones. Any values for these extend to the other gates.
import { ALWAYS_IN_DOMAIN, append, at, DOMAIN, itemAt, lengthOf, OPERANDS, put, truncate } from './memory';
import { leastStamp, restrictTo, spend } from './propagate';
import { definitions, stamps } from './variables';

const ALWAYS: i32 = 0x7fffffff;

let domains: i32 = 0;

export function startDomain(): void {
  restrictTo(++domains);
  truncate(DOMAIN, 0);
}

export function include(variable: i32): void {
  if (at(stamps, variable) >= leastStamp) return;
  put(stamps, variable, leastStamp);
  append(DOMAIN, variable);
}

/** For a variable that is no gate's output. */
export function includeAlways(variable: i32): void {
  if (at(stamps, variable) !== ALWAYS) append(ALWAYS_IN_DOMAIN, variable);
  put(stamps, variable, ALWAYS);
}

export function includeCones(): void {
  for (let i = 0; i < lengthOf(DOMAIN); i++) {
    const start = at(definitions, itemAt(DOMAIN, i));
    if (start > 0) for (let k = itemAt(OPERANDS, start - 1) - 1; k >= 0; k--) include(itemAt(OPERANDS, start + k) >> 1);
  }
  spend(2 * lengthOf(DOMAIN));
}

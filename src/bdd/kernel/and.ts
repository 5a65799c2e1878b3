import { AND_TAG, lookup, remember } from './cache';
import { FRAME } from './constants';
import { FIRST, FIRST_HIGH, LEVEL, LOW_RESULT, push, SECOND, SECOND_HIGH } from './frame';
import { andStack, Bdd, FALSE, highAt, levelOf, lowAt, NONE, TRUE } from './memory';
import { make } from './unique';

/** f ∧ g for f ≤ g, where that needs no expansion. */
function known(f: Bdd, g: Bdd): Bdd {
  if (f <= TRUE) return g & -f;
  if ((f ^ g) <= 1) return f === g ? f : FALSE;
  return lookup(f, ~g, AND_TAG);
}

/** f ∧ g = (¬x ∧ f₀ ∧ g₀) ∨ (x ∧ f₁ ∧ g₁), for the top variable x. A test ends with TRUE at the first common path. */
function conjoin(f: Bdd, g: Bdd, isTest: bool): Bdd {
  let top = andStack;
  while (true) {
    const first = min(f, g);
    const second = max(f, g);
    let result = known(first, second);
    if (result === NONE) {
      const level = min(levelOf(first), levelOf(second));
      f = lowAt(first, level);
      g = lowAt(second, level);
      top = push(top, first, second, level, highAt(first, level), highAt(second, level));
      continue;
    }
    if (isTest && result !== FALSE) return TRUE;

    for (; top !== andStack && load<Bdd>(top, LOW_RESULT) !== NONE; top -= FRAME) {
      result = make(load<i32>(top, LEVEL), load<Bdd>(top, LOW_RESULT), result);
      remember(load<Bdd>(top, FIRST), ~load<Bdd>(top, SECOND), AND_TAG, result);
    }
    if (top === andStack) return result;
    store<Bdd>(top, result, LOW_RESULT);
    f = load<Bdd>(top, FIRST_HIGH);
    g = load<Bdd>(top, SECOND_HIGH);
  }
}

export function and(f: Bdd, g: Bdd): Bdd {
  return conjoin(f, g, false);
}

/** f ∨ g = ¬(¬f ∧ ¬g) */
export function or(f: Bdd, g: Bdd): Bdd {
  return and(f ^ 1, g ^ 1) ^ 1;
}

/** Whether f ∧ g is satisfiable. It makes no node, since every half that it finishes is FALSE. */
export function intersects(f: Bdd, g: Bdd): bool {
  return conjoin(f, g, true) === TRUE;
}

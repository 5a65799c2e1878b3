import { or } from './and';
import { CONSTRAIN_TAG, lookup, RESTRICT_TAG, remember } from './cache';
import { FRAME } from './constants';
import { FIRST, FIRST_HIGH, LEVEL, LOW_RESULT, push, SECOND, SECOND_HIGH } from './frame';
import { Bdd, FALSE, highAt, levelOf, lowAt, NONE, outerStack, TRUE } from './memory';
import { make } from './unique';

/**
 * Coudert and Madre's generalized cofactor: equal to f wherever `care` holds, and elsewhere to f at the nearest
 * point of `care`. For a cube it is the ordinary cofactor.
 */
export function constrain(f: Bdd, care: Bdd): Bdd {
  return simplify(f, care, CONSTRAIN_TAG);
}

/** Equal to f wherever `care` holds, and over no variable that f lacks. Usually smaller than f. */
export function restrict(f: Bdd, care: Bdd): Bdd {
  return simplify(f, care, RESTRICT_TAG);
}

function simplify(f: Bdd, care: Bdd, tag: i32): Bdd {
  if (care === FALSE) return FALSE;
  let top = outerStack;
  while (true) {
    let result: Bdd;
    if (care === TRUE || f <= TRUE) result = f;
    else if (f === care) result = TRUE;
    else if (f === (care ^ 1)) result = FALSE;
    else result = lookup(f, ~care, tag);

    if (result === NONE) {
      const level = min(levelOf(f), levelOf(care));
      const care0 = lowAt(care, level);
      const care1 = highAt(care, level);
      if (care0 === FALSE) {
        f = highAt(f, level);
        care = care1;
      } else if (care1 === FALSE) {
        f = lowAt(f, level);
        care = care0;
      } else if (levelOf(f) !== level && tag === RESTRICT_TAG) {
        care = or(care0, care1);
      } else {
        top = push(top, f, care, level, highAt(f, level), care1);
        f = lowAt(f, level);
        care = care0;
      }
      continue;
    }

    for (; top !== outerStack && load<Bdd>(top, LOW_RESULT) !== NONE; top -= FRAME) {
      result = make(load<i32>(top, LEVEL), load<Bdd>(top, LOW_RESULT), result);
      remember(load<Bdd>(top, FIRST), ~load<Bdd>(top, SECOND), tag, result);
    }
    if (top === outerStack) return result;
    store<Bdd>(top, result, LOW_RESULT);
    f = load<Bdd>(top, FIRST_HIGH);
    care = load<Bdd>(top, SECOND_HIGH);
  }
}

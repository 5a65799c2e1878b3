import { lookup, remember, SUBSTITUTE_TAG } from './cache';
import { FRAME } from './constants';
import { FIRST, FIRST_HIGH, LEVEL, LOW_RESULT, push } from './frame';
import { replacementAt } from './host';
import { ite } from './ite';
import {
  Bdd,
  FALSE,
  highOf,
  levelOf,
  lowOf,
  NONE,
  outerStack,
  REPLACEMENT,
  REPLACEMENT_MARK,
  recordOf,
  TRUE,
} from './memory';
import { make } from './unique';

let current: i32 = NONE;
/** The levels with this mark have their replacement under `current` in their record. */
let replacementMark: i64 = 0;

/** For when handles or levels change their meaning. */
export function forgetReplacements(): void {
  current = NONE;
}

function rebuild(level: i32, low: Bdd, high: Bdd): Bdd {
  const record = recordOf(level);
  if (load<i64>(record, REPLACEMENT_MARK) !== replacementMark) {
    store<Bdd>(record, replacementAt(level), REPLACEMENT);
    store<i64>(record, replacementMark, REPLACEMENT_MARK);
  }
  const f = load<Bdd>(record, REPLACEMENT);
  const keepsOrder = lowOf(f) === FALSE && highOf(f) === TRUE && levelOf(f) < min(levelOf(low), levelOf(high));
  return keepsOrder ? make(levelOf(f), low, high) : ite(f, high, low);
}

/**
 * f with each variable replaced by the host's function for it, all at once. It is linear for a renaming that keeps the
 * order. `number` names the substitution in the cache.
 */
export function substitute(f: Bdd, number: i32): Bdd {
  if (current !== number) replacementMark++;
  current = number;
  let top = outerStack;
  while (true) {
    let result = f;
    if (f > TRUE) {
      result = lookup(f & ~1, SUBSTITUTE_TAG, number);
      if (result === NONE) {
        top = push(top, f, 0, levelOf(f), highOf(f & ~1), 0);
        f = lowOf(f & ~1);
        continue;
      }
      result ^= f & 1;
    }

    for (; top !== outerStack && load<Bdd>(top, LOW_RESULT) !== NONE; top -= FRAME) {
      result = rebuild(load<i32>(top, LEVEL), load<Bdd>(top, LOW_RESULT), result);
      remember(load<Bdd>(top, FIRST) & ~1, SUBSTITUTE_TAG, number, result);
      result ^= load<Bdd>(top, FIRST) & 1;
    }
    if (top === outerStack) return result;
    store<Bdd>(top, result, LOW_RESULT);
    f = load<Bdd>(top, FIRST_HIGH);
  }
}

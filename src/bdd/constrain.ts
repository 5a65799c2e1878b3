import { or } from './and';
import { CONSTRAIN_TAG, RESTRICT_TAG } from './cache-keys';
import { type Bdd, FALSE, TRUE } from './handle';
import { NONE, type NodeTable } from './table';

/** f, care, level, the two high cofactors, and the low result. */
const FRAME = 6;

/**
 * Coudert and Madre's generalized cofactor: equal to f wherever `care` holds, and elsewhere to f at the nearest
 * point of `care`. For a cube it is the ordinary cofactor.
 */
export function constrain(table: NodeTable, f: Bdd, care: Bdd): Bdd {
  return simplify(table, f, care, CONSTRAIN_TAG);
}

/** Equal to f wherever `care` holds, and over no variable that f lacks. Usually smaller than f. */
export function restrict(table: NodeTable, f: Bdd, care: Bdd): Bdd {
  return simplify(table, f, care, RESTRICT_TAG);
}

function simplify(table: NodeTable, f: Bdd, care: Bdd, tag: number): Bdd {
  if (care === FALSE) return FALSE;
  const stack = table.outerStack;
  let top = 0;
  for (;;) {
    let result: Bdd;
    if (care === TRUE || f <= TRUE) result = f;
    else if (f === care) result = TRUE;
    else if (f === (care ^ 1)) result = FALSE;
    else result = table.lookup(f, ~care, tag);

    if (result === NONE) {
      const level = Math.min(table.level(f), table.level(care));
      const inF = table.level(f) === level;
      const inCare = table.level(care) === level;
      const f0 = inF ? table.low(f) : f;
      const f1 = inF ? table.high(f) : f;
      const care0 = inCare ? table.low(care) : care;
      const care1 = inCare ? table.high(care) : care;
      if (care0 === FALSE) {
        f = f1;
        care = care1;
      } else if (care1 === FALSE) {
        f = f0;
        care = care0;
      } else if (!inF && tag === RESTRICT_TAG) {
        care = or(table, care0, care1);
      } else {
        stack[top] = f;
        stack[top + 1] = care;
        stack[top + 2] = level;
        stack[top + 3] = f1;
        stack[top + 4] = care1;
        stack[top + 5] = NONE;
        top += FRAME;
        f = f0;
        care = care0;
      }
      continue;
    }

    while (top > 0 && stack[top - 1] !== NONE) {
      top -= FRAME;
      result = table.make(stack[top + 2], stack[top + 5], result);
      table.remember(stack[top], ~stack[top + 1], tag, result);
    }
    if (top === 0) return result;
    stack[top - 1] = result;
    f = stack[top - 3];
    care = stack[top - 2];
  }
}

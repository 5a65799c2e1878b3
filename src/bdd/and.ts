import { AND_TAG } from './cache-keys';
import { type Bdd, FALSE, TRUE } from './handle';
import { NONE, type NodeTable } from './table';

/** f, g, level, the two high cofactors, and the low result. */
const FRAME = 6;

/** f ∧ g = (¬x ∧ f₀ ∧ g₀) ∨ (x ∧ f₁ ∧ g₁), for the top variable x. */
export function and(table: NodeTable, f: Bdd, g: Bdd): Bdd {
  // Only the operands' nodes are read, so this array serves even after the table has grown.
  const nodes = table.nodes;
  const stack = table.andStack;
  let top = 0;
  for (;;) {
    if (f > g) {
      const larger = f;
      f = g;
      g = larger;
    }
    let result: Bdd;
    if (f === FALSE || (f ^ g) === 1) result = FALSE;
    else if (f === TRUE || f === g) result = g;
    else result = table.lookup(f, ~g, AND_TAG);

    if (result === NONE) {
      const atF = (f >> 1) << 2;
      const atG = (g >> 1) << 2;
      const levelF = nodes[atF];
      const levelG = nodes[atG];
      stack[top] = f;
      stack[top + 1] = g;
      stack[top + 2] = Math.min(levelF, levelG);
      stack[top + 3] = levelF <= levelG ? nodes[atF + 2] ^ (f & 1) : f;
      stack[top + 4] = levelG <= levelF ? nodes[atG + 2] ^ (g & 1) : g;
      stack[top + 5] = NONE;
      top += FRAME;
      if (levelF <= levelG) f = nodes[atF + 1] ^ (f & 1);
      if (levelG <= levelF) g = nodes[atG + 1] ^ (g & 1);
      continue;
    }

    while (top > 0 && stack[top - 1] !== NONE) {
      top -= FRAME;
      result = table.make(stack[top + 2], stack[top + 5], result);
      table.remember(stack[top], ~stack[top + 1], AND_TAG, result);
    }
    if (top === 0) return result;
    stack[top - 1] = result;
    f = stack[top - 3];
    g = stack[top - 2];
  }
}

/** f ∨ g = ¬(¬f ∧ ¬g) */
export function or(table: NodeTable, f: Bdd, g: Bdd): Bdd {
  return and(table, f ^ 1, g ^ 1) ^ 1;
}

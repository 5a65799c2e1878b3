import { and, or } from './and';
import { type Bdd, FALSE, TRUE } from './handle';
import { NONE, type NodeTable } from './table';

/** f, g, h, level, whether to complement the result, and the low result. */
const FRAME = 6;

/** The cases that need no expansion: terminals, and those that are a conjunction or a disjunction. */
function direct(table: NodeTable, f: Bdd, g: Bdd, h: Bdd): Bdd {
  if (f === TRUE || g === h) return g;
  if (f === FALSE) return h;
  if (g === TRUE || g === f) return or(table, f, h);
  if (g === FALSE || g === (f ^ 1)) return and(table, f ^ 1, h);
  if (h === FALSE || h === f) return and(table, f, g);
  if (h === TRUE || h === (f ^ 1)) return or(table, f ^ 1, g);
  return NONE;
}

/** ite(f, g, h) = (f ∧ g) ∨ (¬f ∧ h) */
export function ite(table: NodeTable, f: Bdd, g: Bdd, h: Bdd): Bdd {
  const stack = table.iteStack;
  let top = 0;
  for (;;) {
    let result = direct(table, f, g, h);
    if (result === NONE) {
      // ite(¬f, g, h) = ite(f, h, g) and ite(f, ¬g, ¬h) = ¬ite(f, g, h), so four forms share an entry.
      if (f & 1) {
        const then = g;
        g = h;
        h = then;
        f ^= 1;
      }
      const complement = g & 1;
      g ^= complement;
      h ^= complement;
      result = table.lookup(f, g, h);
      if (result === NONE) {
        const level = Math.min(table.level(f), table.level(g), table.level(h));
        stack[top] = f;
        stack[top + 1] = g;
        stack[top + 2] = h;
        stack[top + 3] = level;
        stack[top + 4] = complement;
        stack[top + 5] = NONE;
        top += FRAME;
        if (table.level(f) === level) f = table.low(f);
        if (table.level(g) === level) g = table.low(g);
        if (table.level(h) === level) h = table.low(h);
        continue;
      }
      result ^= complement;
    }

    while (top > 0 && stack[top - 1] !== NONE) {
      top -= FRAME;
      result = table.make(stack[top + 3], stack[top + 5], result);
      table.remember(stack[top], stack[top + 1], stack[top + 2], result);
      result ^= stack[top + 4];
    }
    if (top === 0) return result;
    stack[top - 1] = result;
    const level = stack[top - 3];
    f = stack[top - 6];
    g = stack[top - 5];
    h = stack[top - 4];
    if (table.level(f) === level) f = table.high(f);
    if (table.level(g) === level) g = table.high(g);
    if (table.level(h) === level) h = table.high(h);
  }
}

/** f ⊕ g = ite(f, ¬g, g) */
export function xor(table: NodeTable, f: Bdd, g: Bdd): Bdd {
  return f < g ? ite(table, f, g ^ 1, g) : ite(table, g, f ^ 1, f);
}

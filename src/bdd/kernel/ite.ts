import { and, or } from './and';
import { lookup, remember } from './cache';
import { FRAME } from './constants';
import { FIRST, FIRST_HIGH, LEVEL, LOW_RESULT, push, SECOND, SECOND_HIGH } from './frame';
import { Bdd, FALSE, highAt, iteStack, levelOf, lowAt, NONE, TRUE } from './memory';
import { make } from './unique';

// The frame has no room for high cofactors.
const THIRD = FIRST_HIGH;
const COMPLEMENT = SECOND_HIGH;

/** The cases that need no expansion: terminals, and those that are a conjunction or a disjunction. */
function direct(f: Bdd, g: Bdd, h: Bdd): Bdd {
  if (f === TRUE || g === h) return g;
  if (f === FALSE) return h;
  if (g === TRUE || g === f) return or(f, h);
  if (g === FALSE || g === (f ^ 1)) return and(f ^ 1, h);
  if (h === FALSE || h === f) return and(f, g);
  if (h === TRUE || h === (f ^ 1)) return or(f ^ 1, g);
  return NONE;
}

/** ite(f, g, h) = (f ∧ g) ∨ (¬f ∧ h) */
export function ite(f: Bdd, g: Bdd, h: Bdd): Bdd {
  let top = iteStack;
  while (true) {
    let result = direct(f, g, h);
    if (result === NONE) {
      // ite(¬f, g, h) = ite(f, h, g) and ite(f, ¬g, ¬h) = ¬ite(f, g, h), so four forms share an entry.
      const complement = (f & 1 ? h : g) & 1;
      const first = f & ~1;
      const second = (f & 1 ? h : g) ^ complement;
      const third = (f & 1 ? g : h) ^ complement;
      result = lookup(first, second, third);
      if (result === NONE) {
        const level = min(levelOf(first), min(levelOf(second), levelOf(third)));
        f = lowAt(first, level);
        g = lowAt(second, level);
        h = lowAt(third, level);
        top = push(top, first, second, level, third, complement);
        continue;
      }
      result ^= complement;
    }

    for (; top !== iteStack && load<Bdd>(top, LOW_RESULT) !== NONE; top -= FRAME) {
      result = make(load<i32>(top, LEVEL), load<Bdd>(top, LOW_RESULT), result);
      remember(load<Bdd>(top, FIRST), load<Bdd>(top, SECOND), load<Bdd>(top, THIRD), result);
      result ^= load<i32>(top, COMPLEMENT);
    }
    if (top === iteStack) return result;
    store<Bdd>(top, result, LOW_RESULT);
    const level = load<i32>(top, LEVEL);
    f = highAt(load<Bdd>(top, FIRST), level);
    g = highAt(load<Bdd>(top, SECOND), level);
    h = highAt(load<Bdd>(top, THIRD), level);
  }
}

import { and, or } from './and';
import { lookup, remember } from './cache';
import { FRAME } from './constants';
import { fateOf, lastCubeLevel, markLevels, QUANTIFIED, RENAMED } from './cube';
import { FIRST, FIRST_HIGH, LEVEL, LOW_RESULT, push, SECOND, SECOND_HIGH } from './frame';
import { Bdd, FALSE, highAt, levelOf, lowAt, NONE, outerStack, TRUE } from './memory';
import { make } from './unique';

/**
 * The relational product ∃ cube. f ∧ g, without building f ∧ g. For a top variable x in the cube it is
 * (∃ f₀ ∧ g₀) ∨ (∃ f₁ ∧ g₁). A renamed variable comes out as the one a level above it, which must be
 * quantified or absent.
 */
export function andExists(f: Bdd, g: Bdd, cube: Bdd): Bdd {
  markLevels(cube);
  let top = outerStack;
  while (true) {
    const first = max(f, g);
    const second = f === g ? min(f, TRUE) : min(f, g);
    let result: Bdd;
    if (second === FALSE || (f ^ g) === 1) result = FALSE;
    else if (first === TRUE) result = TRUE;
    else {
      const level = min(levelOf(first), levelOf(second));
      result = level > lastCubeLevel ? and(first, second) : lookup(first, second, ~cube);
      if (result === NONE) {
        f = lowAt(first, level);
        g = lowAt(second, level);
        top = push(top, first, second, level, highAt(first, level), highAt(second, level));
        continue;
      }
    }

    for (; top !== outerStack; top -= FRAME) {
      const level = load<i32>(top, LEVEL);
      const low = load<Bdd>(top, LOW_RESULT);
      const fate = fateOf(level);
      if (low === NONE) {
        // TRUE ∨ anything is TRUE, so then the high half is not needed.
        if (result !== TRUE || fate !== QUANTIFIED) break;
      } else if (fate !== QUANTIFIED) result = make(level - i32(fate === RENAMED), low, result);
      else if (result === FALSE) result = low;
      else if (low !== FALSE) result = or(low, result);
      remember(load<Bdd>(top, FIRST), load<Bdd>(top, SECOND), ~cube, result);
    }
    if (top === outerStack) return result;
    store<Bdd>(top, result, LOW_RESULT);
    f = load<Bdd>(top, FIRST_HIGH);
    g = load<Bdd>(top, SECOND_HIGH);
  }
}

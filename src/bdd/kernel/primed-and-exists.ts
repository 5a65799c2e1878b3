import { and, or } from './and';
import { lookup, remember } from './cache';
import { FRAME } from './constants';
import { fateOf, lastCubeLevel, markLevels, QUANTIFIED, RENAMED } from './cube';
import { FIRST, FIRST_HIGH, LEVEL, LOW_RESULT, push, SECOND, SECOND_HIGH } from './frame';
import { Bdd, FALSE, highAt, highOf, levelOf, lowAt, lowOf, NONE, outerStack, TRUE } from './memory';
import { make } from './unique';

/** `andExists`, with each renamed variable of f read as the one a level below it, which f must lack. */
export function primedAndExists(f: Bdd, g: Bdd, cube: Bdd): Bdd {
  markLevels(cube);
  let top = outerStack;
  while (true) {
    let result: Bdd;
    if (f === FALSE || g === FALSE) result = FALSE;
    else if (min(levelOf(f), levelOf(g)) > lastCubeLevel) result = and(f, g);
    else {
      result = lookup(f, ~g, ~cube);
      if (result === NONE) {
        const primedLevel = f === TRUE ? levelOf(f) : levelOf(f) + i32(fateOf(levelOf(f)) === RENAMED);
        const level = min(primedLevel, levelOf(g));
        top = push(top, f, g, level, primedLevel === level ? highOf(f) : f, highAt(g, level));
        if (primedLevel === level) f = lowOf(f);
        g = lowAt(g, level);
        continue;
      }
    }

    for (; top !== outerStack; top -= FRAME) {
      const level = load<i32>(top, LEVEL);
      const low = load<Bdd>(top, LOW_RESULT);
      const isQuantified = fateOf(level) === QUANTIFIED;
      if (low !== NONE) result = isQuantified ? or(low, result) : make(level, low, result);
      else if (result !== TRUE || !isQuantified) break;
      remember(load<Bdd>(top, FIRST), ~load<Bdd>(top, SECOND), ~cube, result);
    }
    if (top === outerStack) return result;
    store<Bdd>(top, result, LOW_RESULT);
    f = load<Bdd>(top, FIRST_HIGH);
    g = load<Bdd>(top, SECOND_HIGH);
  }
}

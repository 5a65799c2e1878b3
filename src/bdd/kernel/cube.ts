// A product's cube says what becomes of each variable: a positive literal is quantified, and a negative one is renamed.
import { Bdd, CUBE_MARK, FALSE, highOf, levelOf, lowOf, NONE, recordOf, TRUE } from './memory';

export const QUANTIFIED = 0;
export const RENAMED = 1;

let markedCube: Bdd = NONE;
let cubeMark: i64 = 0;
export let lastCubeLevel: i32 = -1;

/** For when handles or levels change their meaning. */
export function forgetCube(): void {
  markedCube = NONE;
}

export function markLevels(cube: Bdd): void {
  if (markedCube === cube) return;
  markedCube = cube;
  cubeMark += 2;
  lastCubeLevel = -1;
  for (let rest = cube; rest > TRUE; ) {
    const isPositive = lowOf(rest) === FALSE;
    lastCubeLevel = levelOf(rest);
    store<i64>(recordOf(lastCubeLevel), cubeMark + (isPositive ? QUANTIFIED : RENAMED), CUBE_MARK);
    rest = isPositive ? highOf(rest) : lowOf(rest);
  }
}

/** `QUANTIFIED`, `RENAMED`, or any other number for a level that the marked cube lacks. */
export function fateOf(level: i32): i64 {
  return load<i64>(recordOf(level), CUBE_MARK) - cubeMark;
}

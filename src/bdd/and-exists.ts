import { and, or } from './and';
import { type Bdd, FALSE, TRUE } from './handle';
import { NONE, type NodeTable } from './table';

/** f, g, level, the two high cofactors, and the low result. */
const FRAME = 6;

function markLevels(table: NodeTable, cube: Bdd): void {
  if (table.markedCube === cube) return;
  table.markedCube = cube;
  if (++table.cubeMark > 0x3fffffff) {
    table.levelMarks.fill(0);
    table.cubeMark = 1;
  }
  table.lastCubeLevel = -1;
  for (let rest = cube; rest > TRUE; rest = table.high(rest)) {
    table.lastCubeLevel = table.level(rest);
    table.levelMarks[table.lastCubeLevel] = table.cubeMark;
  }
}

/**
 * The relational product ∃ cube. f ∧ g, without building f ∧ g. For a top variable x in the cube it is
 * (∃ f₀ ∧ g₀) ∨ (∃ f₁ ∧ g₁). `cube` is a conjunction of positive literals.
 */
export function andExists(table: NodeTable, f: Bdd, g: Bdd, cube: Bdd): Bdd {
  markLevels(table, cube);
  const { nodes, outerStack: stack, levelMarks, cubeMark, lastCubeLevel } = table;
  let top = 0;
  for (;;) {
    if (f < g) {
      const smaller = f;
      f = g;
      g = smaller;
    }
    let result: Bdd;
    if (g === FALSE || (f ^ g) === 1) result = FALSE;
    else if (f === TRUE) result = TRUE;
    else {
      if (f === g) g = TRUE;
      const atF = (f >> 1) << 2;
      const atG = (g >> 1) << 2;
      const levelF = nodes[atF];
      const levelG = nodes[atG];
      const level = Math.min(levelF, levelG);
      result = level > lastCubeLevel ? and(table, f, g) : table.lookup(f, g, ~cube);
      if (result === NONE) {
        stack[top] = f;
        stack[top + 1] = g;
        stack[top + 2] = level;
        stack[top + 3] = levelF === level ? nodes[atF + 2] ^ (f & 1) : f;
        stack[top + 4] = levelG === level ? nodes[atG + 2] ^ (g & 1) : g;
        stack[top + 5] = NONE;
        top += FRAME;
        if (levelF === level) f = nodes[atF + 1] ^ (f & 1);
        if (levelG === level) g = nodes[atG + 1] ^ (g & 1);
        continue;
      }
    }

    for (; top > 0; top -= FRAME) {
      const level = stack[top - 4];
      const low = stack[top - 1];
      const quantified = levelMarks[level] === cubeMark;
      if (low !== NONE) result = quantified ? or(table, low, result) : table.make(level, low, result);
      // TRUE ∨ anything is TRUE, so the high half is not needed.
      else if (!quantified || result !== TRUE) break;
      table.remember(stack[top - 6], stack[top - 5], ~cube, result);
    }
    if (top === 0) return result;
    stack[top - 1] = result;
    f = stack[top - 3];
    g = stack[top - 2];
  }
}

// From a conflict to a learnt clause (first unique implication point), and from a failed assumption to a core.
import { literalsOf, markUsed, sizeOf } from './clauses';
import { append, at, CORE, itemAt, itemsOf, LEARNT, LEVEL_STARTS, lengthOf, MARKED, put, truncate } from './memory';
import { level, spend, trailSize } from './propagate';
import { bump, inCore, levelStamps, levels, marks, reasons, trail, variableCount } from './variables';

const IMPLIED: i32 = 1;
const NEEDED: i32 = 2;
const DEEPEST: i32 = 200;

let analyses: i32 = 0;

function markOf(variable: i32): i32 {
  return load<i8>(marks + variable);
}

function mark(variable: i32, kind: i32): void {
  store<i8>(marks + variable, kind);
  append(MARKED, variable);
}

function unmarkAll(): void {
  for (let i = 0; i < lengthOf(MARKED); i++) store<i8>(marks + itemAt(MARKED, i), 0);
  spend(4 * lengthOf(MARKED));
  truncate(MARKED, 0);
}

/** Assumptions that hold already open levels too, so there may be more levels than variables. */
function levelSlot(variable: i32): i32 {
  return min(at(levels, variable), variableCount);
}

/** Whether the variable's value follows from the other literals of the learnt clause. */
function isRedundant(variable: i32, depth: i32): bool {
  const reason = at(reasons, variable);
  if (reason === 0 || depth > DEEPEST || at(levelStamps, levelSlot(variable)) !== analyses) return false;
  for (let i = 0; i < sizeOf(reason); i++) {
    const other = at(literalsOf(reason), i) >> 1;
    if (other === variable || at(levels, other) === 0) continue;
    if (markOf(other) === 0) mark(other, isRedundant(other, depth + 1) ? IMPLIED : NEEDED);
    if (markOf(other) === NEEDED) return false;
  }
  return true;
}

/** Fills `LEARNT`, with the asserted literal first and one of the next highest level second. Returns its glue. */
export function analyze(conflict: i32): i32 {
  let clause = conflict;
  let open = 0;
  let place = trailSize;
  let glue = 1;
  analyses++;
  truncate(LEARNT, 0);
  append(LEARNT, 0);
  do {
    markUsed(clause);
    for (let i = 0; i < sizeOf(clause); i++) {
      const literal = at(literalsOf(clause), i);
      const variable = literal >> 1;
      if (markOf(variable) !== 0 || at(levels, variable) === 0) continue;
      mark(variable, IMPLIED);
      bump(variable);
      if (at(levels, variable) === level()) {
        open++;
        continue;
      }
      append(LEARNT, literal);
      if (at(levelStamps, levelSlot(variable)) !== analyses) glue++;
      put(levelStamps, levelSlot(variable), analyses);
    }
    do place--;
    while (markOf(at(trail, place) >> 1) === 0);
    clause = at(reasons, at(trail, place) >> 1);
  } while (--open > 0);
  const learnt = itemsOf(LEARNT);
  put(learnt, 0, at(trail, place) ^ 1);
  let kept = 1;
  for (let i = 1; i < lengthOf(LEARNT); i++) {
    const literal = at(learnt, i);
    if (isRedundant(literal >> 1, 0)) continue;
    const isHighest = kept > 1 && at(levels, literal >> 1) > at(levels, at(learnt, 1) >> 1);
    put(learnt, kept++, isHighest ? at(learnt, 1) : literal);
    if (isHighest) put(learnt, 1, literal);
  }
  truncate(LEARNT, kept);
  unmarkAll();
  return glue;
}

function addToCore(assumption: i32): void {
  append(CORE, assumption);
  store<bool>(inCore + assumption, true);
}

/** Fills `CORE` with an assumption that is false, and the assumptions that made it so. */
export function findCore(failed: i32): void {
  addToCore(failed);
  if (level() === 0) return;
  mark(failed >> 1, IMPLIED);
  for (let place = trailSize - 1; place >= itemAt(LEVEL_STARTS, 0); place--) {
    const literal = at(trail, place);
    if (markOf(literal >> 1) === 0) continue;
    const reason = at(reasons, literal >> 1);
    if (reason === 0) addToCore(literal);
    else
      for (let i = 0; i < sizeOf(reason); i++) {
        const other = at(literalsOf(reason), i) >> 1;
        if (markOf(other) === 0) mark(other, IMPLIED);
      }
  }
  unmarkAll();
}

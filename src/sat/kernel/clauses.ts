// A clause is its size, a word of flags, and its literals. The first two are watched.
import {
  allocate,
  append,
  at,
  itemAt,
  itemsOf,
  LEARNT_CLAUSES,
  LIST_BYTES,
  lengthOf,
  put,
  release,
  truncate,
} from './memory';
import { reasons, truthOf, variableCount, watches } from './variables';

const USED: i32 = 1;
const DELETED: i32 = 2;
/** A learnt clause over this few decision levels is kept for good. */
export const KEPT_GLUE: i32 = 2;

export function sizeOf(clause: i32): i32 {
  return load<i32>(clause);
}

export function literalsOf(clause: i32): i32 {
  return clause + 8;
}

export function watchesOf(literal: i32): i32 {
  return watches + literal * LIST_BYTES;
}

export function markUsed(clause: i32): void {
  store<i32>(clause, load<i32>(clause, 4) | USED, 4);
}

/** The watch of a clause of two literals has its lowest bit set, so that the clause need not be read. */
export function attach(list: i32, glue: i32): i32 {
  const size = lengthOf(list);
  const clause = allocate(8 + 4 * size);
  store<i32>(clause, size);
  store<i32>(clause, (glue << 2) | USED, 4);
  memory.copy(literalsOf(clause), itemsOf(list), 4 * size);
  for (let side = 0; side < 2; side++) {
    append(watchesOf(itemAt(list, side)), clause | i32(size === 2));
    append(watchesOf(itemAt(list, side)), itemAt(list, 1 - side));
  }
  return clause;
}

function dropDeletedWatches(literal: i32): void {
  const list = watchesOf(literal);
  const items = itemsOf(list);
  let kept = 0;
  for (let i = 0; i < lengthOf(list); i += 2) {
    if (load<i32>(at(items, i) & ~1, 4) & DELETED) continue;
    put(items, kept++, at(items, i));
    put(items, kept++, at(items, i + 1));
  }
  truncate(list, kept);
}

export function detach(clause: i32): void {
  for (let side = 0; side < 2; side++) {
    const list = watchesOf(at(literalsOf(clause), side));
    const last = lengthOf(list) - 2;
    let i = last;
    while ((itemAt(list, i) & ~1) !== clause) i -= 2;
    store<i64>(itemsOf(list) + 4 * i, load<i64>(itemsOf(list) + 4 * last));
    truncate(list, last);
  }
  release(clause, 8 + 4 * sizeOf(clause));
}

/** Deletes the learnt clauses that no conflict has used since the last time, but for the newer ones of low glue. */
export function reduceLearntClauses(): void {
  const count = lengthOf(LEARNT_CLAUSES);
  for (let i = 0; i < count; i++) {
    const clause = itemAt(LEARNT_CLAUSES, i);
    const flags = load<i32>(clause, 4);
    const first = at(literalsOf(clause), 0);
    const isReason = truthOf(first) > 0 && at(reasons, first >> 1) === clause;
    const isKept = isReason || (flags & USED) !== 0 || (flags >> 2 <= 6 && i > count / 4);
    store<i32>(clause, isKept ? flags & ~USED : DELETED, 4);
  }
  for (let literal = 0; literal < 2 * variableCount; literal++) dropDeletedWatches(literal);
  truncate(LEARNT_CLAUSES, 0);
  for (let i = 0; i < count; i++) {
    const clause = itemAt(LEARNT_CLAUSES, i);
    if (load<i32>(clause, 4) & DELETED) release(clause, 8 + 4 * sizeOf(clause));
    else append(LEARNT_CLAUSES, clause);
  }
}

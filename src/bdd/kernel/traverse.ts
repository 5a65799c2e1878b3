import {
  at,
  Bdd,
  capacity,
  HIGH,
  LOW,
  levelOf,
  listed,
  marks,
  outerStack,
  positionOf,
  recordOf,
  SUPPORT_MARK,
  TRUE,
} from './memory';

const LAST_MARK = 255;
/** A node has been visited if its byte in `marks` is this. */
let mark: i32 = LAST_MARK;
let supportMark: i64 = 0;

/** For when the marks have moved. */
export function forgetMarks(): void {
  mark = LAST_MARK;
}

/** Makes every node unvisited but the terminal. */
export function startVisits(): void {
  if (mark++ === LAST_MARK) {
    memory.fill(marks, 0, capacity);
    mark = 1;
  }
  store<u8>(marks, mark);
}

export function isVisited(f: Bdd): bool {
  return load<u8>(marks + (f >>> 1)) === mark;
}

/** Visits f's unvisited nodes, writes them to `listed`, and returns their number. It may stop once that has passed `limit`. */
export function visit(f: Bdd, limit: i32): i32 {
  let count = 0;
  let top = outerStack;
  while (count <= limit) {
    if (!isVisited(f)) {
      store<u8>(marks + (f >>> 1), mark);
      store<Bdd>(listed + (count++ << 2), f);
      top += 4;
      store<Bdd>(top, load<Bdd>(at(f), HIGH));
      f = load<Bdd>(at(f), LOW);
    } else if (top === outerStack) break;
    else {
      f = load<Bdd>(top);
      top -= 4;
    }
  }
  return count;
}

/** Writes the levels of f's nodes to `listed`, each once, and returns their number. */
export function listLevels(f: Bdd): i32 {
  startVisits();
  const size = visit(f, i32.MAX_VALUE);
  supportMark++;
  let count = 0;
  for (let position = 0; position < size; position++) {
    const level = levelOf(load<Bdd>(listed + (position << 2)));
    if (load<i64>(recordOf(level), SUPPORT_MARK) === supportMark) continue;
    store<i64>(recordOf(level), supportMark, SUPPORT_MARK);
    store<i32>(listed + (count++ << 2), level);
  }
  return count;
}

/**
 * Writes f's nodes to `listed`, children first and the terminal at 0, and returns their number. `positions` gets each
 * one's place in that list.
 */
export function postOrder(f: Bdd): i32 {
  startVisits();
  store<Bdd>(listed, 0);
  store<i32>(positionOf(0), 0);
  let count = 1;
  let top = outerStack;
  for (let next = f & ~1; next > TRUE; ) {
    const low = load<Bdd>(at(next), LOW);
    const child = isVisited(low) ? load<Bdd>(at(next), HIGH) & ~1 : low;
    if (isVisited(child)) {
      store<u8>(marks + (next >>> 1), mark);
      store<i32>(positionOf(next), count);
      store<Bdd>(listed + (count++ << 2), next);
      next = top === outerStack ? 0 : load<Bdd>(top);
      top -= 4;
    } else {
      top += 4;
      store<Bdd>(top, next);
      next = child;
    }
  }
  return count;
}

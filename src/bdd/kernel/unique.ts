// The unique table, which makes equal functions one node.
import { USED } from './constants';
import { grow } from './host';
import { at, Bdd, bucketMask, buckets, capacity, HIGH, hash, LOW, NEXT, NONE } from './memory';

/** Nodes from this index up have never been used. */
let end: i32 = 1;
let free: Bdd = 0;
let newest: Bdd = NONE;

export function nodeEnd(): i32 {
  return end;
}

export function isFree(node: usize): bool {
  return load<Bdd>(node, LOW) === load<Bdd>(node, HIGH);
}

function bucketOf(level: i32, low: Bdd, high: Bdd): usize {
  const isNewer = low > high;
  return buckets + ((hash(select<i32>(low, high, isNewer), select<i32>(high, ~low, isNewer), level) & bucketMask) << 2);
}

/** There must be room. */
export function allocate(level: i32, low: Bdd, high: Bdd, next: Bdd): Bdd {
  let f = free;
  if (f !== 0) free = load<Bdd>(at(f), NEXT);
  else f = end++ << 1;
  const node = at(f);
  store<i32>(node, level);
  store<Bdd>(node, low, LOW);
  store<Bdd>(node, high, HIGH);
  store<Bdd>(node, next, NEXT);
  store<i32>(USED, load<i32>(USED) + 1);
  return f;
}

/** The node must be in no bucket. */
export function release(f: Bdd): void {
  const node = at(f);
  store<Bdd>(node, load<Bdd>(node, LOW), HIGH);
  store<Bdd>(node, free, NEXT);
  free = f;
  store<i32>(USED, load<i32>(USED) - 1);
}

/** The reduced node for "if the variable at `level` then `high` else `low`". Both must lie below `level`. */
export function make(level: i32, low: Bdd, high: Bdd): Bdd {
  if (low === high) return low;
  const complement = low & 1;
  low ^= complement;
  high ^= complement;
  if (load<i32>(USED) === capacity) grow();
  const bucket = bucketOf(level, low, high);
  const first = load<Bdd>(bucket);
  // Nothing has been made since the newest node, so it has no parent yet.
  let f = low === newest || (high & ~1) === newest ? 0 : first;
  while (f !== 0) {
    const node = at(f);
    if (load<Bdd>(node, LOW) === low && load<Bdd>(node, HIGH) === high && load<i32>(node) === level)
      return f | complement;
    f = load<Bdd>(node, NEXT);
  }
  f = allocate(level, low, high, first);
  store<Bdd>(bucket, f);
  newest = f;
  return f | complement;
}

/** Rebuilds the buckets and the free list. */
export function rehash(): void {
  memory.fill(buckets, 0, (bucketMask + 1) << 2);
  while (end > 1 && isFree(at((end - 1) << 1))) end--;
  let firstFree = 0;
  let used = 1;
  for (let f = (end - 1) << 1; f > 0; f -= 2) {
    const node = at(f);
    if (isFree(node)) {
      store<Bdd>(node, firstFree, NEXT);
      firstFree = f;
    } else {
      const bucket = bucketOf(load<i32>(node), load<Bdd>(node, LOW), load<Bdd>(node, HIGH));
      store<Bdd>(node, load<Bdd>(bucket), NEXT);
      store<Bdd>(bucket, f);
      used++;
    }
  }
  free = firstFree;
  newest = NONE;
  store<i32>(USED, used);
}

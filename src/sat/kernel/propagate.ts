// The trail, and unit propagation by watched literals.
import { literalsOf, sizeOf, watchesOf } from './clauses';
import { append, at, itemAt, itemsOf, LEVEL_STARTS, lengthOf, put, truncate } from './memory';
import { isWorthDeciding, levels, offer, phases, reasons, stamps, trail, values } from './variables';

export let trailSize: i32 = 0;
let propagated: i32 = 0;
/** Work done, in watches and variables visited. */
export let steps: f64 = 0;
/** Above level 0, only variables with at least this stamp are assigned. */
export let leastStamp: i32 = 0;

export function forgetTrail(): void {
  trailSize = propagated = leastStamp = 0;
  steps = 0;
}

export function spend(count: i32): void {
  steps += f64(count);
}

export function restrictTo(stamp: i32): void {
  leastStamp = stamp;
}

export function level(): i32 {
  return lengthOf(LEVEL_STARTS);
}

export function assign(literal: i32, reason: i32): void {
  store<i8>(values + literal, 1);
  store<i8>(values + (literal ^ 1), -1);
  put(levels, literal >> 1, level());
  put(reasons, literal >> 1, reason);
  put(trail, trailSize++, literal);
}

export function backtrack(target: i32, refillsHeap: bool): void {
  if (level() <= target) return;
  const start = itemAt(LEVEL_STARTS, target);
  for (let i = trailSize - 1; i >= start; i--) {
    const literal = at(trail, i);
    store<i16>(values + (literal & ~1), 0);
    store<i8>(phases + (literal >> 1), ~literal & 1);
    if (refillsHeap && isWorthDeciding(literal >> 1)) offer(literal >> 1);
  }
  trailSize = propagated = start;
  truncate(LEVEL_STARTS, target);
}

/** Takes back a literal of level 0 from which nothing has followed. */
export function retract(literal: i32): void {
  let place = trailSize - 1;
  while (at(trail, place) !== literal) place--;
  memory.copy(trail + 4 * place, trail + 4 * place + 4, 4 * (--trailSize - place));
  if (propagated > place) propagated--;
  store<i16>(values + (literal & ~1), 0);
}

/** Returns a clause that has become false, or 0. */
export function propagate(): i32 {
  const truths = values;
  const least = level() === 0 ? 0 : leastStamp;
  let conflict = 0;
  let visits = 0;
  while (conflict === 0 && propagated < trailSize) {
    const falsified = at(trail, propagated++) ^ 1;
    const list = watchesOf(falsified);
    const start = itemsOf(list);
    const end = start + (lengthOf(list) << 2);
    let read = start;
    let write = start;
    visits += 2 + (lengthOf(list) >> 1);
    while (read < end) {
      const watch = load<i32>(read);
      const blocker = load<i32>(read, 4);
      store<i64>(write, load<i64>(read));
      read += 8;
      write += 8;
      const blockerTruth = load<i8>(truths + blocker);
      if (blockerTruth > 0 || (least !== 0 && blockerTruth === 0 && at(stamps, blocker >> 1) < least)) continue;
      if (watch & 1) {
        if (blockerTruth < 0) {
          conflict = watch - 1;
          break;
        }
        assign(blocker, watch - 1);
        continue;
      }
      const literals = literalsOf(watch);
      const other = load<i32>(literals) ^ load<i32>(literals, 4) ^ falsified;
      const truth = load<i8>(truths + other);
      store<i32>(write - 4, other);
      if (truth > 0 || (least !== 0 && truth === 0 && at(stamps, other >> 1) < least)) continue;
      store<i32>(literals, other);
      const last = literals + (sizeOf(watch) << 2);
      let place = literals + 8;
      while (place < last && load<i8>(truths + load<i32>(place)) < 0) place += 4;
      visits += 2;
      if (place < last) {
        const replacement = load<i32>(place);
        store<i32>(literals, replacement, 4);
        store<i32>(place, falsified);
        append(watchesOf(replacement), watch);
        append(watchesOf(replacement), other);
        write -= 8;
        continue;
      }
      store<i32>(literals, falsified, 4);
      if (truth < 0) {
        conflict = watch;
        break;
      }
      assign(other, watch);
    }
    if (read < end) memory.copy(write, read, end - read);
    truncate(list, (write + end - read - start) >> 2);
  }
  spend(visits);
  return conflict;
}

import { SUBSTITUTE_TAG } from './cache';
import { FRAME } from './constants';
import { forgetCube } from './cube';
import { LOW_RESULT } from './frame';
import { andStack, at, Bdd, cache, cacheMask, capacity, HIGH, LOW, listed, outerStack, TRUE } from './memory';
import { forgetReplacements } from './substitute';
import { isVisited } from './traverse';
import { isFree, nodeEnd, rehash } from './unique';

function isAlive(key: i32): i32 {
  return i32(isVisited(key ^ (key >> 31)));
}

/** Frees every node that has not been visited, and forgets the cache entries that mention one. */
export function sweep(): void {
  for (let f = (nodeEnd() - 1) << 1; f > 0; f -= 2) {
    const node = at(f);
    store<Bdd>(node, select<Bdd>(load<Bdd>(node, HIGH), load<Bdd>(node, LOW), isVisited(f)), HIGH);
  }
  for (let index = cacheMask; index >= 0; index--) {
    const slot = cache + (index << 4);
    const first = load<i32>(slot);
    const second = load<i32>(slot, 4);
    const third = select<i32>(0, load<i32>(slot, 8), second === SUBSTITUTE_TAG);
    // Without branches, since which entries survive cannot be predicted.
    store<i32>(slot, first & -(isAlive(first) & isAlive(second) & isAlive(third) & isAlive(load<Bdd>(slot, 12))));
  }
  forgetCube();
  forgetReplacements();
  rehash();
}

/**
 * Writes to `listed` the low results on the stacks, from the top level down, and returns their number. Where an abandoned
 * operation had its top frame is not known, so some are left from earlier ones. That does no harm, as all are nodes.
 */
export function listLowResults(levels: i32): i32 {
  let count = 0;
  for (let depth = 1; depth <= levels; depth++) {
    for (let stack = 0; stack < 2; stack++) {
      const f = load<Bdd>((stack === 0 ? outerStack : andStack) + depth * FRAME, LOW_RESULT);
      if (f > TRUE && f >> 1 < nodeEnd() && !isFree(at(f)) && count < capacity) store<Bdd>(listed + (count++ << 2), f);
    }
  }
  return count;
}

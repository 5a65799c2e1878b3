// All operations share one direct-mapped cache. A slot has three keys and the result, and the signs of the second and
// third key tell the operations apart:
//
//   ite(f, g, h)                 f   g     h
//   andExists(f, g, cube)        f   g    ~cube
//   primedAndExists(f, g, cube)  f  ~g    ~cube
//   and(f, g)                    f  ~g     0
//   constrain(f, care)           f  ~care  1
//   restrict(f, care)            f  ~care ~0
//   substitute(f, number)        f  ~0     number
//
// The tags read as terminals, which the collector always keeps. The first key is never FALSE, so 0 marks an empty slot.
import { FUEL } from './constants';
import { poll } from './host';
import { Bdd, cache, cacheMask, hash, NONE } from './memory';

export const AND_TAG = 0;
export const CONSTRAIN_TAG = 1;
export const RESTRICT_TAG = ~0;
export const SUBSTITUTE_TAG = ~0;

function slotOf(a: i32, b: i32, c: i32): usize {
  const second = b ^ (b >> 31);
  const isNewer = a > second;
  return cache + ((hash(select<i32>(a, second, isNewer), select<i32>(b, a, isNewer), c) & cacheMask) << 4);
}

function pair(a: i32, b: i32): u64 {
  return u64(u32(a)) | (u64(u32(b)) << 32);
}

export function lookup(a: i32, b: i32, c: i32): Bdd {
  const slot = slotOf(a, b, c);
  return load<u64>(slot) === pair(a, b) && load<i32>(slot, 8) === c ? load<Bdd>(slot, 12) : NONE;
}

/** Also counts one step. */
export function remember(a: i32, b: i32, c: i32, result: Bdd): void {
  const slot = slotOf(a, b, c);
  store<i32>(slot, a);
  store<i32>(slot, b, 4);
  store<i32>(slot, c, 8);
  store<Bdd>(slot, result, 12);
  const fuel = load<i32>(FUEL) - 1;
  store<i32>(FUEL, fuel);
  if (fuel <= 0) poll();
}

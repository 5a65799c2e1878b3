// Operations keep their frames in memory and not on the call stack, so any number of variables will do. There are three
// stacks: an operation on the outer one may call `ite` and `and`, and `ite` may call `and`.
import { FRAME } from './constants';
import { Bdd, NONE } from './memory';

export const FIRST: usize = 0;
export const SECOND: usize = 4;
export const LEVEL: usize = 8;
export const FIRST_HIGH: usize = 12;
export const SECOND_HIGH: usize = 16;
/** `NONE` while the low half is being computed. */
export const LOW_RESULT: usize = 20;

/** Returns the new top frame. The one at the bottom of a stack is never used. */
export function push(top: usize, first: Bdd, second: Bdd, level: i32, firstHigh: Bdd, secondHigh: Bdd): usize {
  const frame = top + FRAME;
  store<Bdd>(frame, first, FIRST);
  store<Bdd>(frame, second, SECOND);
  store<i32>(frame, level, LEVEL);
  store<Bdd>(frame, firstHigh, FIRST_HIGH);
  store<Bdd>(frame, secondHigh, SECOND_HIGH);
  store<Bdd>(frame, NONE, LOW_RESULT);
  return frame;
}

import { type Bdd, FALSE, TRUE } from '../../../bdd';
import { limitTrace } from '../../../model/limits';
import { noteShortCut } from '../../../model/short-cuts';
import { Fixpoint } from '../fixpoint';
import type { Direction } from '../image/schedule';
import { PathBuilder } from '../traces/path-builder';
import type { Context, Outcome } from './goal';

/**
 * Whether no state of the `bad` sets is reachable. If one is, the path to it is a shortest one, and `conclude` ends it.
 * Without a `direction`, a backward search goes to meet the forward one as far as that has come.
 */
export function unreachable(
  { checker, roots, wantsPath }: Context,
  bad: readonly Bdd[],
  conclude: (path: PathBuilder) => void,
  direction?: Direction,
): Outcome | undefined {
  const { machine, reachability } = checker;
  const { bdd } = machine;
  const { rings } = reachability;
  const failure = (build: () => PathBuilder): Outcome => ({
    holds: false,
    findPath() {
      const path = build();
      conclude(path);
      return path;
    },
  });
  const among = (states: Bdd): Bdd => bdd.fold(bad, FALSE, (found, set) => bdd.or(found, bdd.and(states, set)));
  const success = { holds: true, vacuous: machine.initial === FALSE };
  const front = bdd.hold(direction === 'backward' ? machine.initial : rings.value);
  const met = among(front);
  if (met !== FALSE) return failure(() => PathBuilder.along(machine, rings, met));
  const isKnown = checker.isComplete && direction !== 'backward';
  if (direction === 'forward' && !isKnown) return undefined;
  if (bad.every((set) => set === FALSE)) return success;
  const ctl = direction === 'backward' ? checker.ctlOverAll : checker.ctl;
  const goal = among(ctl.universe);
  if (goal === FALSE) return success;

  // `front` is a whole ring and neither search has passed the other, so a path through their meeting is a shortest one.
  const backward = new Fixpoint(roots, { ...ctl.reaching(TRUE, goal), remember: wantsPath });
  const hasMet = (): boolean => bdd.intersects(backward.frontier, front);
  if (!isKnown) backward.run(hasMet);
  if (backward.converged) return success;
  if (direction !== 'backward') noteShortCut('meeting halfway');
  return failure(() => {
    backward.run(() => {
      limitTrace(backward.index, machine.model.variables.length);
      return hasMet();
    });
    const path = PathBuilder.along(machine, rings, bdd.and(backward.frontier, front));
    path.descend(backward);
    return path;
  });
}

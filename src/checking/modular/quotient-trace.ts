import { type Bdd, not } from '../../bdd';
import type { Machine } from '../../symbolic/machine';
import { withFixpoint } from '../fixpoint';
import { finish, type Meter } from '../meter';
import { PathBuilder } from '../path-builder';
import { Quotient } from './quotient';

/** A breadth-first search may take this much effort, and a multiple of the quotient's, to find a shortest path. */
const EFFORT_FOR_SHORTEST = 2_000_000;
const MULTIPLE = 4;

function shortestPath(machine: Machine, bad: Bdd): PathBuilder {
  const { bdd, relation, initial } = machine;
  const step = (states: Bdd): Bdd => relation.image(states);
  return withFixpoint(bdd, { kind: 'least', start: initial, step, remember: true }, (search) => {
    search.run(() => bdd.intersects(search.frontier, bad));
    return PathBuilder.along(machine, search, bad);
  });
}

/** Runs the quotient again with its layers kept, and always steps into the lowest one that it can. */
export function pathThroughLayers({ machine, divisors, sets }: Quotient): PathBuilder {
  const { bdd, relation, encoding, initial } = machine;
  const again = new Quotient(machine, divisors, sets[0], { remember: true });
  try {
    finish(again.run());
    const { layers } = again;
    const lowestMeeting = (states: Bdd): Bdd => {
      let [low, high] = [0, layers.length - 1];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (bdd.intersects(layers[middle], states)) high = middle;
        else low = middle + 1;
      }
      return layers[low];
    };
    const path = new PathBuilder(
      machine,
      bdd.discarding(() => bdd.pick(bdd.and(initial, lowestMeeting(initial)))),
    );
    while (!path.endsIn(layers[0]))
      bdd.discarding(() => path.step(lowestMeeting(relation.image(encoding.singleton(path.last)))));
    return path;
  } finally {
    again.dispose();
  }
}

/** A run of the whole design out of Q[0], for a quotient that is refuted after `effort`. */
export function pathOutOf(quotient: Quotient, meter: Meter, effort: number): PathBuilder {
  const { machine, sets } = quotient;
  let path: PathBuilder | undefined;
  meter.within(EFFORT_FOR_SHORTEST + MULTIPLE * effort, () => {
    path = shortestPath(machine, not(sets[0]));
  });
  return path ?? pathThroughLayers(quotient);
}

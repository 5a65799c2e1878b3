import { type Bdd, not } from '../../bdd';
import { withFixpoint } from '../bdd/fixpoint';
import type { Machine } from '../bdd/machine';
import type { Meter } from '../bdd/meter';
import { PathBuilder } from '../bdd/traces/path-builder';
import { finish } from '../engine';
import { Quotient } from './quotient';
import { TUNING } from './tuning';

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
    again.roots.release();
  }
}

/** A run of the whole design out of Q[0], for a quotient that is refuted after `effort`. */
export function pathOutOf(quotient: Quotient, meter: Meter, effort: number): PathBuilder {
  const { machine, sets } = quotient;
  const allowed = TUNING.effortForShortest + TUNING.multipleForShortest * effort;
  return meter.within(allowed, () => shortestPath(machine, not(sets[0]))) ?? pathThroughLayers(quotient);
}

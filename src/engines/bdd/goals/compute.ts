import { type Bdd, FALSE, not } from '../../../bdd';
import type { Formula } from '../../../model/formula';
import type { Ctl } from '../ctl/ctl';
import { withFixpoint } from '../fixpoint';
import type { Goal } from './goal';

/** The fewest steps from a state of `start` to one of `end`. */
function shortest({ bdd, machine, fair }: Ctl, start: Bdd, end: Bdd): string {
  const step = (newest: Bdd): Bdd => bdd.and(fair, machine.relation.image(newest));
  return withFixpoint(bdd, { kind: 'least', start: bdd.and(start, fair), step }, (search) => {
    search.run(() => bdd.intersects(search.frontier, end));
    return search.converged ? 'infinite' : String(search.index);
  });
}

/** The most steps. Iterate i holds the states from which a path can keep out of `end` for i more steps. */
function longest(ctl: Ctl, start: Bdd, end: Bdd): string {
  const { bdd, fair, universe } = ctl;
  const counted = fair === FALSE ? universe : fair;
  if (!bdd.intersects(start, counted) || !bdd.intersects(end, counted)) return 'undefined';
  const outside = bdd.and(fair, not(end));
  return withFixpoint(
    bdd,
    { kind: 'monotone', start: outside, step: (Z) => bdd.and(outside, ctl.predecessors(Z)) },
    (search) => {
      search.run(() => !bdd.intersects(search.value, start));
      return search.converged ? 'infinite' : String(search.index);
    },
  );
}

/** COMPUTE MIN and MAX, over the fair reachable states. */
export function computeGoal({ operator, operands }: Formula): Goal {
  return {
    useOfSearch: 'completion',
    decide({ checker: { ctl } }) {
      const [start, end] = operands.map((operand) => ctl.satisfying(operand));
      return { holds: true, value: (operator === 'MIN' ? shortest : longest)(ctl, start, end) };
    },
  };
}

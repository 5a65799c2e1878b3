import { type Bdd, FALSE, not, TRUE } from '../../../bdd';
import type { Expression } from '../../../model/expression';
import { noteShortCut } from '../../../model/short-cuts';
import { Ctl } from '../ctl/ctl';
import { Fixpoint, withFixpoint } from '../fixpoint';
import type { Machine } from '../machine';
import { PathBuilder } from '../traces/path-builder';
import { TUNING } from '../tuning';
import type { Goal } from './goal';

/**
 * An over-approximation of the fair states, where one comes cheaply: those that can reach each literal which a fairness
 * constraint implies. Circuits made from constrained models have a flag that falls for good when a constraint is broken,
 * and which fairness needs, so no state behind it is fair.
 */
function overApproximateFairStates(machine: Machine, justice: readonly Bdd[]): Bdd {
  const { bdd, relation, encoding } = machine;
  const isState = new Set(encoding.stateBits);
  const literalsOf = (constraint: Bdd): Bdd[] =>
    bdd
      .support(constraint)
      .flatMap((bit) =>
        isState.has(bit)
          ? [bdd.variable(bit), not(bdd.variable(bit))].filter((literal) => !bdd.intersects(constraint, not(literal)))
          : [],
      );
  const reaching = (start: Bdd): Bdd =>
    withFixpoint(bdd, { kind: 'least', start, step: (newest) => relation.preimage(newest) }, (search) => {
      const found = search.run(() => search.index > TUNING.fairStatesIterations);
      return search.converged ? found : TRUE;
    });
  return bdd.fold(new Set(justice.flatMap(literalsOf)), TRUE, (states, literal) => bdd.and(states, reaching(literal)));
}

/** By machine and set: the forward search within that set, which goals share and resume. */
const searches = new WeakMap<Machine, Map<Bdd, Fixpoint>>();

/** `bound` must have every fair state, so that no fair path is lost. */
function reachableWithin(machine: Machine, bound: Bdd): Bdd {
  const { bdd, initial, relation, roots } = machine;
  const known = searches.get(machine) ?? new Map<Bdd, Fixpoint>();
  searches.set(machine, known);
  if (!known.has(bound)) {
    const step = (newest: Bdd): Bdd => bdd.and(bound, relation.imageOfReachable(newest));
    known.set(bound, new Fixpoint(roots, { kind: 'least', start: bdd.and(initial, roots.keep(bound)), step }));
  }
  return (known.get(bound) as Fixpoint).run();
}

/**
 * Holds if no initial state starts a fair path on which `recurring` all hold infinitely often. On a tableau's product,
 * that is whether the LTL formula holds.
 */
export function noFairPathGoal(recurring: readonly Expression[] = []): Goal {
  let possiblyFair: Bdd | undefined;
  let hasOwnSearch = false;
  return {
    get useOfSearch() {
      return hasOwnSearch ? 'none' : 'helpful';
    },
    decide({ checker }) {
      const { machine } = checker;
      const { bdd, initial } = machine;
      if (initial === FALSE) return { holds: true };
      const own = checker.ctl;
      const justice = [...own.justice, ...recurring.map((condition) => machine.truth(condition))];
      let { universe } = own;
      if (recurring.length > 0 && !checker.isComplete) {
        possiblyFair ??= machine.roots.keep(overApproximateFairStates(machine, justice));
        if (bdd.intersects(universe, not(possiblyFair))) {
          noteShortCut('fair states over-approximated');
          hasOwnSearch = true;
          universe = reachableWithin(machine, possiblyFair);
        }
      }
      const fair = new Ctl(machine, universe, justice).fairCycles(universe, initial);
      const starts = bdd.and(initial, fair);
      if (starts === FALSE) return { holds: true };
      const findPath = (): PathBuilder => {
        const path = new PathBuilder(machine, bdd.pick(starts));
        path.loop(fair, justice);
        return path;
      };
      return { holds: false, findPath };
    },
  };
}

import { type Bdd, FALSE, not, TRUE } from '../bdd';
import type { Expression } from '../model/expression';
import type { Machine } from '../symbolic/machine';
import { Ctl } from './ctl';
import { Fixpoint, withFixpoint } from './fixpoint';
import type { Goal } from './goals';
import { PathBuilder } from './path-builder';

/** A backward closure that takes more iterations than this is no quick way to rule states out. */
const MOST_ITERATIONS = 2;

/**
 * A superset of the states that start a fair path, where one comes cheaply. Circuits made from constrained models have
 * a flag that falls for good when a constraint is broken, and which fairness needs: all states behind it are hopeless.
 */
function hopefulStates(machine: Machine, justice: readonly Bdd[]): Bdd {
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
      const found = search.run(() => search.index > MOST_ITERATIONS);
      return search.converged ? found : TRUE;
    });
  return bdd.fold(new Set(justice.flatMap(literalsOf)), TRUE, (hopeful, literal) =>
    bdd.and(hopeful, reaching(literal)),
  );
}

/** By machine and hopeful set: the forward search within that set, which goals share and resume. */
const searches = new WeakMap<Machine, Map<Bdd, Fixpoint>>();

function reachableWithin(machine: Machine, hopeful: Bdd): Bdd {
  const { bdd, initial, relation } = machine;
  const known = searches.get(machine) ?? new Map<Bdd, Fixpoint>();
  searches.set(machine, known);
  if (!known.has(hopeful)) {
    const step = (newest: Bdd): Bdd => bdd.and(hopeful, relation.imageOfReachable(newest));
    const search = new Fixpoint(bdd, { kind: 'least', start: bdd.and(initial, machine.keep(hopeful)), step });
    machine.onDispose(search.dispose);
    known.set(hopeful, search);
  }
  return (known.get(hopeful) as Fixpoint).run();
}

/**
 * Holds if no initial state starts a fair path on which `recurring` all hold infinitely often. On a tableau's product,
 * that is whether the LTL formula holds.
 */
export function noFairPathGoal(recurring: readonly Expression[] = []): Goal {
  let hopeful: Bdd | undefined;
  return {
    decide(context) {
      const { machine, traces, reachability } = context;
      const { bdd, initial } = machine;
      if (initial === FALSE) return { holds: true };
      const own = context.ctl();
      const justice = [...own.justice, ...recurring.map((condition) => machine.truth(condition))];
      let { universe } = own;
      if (recurring.length > 0 && !reachability.outcome) {
        hopeful ??= machine.keep(hopefulStates(machine, justice));
        if (bdd.intersects(universe, not(hopeful))) {
          context.searchesItself();
          universe = reachableWithin(machine, hopeful);
        }
      }
      const fair = recurring.length === 0 ? own.fair : new Ctl(machine, universe, justice).fairCycles(universe);
      const starts = bdd.and(initial, fair);
      if (starts === FALSE || !traces) return { holds: starts === FALSE };
      const path = new PathBuilder(machine, bdd.pick(starts));
      path.loop(fair, justice);
      return { holds: false, path };
    },
  };
}

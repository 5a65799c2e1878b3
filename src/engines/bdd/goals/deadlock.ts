import { type Bdd, FALSE, not, TRUE } from '../../../bdd';
import type { Machine } from '../machine';
import type { Goal } from './goal';
import { unreachable } from './unreachable';

export function deadlockedStates(machine: Machine, within: Bdd = TRUE): Bdd {
  const { bdd, model, relation } = machine;
  if (!model.stuck) return bdd.and(within, not(relation.preimage(TRUE)));
  // Within the reachable states, taking away one action's states at a time keeps the diagrams small.
  const moving = relation.branches.filter(({ action }) => action && !action.stutters);
  if (moving.length === 0) return bdd.and(within, machine.truth(model.stuck));
  return bdd.fold(moving, within, (stuck, branch) => bdd.and(stuck, not(branch.preimage(TRUE))));
}

/** Holds if no reachable state is deadlocked. */
export const deadlockGoal: Goal = {
  decide(context) {
    const { machine, reachability } = context.checker;
    const found = deadlockedStates(machine, reachability.states ?? reachability.rings.value);
    const bad = found !== FALSE || reachability.outcome ? found : deadlockedStates(machine);
    return unreachable(context, [bad], () => {});
  },
};

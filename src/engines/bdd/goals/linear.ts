import { not } from '../../../bdd';
import type { Formula } from '../../../model/formula';
import { noteShortCut } from '../../../model/short-cuts';
import { areAllPathsFair } from '../../../model/totality';
import type { PathBuilder } from '../traces/path-builder';
import { ctlGoal } from './ctl';
import type { Goal } from './goal';
import { unreachable } from './unreachable';

/** An LTL formula, given in its CTL form. The counterexample goes on until it is a fair lasso. */
export function linearGoal(branching: Formula): Goal {
  const goal = ctlGoal(branching);
  let invariant = branching.operator === 'AG' ? branching.operands[0].expression : undefined;
  return {
    decide(context) {
      const { checker } = context;
      const { model } = checker.machine;
      if (invariant && !areAllPathsFair(model)) {
        // Where no state at all breaks the condition, it does not matter which are fair.
        const broken = not(checker.machine.truth(invariant));
        if (unreachable({ ...context, wantsPath: false }, [broken], () => {})?.holds) {
          noteShortCut('safety without fair states');
          return { holds: true };
        }
        invariant = undefined;
      }
      const outcome = goal.decide(context);
      if (!outcome?.findPath) return outcome && { holds: outcome.holds };
      const { findPath } = outcome;
      const { ctl } = checker;
      const findLasso = (): PathBuilder => {
        const path = findPath();
        if (path.loopStart === null) path.loop(ctl.fair, ctl.justice);
        return path;
      };
      return { holds: false, findPath: findLasso };
    },
  };
}

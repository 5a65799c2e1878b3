import { not } from '../../../bdd';
import type { Formula } from '../../../model/formula';
import { noteShortCut } from '../../../model/short-cuts';
import { areAllPathsFair } from '../../../model/totality';
import type { Checker } from '../checker';
import type { PathBuilder } from '../traces/path-builder';
import { ctlGoal } from './ctl';
import { noFairPathGoal } from './fair-paths';
import type { Context, Goal } from './goal';
import { unreachable } from './unreachable';

function lassoOf(product: Checker, context: Context): PathBuilder {
  try {
    const path = noFairPathGoal()
      .decide({ ...context, checker: product })
      ?.findPath?.();
    if (!path) throw new Error('The tableau does not confirm that a formula fails.');
    return path;
  } finally {
    product.dispose();
  }
}

/**
 * An LTL formula, given in its CTL form. The counterexample goes on until it is a fair lasso; under compassion,
 * it comes from the product with the tableau.
 */
export function linearGoal(branching: Formula, productOf: () => Checker): Goal {
  const goal = ctlGoal(branching, (checker) => checker.ctlForLtl);
  let invariant = branching.operator === 'AG' ? branching.operands[0].expression : undefined;
  return {
    decide(context) {
      const { checker } = context;
      const { model } = checker.machine;
      if (invariant && (!areAllPathsFair(model) || model.compassion.length > 0)) {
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
        if (model.compassion.length > 0) return lassoOf(productOf(), context);
        const path = findPath();
        if (path.loopStart === null) path.loop(ctl.fair, ctl.justice);
        return path;
      };
      return { holds: false, findPath: findLasso };
    },
  };
}

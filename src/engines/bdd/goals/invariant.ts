import { not, TRUE } from '../../../bdd';
import { type Expression, isAboutSteps } from '../../../model/expression';
import type { Direction } from '../image/schedule';
import type { PathBuilder } from '../traces/path-builder';
import type { Goal } from './goal';
import { unreachable } from './unreachable';

/** An invariant that reads inputs or next values is about steps, and its trace ends with the step that breaks it. */
export function invariantGoal(expression: Expression, direction?: Direction): Goal {
  return {
    useOfSearch: direction && (direction === 'forward' ? 'progress' : 'none'),
    decide(context) {
      const { machine } = context.checker;
      const broken = not(machine.truth(expression));
      const bad = isAboutSteps(expression) ? machine.relation.preimage(TRUE, broken) : broken;
      const conclude = (path: PathBuilder): void => {
        path.claim(expression, false);
        if (isAboutSteps(expression)) path.step(TRUE, broken);
      };
      return unreachable(context, [bad], conclude, direction);
    },
  };
}

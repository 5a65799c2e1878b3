import type { Question } from '../checking/agenda';
import { computeGoal } from '../checking/compute';
import { noFairPathGoal } from '../checking/fair-paths';
import { ctlGoal, invariantGoal } from '../checking/goals';
import { hazardGoal } from '../checking/hazards';
import { type Expression, USES_NEXT } from '../model/expression';
import { conditionsOf, recurrencesAgainst } from '../model/formula';
import type { Model, Property } from '../model/model';

export type QuestionBody = Pick<Question, 'goal' | 'reads' | 'subject' | 'tableau' | 'direction'>;

/** What must be asked to decide a property, or undefined if we cannot. `direction` is for invariants. */
export function questionFor(
  model: Model,
  { kind, formula }: Property,
  direction?: Question['direction'],
): QuestionBody | undefined {
  if (kind === 'hazard') return { goal: hazardGoal(), direction: 'forward' };
  if (!formula) return undefined;
  const about = { reads: conditionsOf(formula), subject: { kind, formula } };
  switch (kind) {
    case 'invar':
      return { goal: invariantGoal(formula.expression as Expression), ...about, direction };
    case 'ltl':
    case 'justice': {
      // Without a tableau, the question shares the model's own relation and reachable states.
      const recurring = model.compassion.length === 0 ? recurrencesAgainst(formula) : undefined;
      const isPlain = recurring?.every(({ uses }) => !(uses & USES_NEXT));
      return isPlain
        ? { goal: noFairPathGoal(recurring), ...about }
        : { goal: noFairPathGoal(), ...about, tableau: formula };
    }
    case 'compute':
      return { goal: computeGoal(formula), ...about, direction: 'forward' };
    default:
      return { goal: ctlGoal(formula), ...about };
  }
}

export function isLinear({ kind }: Property): boolean {
  return kind === 'ltl' || kind === 'justice';
}

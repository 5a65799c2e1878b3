import type { Question } from '../checking/agenda';
import { computeGoal } from '../checking/compute';
import { ctlGoal, invariantGoal, noFairPathGoal } from '../checking/goals';
import { hazardGoal } from '../checking/hazards';
import type { Expression } from '../model/expression';
import { conditionsOf } from '../model/formula';
import type { Property } from '../model/model';

export type QuestionBody = Pick<Question, 'goal' | 'reads' | 'subject' | 'tableau' | 'direction'>;

/** What must be asked to decide a property, or undefined if we cannot. `direction` is for invariants. */
export function questionFor({ kind, formula }: Property, direction?: Question['direction']): QuestionBody | undefined {
  if (kind === 'hazard') return { goal: hazardGoal(), direction: 'forward' };
  if (!formula) return undefined;
  const about = { reads: conditionsOf(formula), subject: { kind, formula } };
  switch (kind) {
    case 'invar':
      return { goal: invariantGoal(formula.expression as Expression), ...about, direction };
    case 'ltl':
    case 'justice':
      return { goal: noFairPathGoal, ...about, tableau: formula };
    case 'compute':
      return { goal: computeGoal(formula), ...about, direction: 'forward' };
    default:
      return { goal: ctlGoal(formula), ...about };
  }
}

export function isLinear({ kind }: Property): boolean {
  return kind === 'ltl' || kind === 'justice';
}

import { markFormula } from './mark-formula';
import { markModel } from './mark-model';
import { markPath } from './mark-path';
import type { Budget, Item, Outcome, Question } from './marks';
import { itemsOf } from './scores';
import { Refusal } from './variants';

function outcomesOf({ exercise, document }: Question, answer: string, budget: Budget): Outcome[] {
  if (answer.trim() === '') throw new Refusal('There is no answer.');
  if (exercise.kind === 'formula') return [markFormula(exercise, document, answer, budget)];
  if (exercise.kind === 'path') return [markPath(exercise.formula, document, answer, budget)];
  if (exercise.kind !== 'model') throw new Refusal('This kind of exercise is marked in the page alone.');
  return markModel(exercise, document, answer, budget);
}

/** It never throws. */
export function markExercise(question: Question, answer: string, budget: Budget): Item[] {
  try {
    const outcomes = outcomesOf(question, answer, budget);
    return itemsOf(question, (place) => outcomes[place]);
  } catch (error) {
    const details = error instanceof Refusal ? error.details : { undecided: true };
    return itemsOf(question, () => ({ passed: false, reason: (error as Error).message, ...details }));
  }
}

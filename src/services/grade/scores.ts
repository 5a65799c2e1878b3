// From outcomes to points.
import type { Item, Marks, Outcome, Question, Rubric } from './marks';

export const rounded = (points: number): number => Math.round(100 * points) / 100;

/** An exercise's items, which share its points equally. `outcomeOf` is given each one's place. */
export function itemsOf({ title, exercise }: Question, outcomeOf: (place: number) => Outcome): Item[] {
  const named =
    exercise.kind === 'model' ? exercise.requirements : [{ name: title, hidden: exercise.kind === 'formula' }];
  const points = (exercise.points ?? 0) / (named.length + (exercise.kind === 'model' ? exercise.withheld : 0));
  return named.map(({ name, hidden = false }, place) => ({
    name,
    exercise: title,
    points,
    hidden,
    ...outcomeOf(place),
  }));
}

export function marksOf(file: string, items: readonly Item[], student?: string): Marks {
  const sum = (some: readonly Item[]): number => rounded(some.reduce((total, { points }) => total + points, 0));
  return {
    file,
    ...(student && { student }),
    score: sum(items.filter(({ passed }) => passed)),
    outOf: sum(items),
    items,
  };
}

export function noMarks({ questions }: Rubric, file: string, reason: string, undecided?: boolean): Marks {
  return marksOf(
    file,
    questions.flatMap((question) => itemsOf(question, () => ({ passed: false, reason, undecided }))),
  );
}

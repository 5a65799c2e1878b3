// Marks for a spreadsheet, and for Gradescope.
import type { Item, Marks } from './marks';
import { rounded } from './scores';

export function titleOf({ exercise, name }: Item): string {
  return exercise === '' || exercise === name ? name : `${exercise}: ${name}`;
}

/** A row for each submission, with the points for each item, and then the reasons for those lost. */
export function asTable(all: readonly Marks[]): string[][] {
  const rows = all.map(({ file, student = '', score, outOf, items }) => {
    const undecided = items.filter((item) => item.undecided).length;
    const numbers = [score, outOf, undecided, ...items.map(({ passed, points }) => (passed ? rounded(points) : 0))];
    const reasons = items.flatMap((item) => (item.passed ? [] : `${titleOf(item)}: ${item.reason}`));
    return [file, student, ...numbers.map(String), reasons.join('\n')];
  });
  return [
    ['file', 'student', 'score', 'out of', 'not decided', ...(all[0]?.items.map(titleOf) ?? []), 'reasons'],
    ...rows,
  ];
}

/** The content of `results.json`, which is about one student. Hidden checks show once the grades are published. */
export function asGradescope(all: readonly Marks[]): object {
  if (all.length !== 1)
    return { score: 0, output: `Hand in exactly one file. There are ${all.length}.`, output_format: 'text' };
  const [{ score, items }] = all;
  const tests = items.map((item) => ({
    name: titleOf(item),
    name_format: 'text',
    status: item.passed ? 'passed' : 'failed',
    score: item.passed ? rounded(item.points) : 0,
    max_score: rounded(item.points),
    output: item.reason,
    output_format: 'text',
    visibility: item.hidden ? 'after_published' : 'visible',
  }));
  return { score, tests };
}

import type { ProblemList } from './problem-list';

const ENOUGH_PROBLEMS = 100;

/** Whether to stop reading: a large file of the wrong kind would otherwise cost an exception a line. */
export function isHopeless(problems: ProblemList): boolean {
  return problems.hasErrors && problems.all.length >= ENOUGH_PROBLEMS;
}

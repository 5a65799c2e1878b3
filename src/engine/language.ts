// What the editor asks about a text. Nothing here builds a BDD.
import { ProblemList } from '../languages/problem-list';
import { readSmv } from '../languages/smv';
import { LimitError } from '../model/problem';
import type { Diagnostic } from './report';
import { SourceMap } from './source-map';

/** The errors and warnings of syntax, names and types. */
export function diagnose(source: string): Diagnostic[] {
  const problems = new ProblemList();
  try {
    readSmv(source, problems);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    problems.error(error.code, error.message, error.span);
  }
  return new SourceMap(source).diagnostics(problems.all);
}

// What the editor asks about a text. Nothing here builds a BDD.

import { readModel } from '../languages';
import { ProblemList } from '../languages/problem-list';
import type { ReadOptions } from '../languages/reader';
import { LimitError } from '../model/problem';
import type { Diagnostic } from './report';
import { SourceMap } from './source-map';

/** The errors and warnings of syntax, names and types. */
export function diagnose(source: string, options: ReadOptions = {}): Diagnostic[] {
  const problems = new ProblemList();
  const sources = new SourceMap(source);
  try {
    readModel(source, problems, options, (text, file) => sources.addText(text, file));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    problems.error(error.code, error.message, error.span);
  }
  return sources.diagnostics(problems.all);
}

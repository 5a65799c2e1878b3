// How much of a model's text a student has changed.
import { ProblemList } from '../../languages/problem-list';
import { SECTIONS } from '../../languages/smv/keywords';
import { withoutProperties } from '../../languages/smv/parser';
import { Preprocessor } from '../../languages/smv/preprocessor';

/** A statement ends at a ";" or a section's keyword, so a branch of a case is one. Layout, comments and macros play no part. */
function statementsOf(source: string): string[] {
  const tokens = new Preprocessor({}, () => source.length + 1).tokenize(source, 0, new ProblemList());
  const statements: string[][] = [[]];
  for (const { kind, text } of withoutProperties(tokens)) {
    if (SECTIONS.has(text)) statements.push([]);
    if (text !== ';' && kind !== 'end') statements[statements.length - 1].push(text);
    if (text === ';' || text === 'case' || /^(ASSIGN|DEFINE|\w*VAR)$/.test(text.replace('INVAR', '')))
      statements.push([]);
  }
  return statements.filter(({ length }) => length > 0).map((words) => words.join(' '));
}

/** The fewest statements to replace, add or remove. Past `most`, it may be more than the result. */
export function countChanges(original: string, changed: string, most: number): number {
  const [before, after] = [original, changed].map(statementsOf);
  if (Math.abs(before.length - after.length) > most) return Math.abs(before.length - after.length);
  let distances = [...Array(after.length + 1).keys()];
  for (const [i, statement] of before.entries()) {
    const row = [i + 1];
    for (const [j, other] of after.entries())
      row.push(Math.min(distances[j] + Number(statement !== other), distances[j + 1] + 1, row[j] + 1));
    distances = row;
  }
  return distances[after.length];
}

import { readModel } from '../../languages';
import { ProblemList } from '../../languages/problem-list';
import type { ReadOptions } from '../../languages/reader';

/** A netlist's inputs in the order of its file, those too that additions have made part of the state. */
export function netlistInputs(source: string, { language, fileName }: ReadOptions = {}): string[] {
  const variables = readModel(source, new ProblemList(), { language, fileName }, () => 0)?.model.variables ?? [];
  return variables.filter(({ role }) => role === 'input').map(({ name }) => name);
}

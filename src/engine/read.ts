import { readModel } from '../languages';
import type { ProblemList } from '../languages/problem-list';
import type { LoadedModel } from '../languages/reader';
import type { CheckOptions } from './report';
import type { SourceMap } from './source-map';

/** The model with the options' parameters and formulas, or undefined if `problems` has gained an error. */
export function readWithOptions(
  source: string,
  options: CheckOptions,
  sources: SourceMap,
  problems: ProblemList,
): LoadedModel | undefined {
  const loaded = readModel(source, problems, options, (text, file) => sources.addText(text, file));
  if (!loaded) return undefined;
  const { model } = loaded;
  const known = model.parameters?.map(({ name }) => name) ?? [];
  const unknown = Object.keys(options.parameters ?? {}).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const advice = known.length > 0 ? ` It has ${known.join(', ')}.` : '';
    problems.error('unknown-parameter', `The model has no parameter "${unknown}".${advice}`, { start: 0, end: 0 });
  }
  const added = (options.specs ?? []).flatMap(
    (text) => loaded.readProperty(text, sources.addText(text), problems) ?? [],
  );
  if (problems.hasErrors) return undefined;
  return {
    model: { ...model, properties: [...model.properties, ...added] },
    readProperty: (...text) => loaded.readProperty(...text),
  };
}

import { LimitError, ProblemError } from '../../model/problem';
import { formatValue } from '../../model/types';
import { formatDomain } from '../../model/variable';
import { ProblemList } from '../problem-list';
import { Elaborator } from './elaborate';
import { instantiate } from './instantiate';
import { parseModules } from './parser';
import { Preprocessor } from './preprocessor';
import { Resolver } from './resolver';
import { enforceSize } from './size';
import { isArray, type Meaning } from './symbols';

function typeText(meaning: Meaning): string {
  if (isArray(meaning)) {
    const { first, elements } = meaning;
    return `array ${first}..${first + BigInt(elements.length - 1)} of ${typeText(elements[0])}`;
  }
  if (meaning.operator === 'variable') return formatDomain(meaning.variable);
  const { type, isSet } = meaning;
  const values = type.kind === 'symbolic' ? 'symbolic constant' : formatDomain({ type });
  if (meaning.operator !== 'constant') return isSet ? `set of ${values}` : values;
  return `${type.kind === 'integer' ? 'integer' : values} = ${formatValue(meaning.value, type)}`;
}

/** The types that the define or parameter whose name starts at `start` has in its instances, as far as can be told. */
export function inferSmvTypes(text: string, start: number): string[] {
  const problems = new ProblemList();
  const types = new Set<string>();
  try {
    const tokens = new Preprocessor({}, () => text.length + 1).tokenize(text, 0, problems);
    const modules = parseModules(tokens, problems);
    if (!modules.some(({ name, parameters }) => name.text === 'main' && parameters.length === 0)) return [];
    enforceSize(modules, tokens);
    const hierarchy = instantiate(modules, problems);
    const resolver = new Resolver(hierarchy.symbols);
    new Elaborator(hierarchy, resolver, problems).model();
    for (const entity of hierarchy.symbols.entities.values()) {
      if ((entity.kind !== 'define' && entity.kind !== 'parameter') || entity.span.start !== start) continue;
      problems.attempt(() => types.add(typeText(resolver.expand(entity))));
    }
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof ProblemError)) throw error;
  }
  return [...types];
}

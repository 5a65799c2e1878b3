import type { ProblemList } from '../problem-list';
import type { LoadedModel } from '../reader';
import { Elaborator } from './elaborate';
import { instantiate } from './instantiate';
import { tokenize } from './lexer';
import { parseModules, parseProperty } from './parser';
import { elaborateProperty } from './properties';
import { Resolver } from './resolver';

/** Reads SMV text. The result is undefined if it has errors, which are then in `problems`. */
export function readSmv(text: string, problems: ProblemList): LoadedModel | undefined {
  const modules = parseModules(tokenize(text), problems);
  if (problems.hasErrors) return undefined;
  const hierarchy = instantiate(modules, problems);
  if (problems.hasErrors) return undefined;
  const resolver = new Resolver(hierarchy.symbols);
  const model = new Elaborator(hierarchy, resolver, problems).model();
  for (const warning of resolver.typing.takeWarnings()) problems.add(warning);
  if (problems.hasErrors) return undefined;
  if (model.compassion.length > 0 && model.properties.some(({ kind }) => kind === 'ctl')) {
    problems.warn(
      'compassion-ignored',
      'As in NuSMV, COMPASSION has no effect on CTL properties.',
      model.compassion[0][0].span,
    );
  }
  return {
    model,
    readProperty(formula, base, found) {
      const declaration = parseProperty(tokenize(formula, base), found);
      const property =
        declaration && found.attempt(() => elaborateProperty(declaration, hierarchy.scopes[0], resolver));
      for (const warning of resolver.typing.takeWarnings()) found.add(warning);
      return property;
    },
  };
}

import { ADDITIONS_FILE } from '../additions';
import type { Observer } from '../observer';
import type { ProblemList } from '../problem-list';
import type { AddText, LoadedModel, ReadOptions } from '../reader';
import { Elaborator } from './elaborate';
import { instantiate } from './instantiate';
import { notePasted, tokenize } from './lexer';
import { parseOrExplain } from './mistakes';
import { parseModules, parseProperty, parseSections, withoutProperties } from './parser';
import { Preprocessor } from './preprocessor';
import { elaborateProperty } from './properties';
import { Resolver } from './resolver';
import { enforceSize } from './size';
import type { Module } from './syntax';

type Tokenizer = Preprocessor['tokenize'];

/** Reads SMV text. The result is undefined if it has errors, which are then in `problems`. */
export function readSmv(
  text: string,
  problems: ProblemList,
  { files = {}, additions, observer, isSubmission }: ReadOptions = {},
  addText: AddText = () => 0,
): LoadedModel | undefined {
  const preprocessor = new Preprocessor(files, addText);
  const tokensOf: Tokenizer = (content, base, found) => preprocessor.tokenize(content, base, found);
  notePasted(text, 0, problems);
  const tokens = tokensOf(text, 0, problems);
  const own = isSubmission ? withoutProperties(tokens) : tokens;
  let modules = problems.hasErrors
    ? []
    : (parseOrExplain(own, { text, base: 0, section: '' }, problems, parseModules) ?? []);
  if (additions && !problems.hasErrors) {
    const base = addText(additions, ADDITIONS_FILE);
    notePasted(additions, base, problems);
    const added =
      parseOrExplain(
        tokensOf(additions, base, problems),
        { text: additions, base, section: 'MODULE' },
        problems,
        parseSections,
      ) ?? [];
    modules = modules.map((each) =>
      each.name.text === 'main' ? { ...each, declarations: [...each.declarations, ...added] } : each,
    );
  }
  if (!problems.hasErrors) enforceSize(modules, tokens);
  const loaded = load(
    modules,
    isSubmission ? (formula, base) => tokenize(formula, base) : tokensOf,
    problems,
    observer,
  );
  preprocessor.conclude(problems);
  return loaded;
}

function load(
  modules: readonly Module[],
  tokensOf: Tokenizer,
  problems: ProblemList,
  observer?: Observer,
): LoadedModel | undefined {
  if (problems.hasErrors) return undefined;
  const hierarchy = instantiate(modules, problems);
  if (problems.hasErrors) return undefined;
  const resolver = new Resolver(hierarchy.symbols, observer);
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
    smv: { main: hierarchy.scopes[0], resolver },
    readProperty(formula, base, found) {
      const declaration = parseOrExplain(
        tokensOf(formula, base, found),
        { text: formula, base, section: 'LTLSPEC' },
        found,
        parseProperty,
      );
      const property =
        declaration && found.attempt(() => elaborateProperty(declaration, hierarchy.scopes[0], resolver));
      for (const warning of resolver.typing.takeWarnings()) found.add(warning);
      return property;
    },
  };
}

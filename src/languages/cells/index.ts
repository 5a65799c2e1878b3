import type { ProblemList } from '../problem-list';
import type { Reader } from '../reader';
import { tokenize } from '../smv/lexer';
import { Elaborator } from './elaborate';
import { Evaluator } from './evaluator';
import { Hierarchy } from './hierarchy';
import { CELL_VOCABULARY } from './keywords';
import { CellParser } from './parser';

export { indexCells } from './indexer';
export { CELL_KEYWORDS } from './keywords';

/** Where SMV departs from NuSMV is of no concern here. */
function passWarnings(evaluator: Evaluator, problems: ProblemList): void {
  for (const warning of evaluator.typing.takeWarnings()) {
    if (warning.code === 'old-dialect')
      problems.add({ ...warning, message: 'Booleans are mixed with the integers 0 and 1. Write FALSE and TRUE.' });
  }
}

/** Reads the cell language. */
export const readCells: Reader = (text, problems, options) => {
  const tokens = tokenize(text, 0, CELL_VOCABULARY);
  const program = new CellParser(tokens, problems).program();
  if (problems.hasErrors) return undefined;
  const evaluator = new Evaluator(program.constants, options.observer);
  evaluator.wording.add(tokens);
  const hierarchy = new Hierarchy(program, evaluator, problems, options.parameters ?? {});
  if (problems.hasErrors) return undefined;
  const elaborator = new Elaborator(hierarchy, evaluator, problems, options.gates === 'concurrent');
  const model = elaborator.model();
  passWarnings(evaluator, problems);
  if (problems.hasErrors) return undefined;
  return {
    model,
    readProperty(formula, base, found) {
      const formulaTokens = tokenize(formula, base, CELL_VOCABULARY);
      evaluator.wording.add(formulaTokens);
      evaluator.budget.renew();
      const span = { start: formulaTokens[0].start, end: formulaTokens[formulaTokens.length - 1].end };
      const property = found.attempt(() => {
        if (formulaTokens[0].text === 'hazard_free' && formulaTokens.length === 2 && model.gates)
          return { kind: 'hazard' as const, instance: '', text: 'hazard_free', span };
        return elaborator.property(new CellParser(formulaTokens, found).loneProperty(), hierarchy.main, span);
      });
      passWarnings(evaluator, found);
      return property;
    },
  };
};

import { type Bdd, FALSE, not, TRUE } from '../../bdd';
import type { BddEngine } from '../../engines/bdd/engine';
import { isAboutSteps } from '../../model/expression';
import type { SourceMap } from '../load';
import type { Answers } from './answers';
import type { FormulaExplanation, FormulaPart, FormulaSource, Universe } from './queries';
import { equationOf, isSteppable, recurrenceOf } from './recurrences';
import { describeState } from './states';
import type { Evaluated, Subjects } from './subjects';
import { layoutOf, readingOf } from './wording';

/** The search for parts that do not matter is a courtesy, and gives up after this much effort. */
const IRRELEVANCE_EFFORT = 2_000_000;

/**
 * The largest parts that the verdict does not depend on (Beer, Ben-David, Eisner and Rodeh). CTL is monotone, so it is
 * enough to put FALSE for a positive occurrence and TRUE for a negative one.
 */
function findIrrelevant({ outline, ctl, sets }: Evaluated, holds: (states: Bdd) => boolean, found: number[]): void {
  const { parts } = outline;
  for (const [id, { formula }] of parts.entries()) {
    const ancestors = outline.ancestors(id);
    const isMonotone = ancestors.every((at) => !['xor', 'iff', 'mu', 'nu'].includes(parts[at].formula.operator));
    if (
      id === 0 ||
      !isMonotone ||
      formula.expression?.operator === 'constant' ||
      ancestors.some((at) => found.includes(at))
    )
      continue;
    const children = [id, ...ancestors];
    const negations = ancestors.filter((at, i) => {
      const { operator } = parts[at].formula;
      return operator === 'not' || (operator === 'implies' && parts[at].operands[0] === children[i]);
    });
    const replaced = ctl.bdd.fold(ancestors.entries(), negations.length % 2 === 0 ? FALSE : TRUE, (value, [i, at]) =>
      ctl.apply(
        parts[at].formula,
        parts[at].operands.map((operand) =>
          operand === children[i] ? value : (sets.get(parts[operand].formula) as Bdd),
        ),
      ),
    );
    if (holds(replaced)) found.push(id);
  }
}

function describePart(evaluated: Evaluated, id: number, sources: SourceMap): FormulaPart {
  const { outline, ctl, sets } = evaluated;
  const { formula, operands } = outline.parts[id];
  const text = outline.text(formula);
  const texts = formula.operands.map((operand) => outline.text(operand));
  const layout =
    operands.length === 0
      ? [text]
      : layoutOf(formula, texts).map((piece) => (typeof piece === 'string' ? piece : operands[piece]));
  const { justice, temporalJustice = [] } = ctl.machine.model;
  const reading = readingOf(formula, texts.length > 0 ? texts : [text], justice.length + temporalJustice.length > 0);
  const part = {
    id,
    operator: formula.operator,
    operands,
    text,
    layout,
    location: sources.locate(formula.span),
    reading,
  };
  if (!isSteppable(formula) || !sets.has(formula)) return part;
  return { ...part, equation: ctl.bdd.discarding(() => equationOf(recurrenceOf(evaluated, formula))) };
}

export function explainFormula(
  {
    engine,
    subjects,
    sources,
    answers,
  }: { engine: BddEngine; subjects: Subjects; sources: SourceMap; answers: Answers },
  source: FormulaSource,
  universe: Universe,
): FormulaExplanation {
  const { bdd, encoding, meter } = engine.symbolic;
  const count = (states: Bdd): string => String(encoding.count(states));
  const { outline, diagnostics } = subjects.read(source);
  const empty = { diagnostics, parts: [], verdict: 'unknown', vacuous: false, states: '0', irrelevant: [] } as const;
  if (!outline)
    return 'text' in source
      ? empty
      : { ...empty, ...answers.verdictOf(source), kind: engine.symbolic.model.properties[source.property].kind };

  const evaluated = subjects.evaluate(source, universe);
  const { ctl, sets } = evaluated;
  const { kind } = outline.property;
  const parts = outline.parts.map(({ formula }, id) => ({
    ...describePart(evaluated, id, sources),
    ...(sets.has(formula) && { states: bdd.discarding(() => count(subjects.statesOf({ source, id }, universe))) }),
  }));
  const explanation = { ...empty, kind, parts, states: count(ctl.universe) };
  const irrelevant: number[] = [];
  const search = (holds: (states: Bdd) => boolean): void =>
    meter.within(IRRELEVANCE_EFFORT, () => findIrrelevant(evaluated, holds, irrelevant));
  if (kind !== 'ctl' && kind !== 'mu') {
    const verdict = answers.verdictOf(source);
    const { expression } = outline.formula;
    const reachable = engine.whole.reachability.states;
    const isPlainInvariant = kind === 'invar' && expression && !isAboutSteps(expression) && reachable;
    if (isPlainInvariant && verdict.verdict === 'true') search((states) => !bdd.intersects(reachable, not(states)));
    return { ...explanation, ...verdict, irrelevant };
  }
  const starts = bdd.and(ctl.machine.initial, ctl.fair);
  const holding = bdd.and(starts, sets.get(outline.formula) as Bdd);
  const failing = bdd.and(starts, not(holding));
  if (failing === FALSE && starts !== FALSE) search((states) => !bdd.intersects(starts, not(states)));
  const initial = {
    total: count(starts),
    holding: count(holding),
    ...(holding !== FALSE && { holdsIn: describeState(encoding, bdd.pick(holding)) }),
    ...(failing !== FALSE && { failsIn: describeState(encoding, bdd.pick(failing)) }),
  };
  return {
    ...explanation,
    verdict: failing === FALSE ? 'true' : 'false',
    vacuous: starts === FALSE,
    initial,
    irrelevant,
  };
}

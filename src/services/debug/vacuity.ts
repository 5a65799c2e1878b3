// Whether a true property is true for a good reason (Beer, Ben-David, Eisner and Rodeh).

import { TRUE } from '../../bdd';
import type { Slices } from '../../engines/engine';
import { inOneSlice } from '../../engines/engine';
import { connect } from '../../languages/smv/operators';
import * as build from '../../model/build';
import { type Expression, isAboutSteps } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { isLinear } from '../../model/model';
import { traceOf } from '../check';
import type { FormulaSource, Outline } from '../explain';
import { type Context, decide } from './context';
import { minimalConflict } from './minimal-subset';
import { conjunctsOf } from './program';
import { code, enumerate } from './prose';
import type { DebugAnswer, Finding } from './queries';
import { Run } from './run';
import { TUNING } from './tuning';

const SYMBOLS: Record<string, string> = { and: '&', or: '|', implies: '->' };

/** Whether a part counts for the formula or against it. Undefined if it does both. */
function polarityOf({ parts }: Outline, id: number): boolean | undefined {
  let isPositive = true;
  for (let child = id, at = parts[id].parent; at !== undefined; child = at, at = parts[at].parent) {
    const { operator } = parts[at].formula;
    if (['xor', 'iff', 'mu', 'nu'].includes(operator)) return undefined;
    if (operator === 'not' || (operator === 'implies' && parts[at].operands[0] === child)) isPositive = !isPositive;
  }
  return isPositive;
}

/** The formula with the least helpful constant in the place of a part. If that holds, the part does not matter. */
function withoutPart(outline: Outline, id: number): Formula {
  const { parts } = outline;
  const { span } = parts[id].formula;
  let formula: Formula = {
    operator: 'atom',
    operands: [],
    expression: build.constant(!polarityOf(outline, id), span),
    span,
  };
  for (let child = id, at = parts[id].parent; at !== undefined; child = at, at = parts[at].parent) {
    const outer = parts[at].formula;
    const operands = outer.operands.with(parts[at].operands.indexOf(child), formula);
    const expressions = operands.map(({ expression }) => expression as Expression);
    const expression =
      outer.expression &&
      (outer.operator === 'not'
        ? build.not(expressions[0], span)
        : connect(SYMBOLS[outer.operator], expressions, span));
    formula = { ...outer, operands, expression };
  }
  return formula;
}

/** The implications that the property demands, outermost first. */
function implicationsOf(outline: Outline): number[] {
  return [...outline.parts.keys()].filter((id) => {
    const { formula, operands } = outline.parts[id];
    return (
      formula.operator === 'implies' &&
      operands.length === 2 &&
      polarityOf(outline, id) &&
      formula.operands[0].expression?.operator !== 'constant'
    );
  });
}

function occurs({ explainer }: Context, conditions: readonly Expression[]): boolean {
  const ctl = explainer.subjects.ctl('reachable');
  const { bdd, machine } = ctl;
  return bdd.discarding(() => {
    const holds = bdd.andAll(conditions.map((condition) => machine.truth(condition)));
    return bdd.intersects(ctl.universe, conditions.some(isAboutSteps) ? ctl.predecessors(TRUE, holds) : holds);
  });
}

/** Why the premise of an implication whose conclusion does not matter never applies. */
function* describePremise(context: Context, outline: Outline, id: number): Slices<string> {
  const [premise] = outline.parts[id].formula.operands;
  const text = code(outline.text(premise));
  const { expression } = premise;
  if (expression && !occurs(context, [expression])) {
    const conjuncts = conjunctsOf(expression, (part) => context.program.signalOf(part) !== undefined);
    const core = yield* minimalConflict(conjuncts, (some) => inOneSlice(() => !occurs(context, some)));
    if (conjuncts.length === 1) return `${text} is never true`;
    return `${enumerate(core.map((part) => code(context.program.describe(part))))} ${core.length > 1 ? 'are never true together' : 'is never true'}`;
  }
  const isAtTheStart = outline.ancestors(id).every((at) => outline.parts[at].formula.operator.length > 2);
  if (isAtTheStart && outline.property.kind !== 'invar')
    return isLinear(outline.property) && !expression
      ? `No path has ${text}`
      : `${text} is false in every initial state`;
  return `${text} is never true where it is asked`;
}

/** Needs the reachable states. Undefined if the effort ran out. */
export function* findVacuity(context: Context, property: number, effort: () => number): Slices<Finding[] | undefined> {
  const { outline } = context.explainer.subjects.read({ property });
  if (!outline) return [];
  const { kind } = outline.property;
  const finding = (id: number, severity: Finding['severity'], name: string, message: string): Finding[] => [
    { ...context.program.sources.locate(outline.part(id).span), severity, code: name, message, property },
  ];
  function* matters(id: number): Slices<boolean | undefined> {
    const answer = yield* decide(context, { kind, formula: withoutPart(outline as Outline, id) }, effort());
    return answer && answer.verdict !== 'true';
  }
  for (const id of implicationsOf(outline)) {
    const [premise, conclusion] = outline.parts[id].operands;
    if (outline.part(conclusion).expression?.operator === 'constant') continue;
    const isNeeded = yield* matters(conclusion);
    if (isNeeded === undefined) return undefined;
    const isOptional = outline
      .ancestors(id)
      .some((at) => /^(or|implies|E.|A?[FU])$/.test(outline.parts[at].formula.operator));
    const { expression } = outline.part(premise);
    if (isNeeded || (isOptional && (!expression || occurs(context, [expression])))) continue;
    const why = yield* describePremise(context, outline, id);
    return finding(
      premise,
      'warning',
      'premise-never-holds',
      `${why}, so ${code(outline.text(outline.part(conclusion)))} is never put to the test.`,
    );
  }
  for (const [id, { formula }] of outline.parts.entries()) {
    if (id === 0 || polarityOf(outline, id) === undefined || formula.expression?.operator === 'constant') continue;
    const isNeeded = yield* matters(id);
    if (isNeeded === undefined) return undefined;
    if (!isNeeded)
      return finding(
        id,
        'info',
        'irrelevant-subformula',
        `${code(outline.text(formula))} does not affect the verdict.`,
      );
  }
  return [];
}

/** A fair run in which a true property's premise occurs, so that the property has something to say. */
export function* findExample(context: Context, source: FormulaSource): Slices<DebugAnswer<'example'>> {
  const { outline } = context.explainer.subjects.read(source);
  const id = outline && implicationsOf(outline).find((each) => outline.part(each).operands[0].expression);
  if (!outline || id === undefined) return null;
  const [premise] = outline.part(id).operands;
  const { span } = premise;
  const expression = premise.expression as Expression;
  const absent: Formula = { operator: 'atom', operands: [], expression: build.not(expression, span), span };
  const isInvariant = outline.property.kind === 'invar';
  const isAtTheStart =
    !isInvariant && outline.ancestors(id).every((at) => outline.parts[at].formula.operator.length > 2);
  const formula: Formula = isInvariant || isAtTheStart ? absent : { operator: 'G', operands: [absent], span };
  const path = (yield* decide(context, { kind: isInvariant ? 'invar' : 'ltl', formula }, TUNING.effortForLint, {
    wantsPath: true,
  }))?.path;
  if (!path) return null;
  const trace = traceOf(context.program.model, path);
  const run = new Run(context.program.model, trace);
  return {
    premise: outline.text(premise),
    trace,
    step: Math.max(
      0,
      trace.states.findIndex((_, step) => run.evaluate(expression, step) === true),
    ),
  };
}

// CTL and LTL look only at fair infinite paths, so a model could hide a violation on the others.
import * as build from '../../model/build';
import type { Constraint, Model } from '../../model/model';
import { BOOLEAN } from '../../model/types';
import type { CheckOptions, Trace } from '../check';
import type { Outcome } from './marks';
import {
  atom,
  checkVariant,
  constraint,
  firstError,
  NOWHERE,
  newVariable,
  over,
  property,
  type ReadFormula,
  Refusal,
} from './variants';

const ESCAPED = 'escaped';

/** The rubric's constraints. `running` asks that every process moves again and again. */
export function allowedFairness({ interleaving }: Model, texts: readonly string[], read: ReadFormula): Constraint[] {
  return texts.flatMap((text) => {
    if (text === 'running') {
      const moves = (name: string): Constraint => {
        const selector = build.reference(interleaving?.selector as Model['variables'][number], NOWHERE);
        return constraint(build.compare('equal', selector, build.constant(name, NOWHERE), NOWHERE));
      };
      return interleaving?.actions.flatMap(({ name }) => (name === 'main' ? [] : moves(name))) ?? [];
    }
    const found = read(`LTLSPEC ${text}`);
    const expression = typeof found === 'string' ? undefined : found.formula?.expression;
    if (expression) return constraint(expression);
    throw new Refusal(
      `The fairness constraint ${text} does not fit this model. ${typeof found === 'string' ? found : ''}`.trim(),
    );
  });
}

/**
 * The model may escape at any time, and is fair from then on. So CTL sees all of its states, and can ask whether each
 * starts a fair path that does not escape.
 */
function withEscape(model: Model, justice: readonly Constraint[]): Model {
  const variable = newVariable(model, ESCAPED, BOOLEAN);
  const escaped = build.reference(variable, NOWHERE);
  const [no, yes] = [false, true].map((value) => build.constant(value, NOWHERE));
  const next = build.conditional(escaped, yes, build.union([no, yes], NOWHERE), NOWHERE);
  const staysFair = over('EG', atom(build.not(escaped, NOWHERE)));
  return {
    ...model,
    variables: [...model.variables, variable],
    initial: [...model.initial, constraint(build.assign(variable, false, no, NOWHERE))],
    transitions: [...model.transitions, constraint(build.assign(variable, true, next, NOWHERE))],
    justice: justice.map(({ expression }) => constraint(build.logical('or', [expression, escaped], NOWHERE))),
    properties: [staysFair, over('AG', over('or', atom(escaped), staysFair))].map((formula) =>
      property('ctl', formula),
    ),
  };
}

function withoutEscape(trace?: Trace): Trace | undefined {
  const states = trace?.states.map(({ [`(${ESCAPED})`]: _, ...own }) => own);
  return trace && states && { ...trace, states };
}

/** The model with no fairness but `justice`. */
export function underFairness(model: Model, justice: readonly Constraint[]): Model {
  return { ...model, justice, compassion: [], temporalJustice: undefined, properties: [] };
}

/** Why the model may be hiding a violation, if it may. It throws a `Refusal` if it has nothing to show at all. */
export function findLostPaths(source: string, options: CheckOptions, fairness: readonly string[]): Outcome | undefined {
  const report = checkVariant(source, { ...options, deadlock: true }, ({ model }, read) => {
    const justice = [...model.justice, ...allowedFairness(model, fairness, read)];
    return justice.length > 0 ? withEscape(underFairness(model, []), justice) : underFairness(model, []);
  });
  const { diagnostics, deadlock, deadlockTrace, properties } = report;
  const [fromTheStart, always] = properties;
  if (diagnostics.some(({ code }) => code === 'no-initial-state')) throw new Refusal('The model has no initial state.');
  if (fromTheStart?.verdict === 'false')
    throw new Refusal('An initial state starts no fair path, so every property would hold there vacuously.');
  const hiding = (what: string, trace?: Trace): Outcome => ({
    passed: false,
    reason: `${what}, which could hide a violation.`,
    trace: withoutEscape(trace),
  });
  if (deadlock) return hiding('The model can deadlock', deadlockTrace);
  if (always?.verdict === 'false') return hiding('The model reaches a state that starts no fair path', always.trace);
  if (deadlock === false && properties.every(({ verdict }) => verdict === 'true')) return undefined;
  return {
    passed: false,
    undecided: true,
    reason: `A deadlock or an unfair state was not ruled out. ${firstError(report)}`,
  };
}

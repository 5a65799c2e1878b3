// What a localized proof found, in words and plain data.
import { nameOf } from '../checking/modular/cell-order';
import type { Failure, Obligation, Standing } from '../checking/modular/localized';
import type { Model, Property } from '../model/model';
import { formatValue, type Value } from '../model/types';
import type { Variable } from '../model/variable';
import type { InductionCounterexample, ObligationResult } from './modular-report';
import type { Valuation } from './report';
import type { SourceMap } from './source-map';

const MOST_VALUES_IN_A_SENTENCE = 16;

function valuesOf(
  { variables }: Failure,
  values: readonly Value[],
  isShown: (variable: Variable, i: number) => boolean,
): Valuation {
  const shown = [...variables.entries()].filter(([i, variable]) => isShown(variable, i));
  shown.sort(([, a], [, b]) => a.index - b.index);
  return Object.fromEntries(shown.map(([i, { name, type }]) => [name, formatValue(values[i], type)]));
}

function isState({ role }: Variable): boolean {
  return role !== 'input';
}

function listed(valuation: Valuation): string {
  const values = Object.entries(valuation).map(([name, value]) => `${name} = ${value}`);
  return (
    values.slice(0, MOST_VALUES_IN_A_SENTENCE).join(', ') + (values.length > MOST_VALUES_IN_A_SENTENCE ? ', …' : '')
  );
}

function titleOf({ name, text, instance }: Property): string {
  return `${name ?? `"${text}"`}${instance && ` in ${instance}`}`;
}

/** Why an invariant is not proved, or undefined if it is. */
export function reasonFor(standing: Standing, { properties }: Model): string | undefined {
  if (standing.kind === 'proved') return undefined;
  if (standing.kind === 'about-steps')
    return 'Not proved: a localized proof takes no invariant that reads inputs or next values.';
  if (standing.kind === 'dependent')
    return `Not proved: its proof rests on ${titleOf(properties[standing.on])}, which is not proved.`;
  const { failure } = standing;
  const { transition, before, after } = failure;
  const pre = listed(valuesOf(failure, before, isState));
  if (!transition) return `Not proved: the initial conditions allow a state that breaks it${pre && `: ${pre}`}.`;
  const changes = listed(valuesOf(failure, after, (_, i) => before[i] !== after[i]));
  return `Not proved: from a state with ${pre}, "${transition.name}" breaks it with ${changes}. If no such state is reachable, strengthen the invariants.`;
}

function counterexampleOf(failure: Failure, model: Model, sources: SourceMap): InductionCounterexample {
  const { broken, transition, before, after } = failure;
  const { span } = model.properties[broken.property];
  const own = broken.expression.span;
  const inputs = valuesOf(
    failure,
    before,
    (variable) => !isState(variable) && variable !== model.interleaving?.selector,
  );
  return {
    property: broken.property,
    broken: sources.locate(span.start <= own.start && own.end <= span.end ? own : span),
    pre: valuesOf(failure, before, isState),
    ...(Object.keys(inputs).length > 0 && { inputs }),
    ...(transition && {
      transition: {
        name: transition.name,
        cell: nameOf(transition.cell),
        ...sources.locate((transition.constraints[0] ?? transition.cell.instance).span),
      },
      post: valuesOf(failure, after, isState),
    }),
  };
}

function claimOf({ kind, cells: [cell], transition }: Obligation): string {
  const { module } = cell.instance;
  if (kind === 'initial') return `The invariants of ${module} hold in the initial states.`;
  if (kind === 'local') return `"${transition?.name}" keeps the invariants of ${module}.`;
  if (kind === 'downward') return `No step outside this ${module} breaks its invariants.`;
  return `No step within this ${module} breaks the invariants of the enclosing cell, ${cell.parent?.instance.module}.`;
}

export function describeObligation(
  obligation: Obligation,
  id: number,
  model: Model,
  sources: SourceMap,
): ObligationResult {
  const { kind, cells, span, implications, failure } = obligation;
  return {
    id,
    kind,
    module: cells[0].instance.module,
    cells: cells.map(nameOf),
    claim: claimOf(obligation),
    status: failure ? 'not-proved' : implications > 0 ? 'proved' : 'trivial',
    implications,
    ...(failure && { counterexample: counterexampleOf(failure, model, sources) }),
    ...sources.locate(span),
  };
}

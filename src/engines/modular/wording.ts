// Why a localized proof has failed, in words.

import type { Model, Property } from '../../model/model';
import type { Value } from '../../model/types';
import { formatValue } from '../../model/types';
import type { Variable } from '../../model/variable';
import type { Failure, ProofStatus } from './localized';

const MOST_VALUES_IN_A_SENTENCE = 16;

export function valuesOf(
  { variables }: Failure,
  values: readonly Value[],
  isShown: (variable: Variable, i: number) => boolean,
): Record<string, string> {
  const shown = [...variables.entries()].filter(([i, variable]) => isShown(variable, i));
  shown.sort(([, a], [, b]) => a.index - b.index);
  return Object.fromEntries(shown.map(([i, { name, type }]) => [name, formatValue(values[i], type)]));
}

export function isState({ role }: Variable): boolean {
  return role !== 'input';
}

function listed(valuation: Record<string, string>): string {
  const values = Object.entries(valuation).map(([name, value]) => `${name} = ${value}`);
  return (
    values.slice(0, MOST_VALUES_IN_A_SENTENCE).join(', ') + (values.length > MOST_VALUES_IN_A_SENTENCE ? ', …' : '')
  );
}

function titleOf({ name, text, instance }: Property): string {
  return `${name ?? `"${text}"`}${instance && ` in ${instance}`}`;
}

/** Why an invariant is not proved, or undefined if it is. */
export function reasonFor(status: ProofStatus, { properties }: Model): string | undefined {
  if (status.kind === 'proved') return undefined;
  if (status.kind === 'about-steps')
    return 'Not proved: a localized proof takes no invariant that reads inputs or next values.';
  if (status.kind === 'dependent')
    return `Not proved: its proof rests on ${titleOf(properties[status.on])}, which is not proved.`;
  const { failure } = status;
  const { transition, before, after } = failure;
  const pre = listed(valuesOf(failure, before, isState));
  if (!transition) return `Not proved: the initial conditions allow a state that breaks it${pre && `: ${pre}`}.`;
  const changes = listed(valuesOf(failure, after, (_, i) => before[i] !== after[i]));
  return `Not proved: from a state with ${pre}, "${transition.name}" breaks it with ${changes}. If no such state is reachable, strengthen the invariants.`;
}

// What a bare verdict would hide.
import type { FormulaExplanation } from '../../services/explain';
import { shorten } from '../../services/explain';
import { formatCount } from './format';

const MAX_NAMED = 3;

/** Why a formula and its negation can both fail. */
export function splitVerdict({ initial, verdict }: FormulaExplanation): string | undefined {
  if (!initial || verdict !== 'false' || initial.holding === '0') return undefined;
  return `Holds in ${formatCount(initial.holding)} of ${formatCount(initial.total)} initial states.`;
}

export function irrelevance({ irrelevant, parts, vacuous }: FormulaExplanation): string | undefined {
  if (vacuous || irrelevant.length === 0) return undefined;
  const names = irrelevant.slice(0, MAX_NAMED).map((id) => `“${shorten(parts[id].text, 50)}”`);
  return names.length === 1
    ? `${names[0]} does not affect the verdict.`
    : `${names.join(' or ')} alone does not affect the verdict.`;
}

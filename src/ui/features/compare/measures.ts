import type { SweepMeasure, SweepPoint } from '../../../services/sweep';
import { formatDuration, formatNumber } from '../../widgets/format';

export const MEASURES: Readonly<Record<SweepMeasure, string>> = {
  milliseconds: 'Time',
  peakNodes: 'Peak nodes',
  relationNodes: 'Relation',
  iterations: 'Iterations',
  effort: 'Effort',
};

/** Why a run may have no such figure. */
export const ABSENCES: Readonly<Record<SweepMeasure, string>> = {
  milliseconds: 'The table says how each run ended.',
  peakNodes: 'The table says how each run ended.',
  effort: 'The table says how each run ended.',
  relationNodes: 'No run needed the whole relation. Choose “Count states” to have it built.',
  iterations: 'No run found all the reachable states. Choose “Count states”, or a larger budget.',
};

export function formatMeasure(point: SweepPoint, measure: SweepMeasure): string {
  const value = point[measure];
  if (value === undefined) return '–';
  return measure === 'milliseconds' ? formatDuration(value) : formatNumber(value);
}

export function formatExponent(exponent: number | undefined): string {
  return exponent === undefined
    ? '–'
    : exponent
        .toFixed(2)
        .replace(/^-(?=0\.00)/, '')
        .replace('-', '−');
}

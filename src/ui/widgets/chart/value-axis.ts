import { ticks } from 'd3-array';
import { formatNumber, formatScientific, powerOfTen } from '../format';

/** A vertical axis for values that are given as base-10 logarithms, since they may not fit a double. */
export interface ValueAxis {
  readonly domain: readonly [number, number];
  readonly position: (log10: number) => number;
  readonly ticks: readonly number[];
  readonly label: (position: number) => string;
}

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

export function logarithmicAxis(highest: number, tickCount: number): ValueAxis {
  const top = Math.max(1, Math.ceil(highest));
  // A little room under 1, so that a single state still shows.
  const floor = -top / 10;
  return {
    domain: [floor, top],
    position: (log10) => Math.max(floor, log10),
    ticks: ticks(0, top, tickCount).filter(Number.isInteger),
    label: (exponent) => (top <= 3 ? formatNumber(10 ** exponent) : powerOfTen(exponent)),
  };
}

export function linearAxis(highest: number, tickCount: number): ValueAxis {
  const unit = highest < 12 ? 0 : Math.floor(highest) - 1;
  const top = Math.max(1, Math.round(10 ** (highest - unit))) * 1.08;
  return {
    domain: [0, top],
    position: (log10) => 10 ** (log10 - unit),
    ticks: ticks(0, top, tickCount).filter(Number.isInteger),
    label: (value) => (unit === 0 || value === 0 ? compact.format(value) : formatScientific(Math.log10(value) + unit)),
  };
}

export function iterationLabel(iteration: number): string {
  return compact.format(iteration);
}

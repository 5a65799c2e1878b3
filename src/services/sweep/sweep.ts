import type { CheckOptions, Report } from '../check';
import { check } from '../check';
import type { SweepPoint } from './results';

export interface Sweep {
  /** Without one, each series runs once, as the value 1. */
  readonly parameter?: string;
  readonly values: readonly number[];
  readonly series: readonly { readonly name: string; readonly options: CheckOptions }[];
  /** What all the runs share, such as `reach`, the other parameters and the budget for each run. */
  readonly options: CheckOptions;
}

function summarize({ status, diagnostics, properties }: Report): string {
  if (status !== 'ok') return diagnostics[0].message;
  const counts = new Map<string, number>();
  for (const { verdict } of properties) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  return [...counts].map(([verdict, count]) => `${count} ${verdict}`).join(', ');
}

/** Runs each series over the values from the smallest up. A series ends with its first run past the budget. */
export function* sweep(
  source: string,
  { parameter, values, series, options }: Sweep,
): Generator<SweepPoint, undefined> {
  const going = new Set(series);
  for (const value of parameter === undefined ? [1] : values.toSorted((a, b) => a - b)) {
    for (const each of going) {
      const parameters = {
        ...options.parameters,
        ...each.options.parameters,
        ...(parameter !== undefined && { [parameter]: String(value) }),
      };
      const start = Date.now();
      const report = check(source, { traces: false, depth: false, ...options, ...each.options, parameters });
      const { status, reachable, statistics } = report;
      const { peakNodes, relationNodes, iterations, effort } = statistics ?? {};
      if (status === 'limit') going.delete(each);
      yield {
        series: each.name,
        value,
        status,
        milliseconds: Date.now() - start,
        peakNodes,
        relationNodes,
        iterations,
        effort,
        reachable,
        summary: summarize(report),
      };
    }
  }
}

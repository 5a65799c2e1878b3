// What a sweep returns, and the arithmetic on it. Nothing here needs the checker.

export interface SweepPoint {
  readonly series: string;
  readonly value: number;
  /** `limit` is a run past its budget: its figures are where it was stopped. */
  readonly status: 'ok' | 'limit' | 'error' | 'internal';
  readonly milliseconds: number;
  readonly peakNodes?: number;
  readonly relationNodes?: number;
  readonly iterations?: number;
  /** The subproblems that the kernel solved. Unlike time, it is the same on every machine. */
  readonly effort?: number;
  readonly reachable?: string;
  /** Such as `3 true, 1 false`, or what went wrong. */
  readonly summary: string;
}

export const SWEEP_MEASURES = ['milliseconds', 'peakNodes', 'relationNodes', 'iterations', 'effort'] as const;
export type SweepMeasure = (typeof SWEEP_MEASURES)[number];

/** The slope of a least-squares line through the finished points, on log-log axes. */
export function fittedExponent(points: readonly SweepPoint[], measure: SweepMeasure): number | undefined {
  const usable = points.filter((point) => point.status === 'ok' && point.value > 0 && (point[measure] ?? 0) > 0);
  const [xs, ys] = [
    usable.map(({ value }) => Math.log(value)),
    usable.map((point) => Math.log(point[measure] as number)),
  ];
  if (new Set(xs).size < 2) return undefined;
  const mean = (numbers: readonly number[]): number => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;
  const [x, y] = [mean(xs), mean(ys)];
  return mean(xs.map((each, i) => (each - x) * (ys[i] - y))) / mean(xs.map((each) => (each - x) ** 2));
}

/** A leading apostrophe keeps a spreadsheet from running text as a formula. */
function cell(value: string | number | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  const inert = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function sweepAsCsv(parameter: string, points: readonly SweepPoint[]): string {
  const columns = [
    'series',
    'value',
    'status',
    'milliseconds',
    'peakNodes',
    'relationNodes',
    'iterations',
    'reachable',
    'summary',
    'effort',
  ] as const;
  const rows = [
    columns.map((name) => (name === 'value' ? parameter : name)),
    ...points.map((point) => columns.map((name) => point[name])),
  ];
  return rows.map((row) => `${row.map(cell).join(',')}\n`).join('');
}

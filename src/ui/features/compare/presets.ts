import type { CheckOptions } from '../../../services/check';
import type { SweepMeasure } from '../../../services/sweep';
import type { Plan, Series } from './plan';
import data from './presets.json';

/** One of the papers' experiments. `bench/papers.mjs` runs the same data. */
export interface Preset {
  readonly id: string;
  readonly title: string;
  readonly lesson: string;
  /** A file of `examples/`, and the parameters that it is opened with. */
  readonly example: string;
  readonly parameters: Readonly<Record<string, string>>;
  readonly parameter: string;
  readonly values: readonly number[];
  readonly measure: SweepMeasure;
  readonly reach: boolean;
  readonly seconds: number;
  /** The methods that all its series have. */
  readonly shared: CheckOptions;
  readonly series: readonly Series[];
  readonly published?: Published;
}

/** The paper's figures: by series, by measure, and by the parameter's value or `exponent`. */
export type Published = Readonly<Record<string, Partial<Record<SweepMeasure, Readonly<Record<string, string>>>>>>;

export const PRESETS = data as readonly unknown[] as readonly Preset[];

export function planOf({ parameter, values, reach, seconds, shared, series }: Preset): Plan {
  return {
    parameter,
    values: values.join(', '),
    reach,
    seconds: String(seconds),
    series: series.map(({ name, options }) => ({ name, options: { ...shared, ...options } })),
  };
}

// What the user has asked to compare, as typed, and the sweep that it stands for.
import type { CheckOptions, ParameterSummary } from '../../../services/check';
import type { Sweep } from '../../../services/sweep';

export const MOST_SERIES = 6;
const MOST_VALUES = 200;
const MOST_SECONDS = 3600;

export interface Series {
  /** Empty for one that is named after its methods. */
  readonly name: string;
  readonly options: CheckOptions;
}

export interface Plan {
  /** Absent, each series runs once. */
  readonly parameter?: string;
  readonly values: string;
  readonly seconds: string;
  readonly reach: boolean;
  readonly series: readonly Series[];
}

export interface IntegerParameter extends ParameterSummary {
  readonly domain: { readonly min: number; readonly max: number };
}

/** The options that set one series apart from another. Each is the command's flag of the same name. */
export const METHOD_FIELDS = [
  'engine',
  'method',
  'relation',
  'join',
  'schedule',
  'search',
  'gates',
  'order',
  'sifting',
] as const;
export type MethodField = (typeof METHOD_FIELDS)[number];

export function isInteger(parameter: ParameterSummary): parameter is IntegerParameter {
  return 'min' in parameter.domain;
}

/** Doubling from the least positive value, which suits logarithmic axes. */
export function suggestedValues({ domain: { min, max } }: IntegerParameter): string {
  const start = Math.min(max, Math.max(min, 1));
  const values = [1, 2, 4, 8, 16].map((factor) => Math.min(max, start * factor));
  return [...new Set(values)].join(', ');
}

export function defaultPlan(parameters: readonly ParameterSummary[]): Plan {
  const first = parameters.find(isInteger);
  return {
    parameter: first?.name,
    values: first ? suggestedValues(first) : '',
    seconds: '5',
    reach: true,
    series: [
      { name: '', options: {} },
      { name: '', options: { relation: 'monolithic' } },
      { name: '', options: { relation: 'conjunctive', join: 0 } },
    ],
  };
}

/** The values of a list such as `1..4, 8, 16`, in order and each once, or what is wrong with it. */
export function readValues(text: string, { name, domain: { min, max } }: IntegerParameter): number[] | string {
  const values = new Set<number>();
  for (const item of text
    .replace(/\s*\.\.\s*/g, '..')
    .split(/[\s,]+/)
    .filter(Boolean)) {
    const [, first, last = first] = /^(-?\d+)(?:\.\.(-?\d+))?$/.exec(item) ?? [];
    if (first === undefined) return `“${item}” is not a whole number, nor a range such as 2..8.`;
    const [from, to] = [Number(first), Number(last)];
    if (to < from) return `The range ${item} is empty.`;
    if (from < min || to > max) return `The model allows ${name} from ${min} to ${max}, so not ${item}.`;
    for (let value = from; value <= to && values.size <= MOST_VALUES; value++) values.add(value);
    if (values.size > MOST_VALUES) return `A sweep takes at most ${MOST_VALUES} values.`;
  }
  return values.size > 0 ? [...values].sort((a, b) => a - b) : `Give the values of ${name}, such as 1..4, 8, 16.`;
}

function parameterFlags(parameters: CheckOptions['parameters'] = {}): string[] {
  return Object.entries(parameters).map(([name, value]) => `--param ${name}=${value}`);
}

function flagsOf(options: CheckOptions): string[] {
  const flags = METHOD_FIELDS.flatMap((field) => {
    const value = options[field];
    if (field === 'sifting') return value === false ? '--no-sifting' : [];
    return value === undefined || value === 'auto' ? [] : `--${field} ${value}`;
  });
  return [...flags, ...parameterFlags(options.parameters)];
}

/** A name for each series, no two alike: the points of a sweep are told apart by it. */
export function namesOf(series: readonly Series[]): string[] {
  const names: string[] = [];
  for (const { name, options } of series) {
    const words = flagsOf(options).map((flag) => flag.replace(/^--((method|relation|gates|param) )?/, ''));
    const wanted = name.trim() || words.join(', ') || 'auto';
    let free = wanted;
    for (let copy = 2; names.includes(free); copy++) free = `${wanted} (${copy})`;
    names.push(free);
  }
  return names;
}

/** The sweep, or what is wrong with the plan. `reading` says how the model is read. */
export function sweepOf(plan: Plan, parameters: readonly ParameterSummary[], reading: CheckOptions): Sweep | string {
  const parameter = parameters.filter(isInteger).find(({ name }) => name === plan.parameter);
  const values = parameter ? readValues(plan.values, parameter) : [1];
  if (typeof values === 'string') return values;
  const timeoutSeconds = Number(plan.seconds);
  if (!(timeoutSeconds > 0 && timeoutSeconds <= MOST_SECONDS))
    return `The budget is a number of seconds above 0, and at most ${MOST_SECONDS}.`;
  const names = namesOf(plan.series);
  const isKnown = ([name]: [string, string]): boolean => parameters.some((each) => each.name === name);
  return {
    parameter: parameter?.name,
    values,
    series: plan.series.map(({ options }, index) => ({
      name: names[index],
      options: { ...options, parameters: Object.fromEntries(Object.entries(options.parameters ?? {}).filter(isKnown)) },
    })),
    options: { ...reading, reach: plan.reach, timeoutSeconds },
  };
}

function quoted(word: string): string {
  return /^[\w./=,][\w./=,-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The same experiment for a POSIX shell. */
export function commandOf({ parameter, values, series, options }: Sweep): string {
  const file = quoted(options.fileName ?? 'FILE');
  const others = Object.entries(options.parameters ?? {}).filter(([name]) => name !== parameter);
  const shared = [
    ...others.map(([name, value]) => `--param ${quoted(`${name}=${value}`)}`),
    ...(options.reach ? ['--reach'] : []),
    `--timeout ${options.timeoutSeconds}`,
  ];
  if (parameter === undefined) {
    const words = (own: CheckOptions): string[] =>
      flagsOf(own).map((flag) => flag.replace(/ (.*)/s, (_, value: string) => ` ${quoted(value)}`));
    return series
      .map((each) => ['fixpoint check', file, ...shared, '--no-depth', ...words(each.options)].join(' '))
      .join('\n');
  }
  const lines = series.map((each) => `--series ${quoted(flagsOf(each.options).join(' '))}`);
  return [['fixpoint sweep', file, `--over ${quoted(`${parameter}=${values}`)}`, ...shared].join(' '), ...lines].join(
    ' \\\n  ',
  );
}

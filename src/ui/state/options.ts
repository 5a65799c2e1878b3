// The options that a document may set. A link may hold anything, so the engine gets only what is valid here.
import * as v from 'valibot';
import type { CheckOptions } from '../../services/check';

export const RANGES = {
  bound: { min: 0, max: 1_000_000 },
  join: { min: 0, max: 1_000_000_000 },
  maxMemoryMegabytes: { min: 16, max: 8192 },
  timeoutSeconds: { min: 1, max: 86_400 },
} as const;

function within({ min, max }: { readonly min: number; readonly max: number }): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

export type Options = Omit<
  CheckOptions,
  | 'language'
  | 'fileName'
  | 'parameters'
  | 'files'
  | 'additions'
  | 'observer'
  | 'depth'
  | 'reach'
  | 'traces'
  | 'specs'
  | 'deadlock'
  | 'isSubmission'
> & { readonly cellOrder?: readonly string[] };

const names = v.array(v.string());

const SCHEMAS: { readonly [Name in keyof Options]-?: v.GenericSchema<unknown, Options[Name]> } = {
  engine: v.picklist(['auto', 'bdd', 'explicit', 'bmc', 'induction', 'ic3']),
  bound: within(RANGES.bound),
  method: v.picklist(['auto', 'forward', 'backward', 'quotient', 'localized']),
  relation: v.picklist(['auto', 'monolithic', 'conjunctive', 'disjunctive']),
  join: v.union([v.picklist(['auto', 'stated']), within(RANGES.join)]),
  schedule: v.picklist(['auto', 'stated', 'casar', 'greedy', 'touati']),
  partOrder: names,
  cellOrder: names,
  search: v.picklist(['auto', 'frontier', 'plain', 'local', 'saturation', 'squaring']),
  order: v.union([v.picklist(['auto', 'declared', 'stated']), names]),
  sifting: v.boolean(),
  gates: v.picklist(['interleaved', 'concurrent']),
  maxMemoryMegabytes: within(RANGES.maxMemoryMegabytes),
  timeoutSeconds: within(RANGES.timeoutSeconds),
};

export function validOptions(options: Readonly<Record<string, unknown>> = {}): Options {
  const isValid = ([name, value]: [string, unknown]): boolean =>
    Object.hasOwn(SCHEMAS, name) && v.is(SCHEMAS[name as keyof Options], value);
  return Object.fromEntries(Object.entries(options).filter(isValid));
}

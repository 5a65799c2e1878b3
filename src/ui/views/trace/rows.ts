import type { Trace, Valuation } from '../../../engine';

/** One line of the table. Inputs and processes belong to the step that leaves a state, so the last may have none. */
export interface Row {
  readonly name: string;
  readonly role: 'process' | 'input' | 'state';
  readonly valueAt: (step: number) => string | undefined;
}

function variableRows(role: Row['role'], valuations: readonly Valuation[] = []): Row[] {
  return Object.keys(valuations[0] ?? {}).map((name) => ({ name, role, valueAt: (step) => valuations[step]?.[name] }));
}

export function traceRows({ states, inputs, processes }: Trace): Row[] {
  const mover: Row[] = processes ? [{ name: 'moves next', role: 'process', valueAt: (step) => processes[step] }] : [];
  return [...mover, ...variableRows('input', inputs), ...variableRows('state', states)];
}

export function changesAt({ valueAt }: Row, step: number): boolean {
  return step > 0 && valueAt(step) !== undefined && valueAt(step) !== valueAt(step - 1);
}

export function everChanges(row: Row, steps: number): boolean {
  for (let step = 1; step < steps; step++) if (changesAt(row, step)) return true;
  return false;
}

/** The longest value, from a sample if there are too many to read them all. */
export function longestValue(rows: readonly Row[], steps: number): number {
  const stride = Math.ceil((rows.length * steps) / 20_000);
  let longest = 0;
  for (const { valueAt } of rows) {
    for (let step = steps - 1; step >= 0; step -= stride) longest = Math.max(longest, valueAt(step)?.length ?? 0);
  }
  return longest;
}

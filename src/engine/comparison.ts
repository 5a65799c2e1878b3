import { check } from './session';
import { type Sweep, sweep } from './sweep';
import type { SweepPoint } from './sweep-results';

/** A sweep whose parameter may be absent. Each series then runs once, as the value 1. */
export type Comparison = Omit<Sweep, 'parameter'> & { readonly parameter?: string };

export function* compare(source: string, { parameter, ...rest }: Comparison): Generator<SweepPoint, undefined> {
  if (parameter !== undefined) {
    yield* sweep(source, { ...rest, parameter });
    return;
  }
  for (const { name, options } of rest.series) {
    const parameters = { ...rest.options.parameters, ...options.parameters };
    const start = Date.now();
    const report = check(source, { traces: false, depth: false, ...rest.options, ...options, parameters });
    const { status, reachable, statistics, properties, diagnostics } = report;
    const verdicts = properties.map(({ verdict }) => verdict);
    const counts = [...new Set(verdicts)].map((one) => `${verdicts.filter((each) => each === one).length} ${one}`);
    const summary = status === 'ok' ? counts.join(', ') : diagnostics[0].message;
    yield { ...statistics, series: name, value: 1, status, milliseconds: Date.now() - start, reachable, summary };
  }
}

import { Command, InvalidArgumentError } from 'commander';
import type { CheckOptions } from '../services/check';
import { fittedExponent, SWEEP_MEASURES, type SweepPoint, sweep, sweepAsCsv } from '../services/sweep';
import { EXIT } from './exit';
import { addInputFlags, Input, type InputFlags } from './input';
import { addMethodFlags, type MethodFlags, methodOptions } from './method-flags';
import { parameter, repeated } from './options';
import { printable } from './print-report';

const DEFAULT_SECONDS = 10;
const MOST_VALUES = 10_000;

interface Flags extends MethodFlags, InputFlags {
  readonly over: { readonly name: string; readonly values: number[] };
  readonly series?: string[];
  readonly param?: Record<string, string>;
  readonly reach?: boolean;
  readonly json?: boolean;
  readonly csv?: boolean;
}

function range(text: string): Flags['over'] {
  const [, name, list] = /^([^=]+)=(\d+(?:(?:\.\.|,)\d+)*)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('It must look like n=2..8 or n=2,4,8.');
  const values = list.split(',').flatMap((item) => {
    const [from, to = from] = item.split('..').map(Number);
    if (to < from || to - from > MOST_VALUES) throw new InvalidArgumentError(`${item} is empty or too long.`);
    return Array.from({ length: to - from + 1 }, (_, i) => from + i);
  });
  return { name, values };
}

/** A series is written as the flags that set it apart. */
function seriesOptions(text: string, shared: Flags): CheckOptions {
  const own = addMethodFlags(new Command('--series').exitOverride()).option('--param <name=value>', '', parameter);
  own.parse(text.split(/\s+/).filter(Boolean), { from: 'user' });
  const given = Object.entries(own.opts()).filter(([name]) => own.getOptionValueSource(name) === 'cli');
  return { ...methodOptions({ ...shared, ...Object.fromEntries(given) }), parameters: own.opts().param };
}

function printRow(cells: readonly (string | number | undefined)[], width: number): void {
  const [first, ...rest] = cells.map((cell) => String(cell ?? '-'));
  console.log(
    printable(
      [first.padEnd(width), ...rest.slice(0, -1).map((cell) => cell.padStart(16)), `  ${rest.at(-1)}`]
        .join('')
        .trimEnd(),
    ),
  );
}

function run(file: string, flags: Flags): void {
  const input = new Input(file, flags);
  const shared = { ...flags, timeout: flags.timeout ?? DEFAULT_SECONDS };
  const series = (flags.series ?? ['']).map((text) => ({
    name: text.trim() || 'auto',
    options: seriesOptions(text, shared),
  }));
  const { name, values } = flags.over;
  const options = { ...input.options, parameters: flags.param, reach: flags.reach };
  const isTable = !flags.json && !flags.csv;
  const width = Math.max(6, ...series.map((each) => each.name.length));
  if (isTable) printRow(['series', name, 'ms', 'peak nodes', 'relation nodes', 'iterations', 'effort', ''], width);
  const points: SweepPoint[] = [];
  for (const point of sweep(input.source, { parameter: name, values, series, options })) {
    points.push(point);
    if (isTable)
      printRow([point.series, point.value, ...SWEEP_MEASURES.map((measure) => point[measure]), point.summary], width);
  }
  const exponents = series.map((each) => {
    const own = points.filter((point) => point.series === each.name);
    return {
      series: each.name,
      ...Object.fromEntries(SWEEP_MEASURES.map((measure) => [measure, fittedExponent(own, measure)])),
    } as Pick<SweepPoint, 'series'> & Partial<SweepPoint>;
  });
  const status = (['internal', 'error'] as const).find((bad) => points.some((point) => point.status === bad));
  if (flags.json) console.log(JSON.stringify({ status: status ?? 'ok', points, exponents }));
  else if (flags.csv) process.stdout.write(sweepAsCsv(name, points));
  else
    for (const fit of exponents)
      printRow([fit.series, 'exponent', ...SWEEP_MEASURES.map((measure) => fit[measure]?.toFixed(2)), ''], width);
  process.exitCode = status ? EXIT[status] : EXIT.holds;
}

export function addSweep(program: Command): void {
  const command = addInputFlags(program.command('sweep'))
    .description('compare methods over a range of a parameter; --timeout is for each run (default: 10)')
    .argument('<file>', 'the model')
    .requiredOption('--over <name=values>', 'such as n=2..8 or n=2,4,8', range)
    .option('--series <flags>', 'the flags of one series, such as "--relation monolithic" (repeatable)', repeated)
    .option('--param <name=value>', 'set another parameter (repeatable)', parameter)
    .option('--reach', 'also count the reachable states')
    .option('--json', 'print one JSON object')
    .option('--csv', 'print CSV');
  addMethodFlags(command).action(run);
}

import type { Command } from 'commander';
import { Debugger } from '../services/debug';
import { WITH_SAT } from '../services/sat-steps';
import { EXIT, UsageError } from './exit';
import { addInputFlags, Input, type InputFlags } from './input';
import { parameter, positiveNumber } from './options';
import { printable } from './print-report';

interface Flags extends InputFlags {
  readonly property: number;
  readonly timeout?: number;
  readonly param?: Record<string, string>;
}

function run(file: string, flags: Flags): void {
  const input = new Input(file, flags);
  const session = new Debugger(
    input.source,
    {
      ...input.options,
      timeoutSeconds: flags.timeout,
    },
    WITH_SAT,
  );
  session.load();
  const report = session.report();
  if (report.status !== 'ok') {
    console.log(input.print(report));
    process.exitCode = EXIT[report.status];
    return;
  }
  const property = flags.property - 1;
  if (!report.properties[property]) throw new UsageError(`The model has no property ${flags.property}.`);
  try {
    const script = session.debug('satSteps', { source: { property }, method: 'ic3' });
    if (!script)
      throw new UsageError('Only an invariant has one, or AG of a condition where every path is fair and endless.');
    const clauses = script.invariant && (script.invariant.join('\n  & ') || 'TRUE');
    console.log(printable(clauses ? `INVARSPEC\n    ${clauses}` : 'The property fails, so no invariant proves it.'));
    process.exitCode = clauses ? EXIT.holds : EXIT.fails;
  } catch (error) {
    if (!/-limit$/.test((error as { code?: string }).code ?? '')) throw error;
    console.error((error as Error).message);
    process.exitCode = EXIT.limit;
  }
}

export function addInvariant(program: Command): void {
  addInputFlags(program.command('invariant'))
    .description('print an inductive invariant that proves a property')
    .argument('<file>', 'the model, or - for standard input')
    .option('--property <number>', 'counted from 1', positiveNumber, 1)
    .option('--param <name=value>', "set a model's parameter (repeatable)", parameter)
    .option('--timeout <seconds>', 'give up after this long', positiveNumber)
    .action(run);
}

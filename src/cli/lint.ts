import type { Command } from 'commander';
import { lint } from '../services/debug';
import { EXIT, outOfTime } from './exit';
import { addInputFlags, Input, type InputFlags } from './input';
import { addMethodFlags, type MethodFlags, methodOptions } from './method-flags';
import { parameter } from './options';
import { printable } from './print-report';
import { underWatchdog } from './watchdog';

interface Flags extends MethodFlags, InputFlags {
  readonly coverage?: boolean;
  readonly json?: boolean;
  readonly param?: Record<string, string>;
}

function run(file: string, flags: Flags): void {
  const input = new Input(file, flags);
  const options = { ...methodOptions(flags), ...input.options, coverage: flags.coverage };
  const result = underWatchdog(flags.timeout, () => lint(input.source, options)) ?? {
    ...outOfTime(flags.timeout),
    complete: false,
  };
  const { status, diagnostics, complete } = result;
  const ending =
    status !== 'ok'
      ? []
      : !complete
        ? ['The budget ran out, so there may be more to find.']
        : diagnostics.length === 0
          ? ['Nothing to report.']
          : [];
  console.log(
    flags.json
      ? JSON.stringify({ ...result, diagnostics: input.locateDiagnostics(diagnostics) })
      : printable([...input.printDiagnostics(diagnostics), ...ending].join('\n')),
  );
  process.exitCode = status === 'ok' ? EXIT.holds : EXIT[status];
}

export function addLint(program: Command): void {
  const command = addInputFlags(program.command('lint'))
    .description('report premises that never hold, and values, branches and variables that are never used')
    .argument('<file>', 'the model, or - for standard input')
    .option('--coverage', 'also report the lines that can be changed without any property noticing')
    .option('--json', 'print one JSON object')
    .option('--param <name=value>', "set a model's parameter (repeatable)", parameter);
  addMethodFlags(command).action(run);
}

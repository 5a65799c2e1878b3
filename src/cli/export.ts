import { type Command, Option } from 'commander';
import { exportSmv, type ReadOptions } from '../engine';
import { EXIT } from './exit';
import { addInputFlags, Input, type InputFlags } from './input';
import { parameter } from './options';
import { printable } from './print-report';

interface Flags extends InputFlags {
  readonly param?: Record<string, string>;
  readonly gates?: ReadOptions['gates'];
}

function run(file: string, flags: Flags): void {
  const input = new Input(file, flags);
  const { param: parameters, gates } = flags;
  const { status, diagnostics, text } = exportSmv(input.source, { ...input.options, parameters, gates });
  if (diagnostics.length > 0) console.error(printable(input.printDiagnostics(diagnostics).join('\n')));
  if (text) process.stdout.write(text);
  process.exitCode = status === 'ok' ? EXIT.holds : EXIT[status];
}

export function addExport(program: Command): void {
  addInputFlags(program.command('export'))
    .description('write a model as plain SMV, on standard output')
    .argument('<file>', 'the model, or - for standard input')
    .addOption(new Option('--to <language>', 'the language to write').choices(['smv']).default('smv'))
    .option('--param <name=value>', "set a model's parameter (repeatable)", parameter)
    .addOption(new Option('--gates <timing>', 'how gates take their turns').choices(['interleaved', 'concurrent']))
    .action(run);
}

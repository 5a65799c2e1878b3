import { type Command, Option } from 'commander';
import { exportSmv, type ReadOptions } from '../engine';
import { parameter } from './options';
import { EXIT, readSource } from './outcome';
import { printable, printDiagnostics } from './print-report';

interface Flags {
  readonly param?: Record<string, string>;
  readonly gates?: ReadOptions['gates'];
}

function run(file: string, { param: parameters, gates }: Flags): void {
  const source = readSource(file);
  const { status, diagnostics, text } = exportSmv(source, { fileName: file, parameters, gates });
  if (diagnostics.length > 0) console.error(printable(printDiagnostics(file, source, diagnostics).join('\n')));
  if (text) process.stdout.write(text);
  process.exitCode = status === 'ok' ? EXIT.holds : EXIT[status];
}

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write a model as plain SMV, on standard output')
    .argument('<file>', 'the model, or - for standard input')
    .addOption(new Option('--to <language>', 'the language to write').choices(['smv']).default('smv'))
    .option('--param <name=value>', "set a model's parameter (repeatable)", parameter)
    .addOption(new Option('--gates <timing>', 'how gates take their turns').choices(['interleaved', 'concurrent']))
    .action(run);
}

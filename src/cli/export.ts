import { type Command, Option } from 'commander';
import type { AigerExport, SmvExport } from '../services/export';
import { exportAiger, exportSmv } from '../services/export';
import type { ReadOptions } from '../services/load';
import { EXIT, UsageError } from './exit';
import { addInputFlags, Input, type InputFlags } from './input';
import { parameter } from './options';
import { printable } from './print-report';

interface Flags extends InputFlags {
  readonly to: 'smv' | 'aiger';
  readonly param?: Record<string, string>;
  readonly gates?: ReadOptions['gates'];
}

function run(file: string, flags: Flags): void {
  if (flags.to === 'aiger' && process.stdout.isTTY)
    throw new UsageError('AIGER is binary. Send it to a file, with > model.aig');
  const input = new Input(file, flags);
  const options = { ...input.options, gates: flags.gates };
  const result: SmvExport & AigerExport = (flags.to === 'aiger' ? exportAiger : exportSmv)(input.source, options);
  const { status, diagnostics } = result;
  const output = result.text ?? result.bytes;
  if (diagnostics.length > 0) console.error(printable(input.printDiagnostics(diagnostics).join('\n')));
  if (output) process.stdout.write(output);
  process.exitCode = status === 'ok' ? EXIT.holds : EXIT[status];
}

export function addExport(program: Command): void {
  addInputFlags(program.command('export'))
    .description('write a model as plain SMV, or its invariants as binary AIGER, on standard output')
    .argument('<file>', 'the model, or - for standard input')
    .addOption(new Option('--to <language>', 'the language to write').choices(['smv', 'aiger']).default('smv'))
    .option('--param <name=value>', "set a model's parameter (repeatable)", parameter)
    .addOption(new Option('--gates <timing>', 'how gates take their turns').choices(['interleaved', 'concurrent']))
    .action(run);
}

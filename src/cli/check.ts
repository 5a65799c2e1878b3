import type { Command } from 'commander';
import { formatOrder } from '../services/files';
import { exitStatus } from './exit';
import { addInputFlags, Input, type InputFlags } from './input';
import { addMethodFlags, type MethodFlags, methodOptions } from './method-flags';
import { parameter, repeated } from './options';
import { writeOutput } from './output';
import { runCheck } from './second-worker';
import {
  addTraceFileFlags,
  checkTraceFileFlags,
  saveTraceFiles,
  type TraceFileFlags,
  withNumbers,
} from './trace-files';

interface Flags extends MethodFlags, InputFlags, TraceFileFlags {
  readonly writeOrder?: string;
  readonly json?: boolean;
  readonly reach?: boolean;
  readonly depth: boolean;
  readonly traces: boolean;
  readonly spec?: string[];
  readonly param?: Record<string, string>;
}

function run(file: string, flags: Flags): void {
  const input = new Input(file, flags);
  checkTraceFileFlags(input, flags);

  const { reach, traces, spec: specs } = flags;
  const { session, report } = runCheck(input.source, {
    ...methodOptions(flags),
    ...input.options,
    depth: flags.depth,
    reach,
    traces,
    specs,
  });
  if (flags.writeOrder && report.statistics) writeOutput(flags.writeOrder, formatOrder(session.query('order', {})));
  saveTraceFiles(input, report, flags);
  const shown = withNumbers(input, report, flags);
  console.log(flags.json ? JSON.stringify(input.locate(shown)) : input.print(shown));
  process.exitCode = exitStatus(report);
}

export function addCheck(program: Command): void {
  const command = addTraceFileFlags(addInputFlags(program.command('check')))
    .description("check a model's properties")
    .argument('<file>', 'the model, or - for standard input')
    .option('--json', 'print one JSON object')
    .option('--reach', 'also count the reachable states')
    .option('--no-depth', 'leave the depth out of --reach')
    .option('--no-traces', 'give verdicts without counterexamples')
    .option('--spec <formula>', 'check this formula too (repeatable)', repeated)
    .option('--param <name=value>', "set a model's parameter (repeatable)", parameter)
    .option('--write-order <file>', 'save the final variable order as a .ord file');
  addMethodFlags(command).action(run);
}

import type { Command } from 'commander';
import { check } from '../engine';
import { parameter, positiveNumber, repeated } from './options';
import { exitStatus, readSource } from './outcome';
import { printReport } from './print-report';

interface Flags {
  readonly json?: boolean;
  readonly reach?: boolean;
  readonly depth: boolean;
  readonly traces: boolean;
  readonly spec?: string[];
  readonly param?: Record<string, string>;
  readonly timeout?: number;
  readonly maxMemory?: number;
}

function run(file: string, flags: Flags): void {
  const source = readSource(file);

  const { reach, traces, spec: specs, timeout: timeoutSeconds, maxMemory: maxMemoryMegabytes } = flags;
  const report = check(source, {
    fileName: file,
    parameters: flags.param,
    depth: flags.depth,
    reach,
    traces,
    specs,
    timeoutSeconds,
    maxMemoryMegabytes,
  });

  console.log(flags.json ? JSON.stringify(report) : printReport(file, source, report));
  process.exitCode = exitStatus(report);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description("check a model's properties")
    .argument('<file>', 'the model, or - for standard input')
    .option('--json', 'print one JSON object')
    .option('--reach', 'also count the reachable states')
    .option('--no-depth', 'leave the depth out of --reach')
    .option('--no-traces', 'give verdicts without counterexamples')
    .option('--spec <formula>', 'check this formula too (repeatable)', repeated)
    .option('--param <name=value>', "set a model's parameter (repeatable)", parameter)
    .option('--timeout <seconds>', 'give up after this long', positiveNumber)
    .option('--max-memory <MB>', 'the budget for BDDs (default: 1024)', positiveNumber)
    .action(run);
}

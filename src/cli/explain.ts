import type { Command } from 'commander';
import type { Explanation } from '../services/explain';
import { explain } from '../services/explain';
import { EXIT, outOfTime } from './exit';
import { addInputFlags, Input, type InputFlags } from './input';
import { addMethodFlags, type MethodFlags, methodOptions } from './method-flags';
import { parameter } from './options';
import { printable } from './print-report';
import { underWatchdog } from './watchdog';

interface Flags extends MethodFlags, InputFlags {
  readonly spec: string;
  readonly allStates?: boolean;
  readonly json?: boolean;
  readonly param?: Record<string, string>;
}

function run(file: string, flags: Flags): void {
  const input = new Input(file, flags);
  const options = { ...methodOptions(flags), ...input.options };
  const universe = flags.allStates ? 'all' : 'reachable';
  const result: Explanation = underWatchdog(flags.timeout, () =>
    explain(input.source, flags.spec, universe, options),
  ) ?? { ...outOfTime(flags.timeout), iterates: [] };
  const width = result.iterates.reduce((widest, { equation }) => Math.max(widest, equation.length), 0);
  const lines = [
    ...input.printDiagnostics(result.diagnostics),
    ...(result.equation ? [result.equation] : []),
    ...result.iterates.map(
      ({ equation, states, nodes }) => `  ${equation.padEnd(width)}   states: ${states}   nodes: ${nodes}`,
    ),
  ];
  console.log(flags.json ? JSON.stringify(result) : printable(lines.join('\n')));
  process.exitCode = result.status === 'ok' ? EXIT.holds : EXIT[result.status];
}

export function addExplain(program: Command): void {
  const command = addInputFlags(program.command('explain'))
    .description("print the textbook iterates of a formula's outermost fixpoint")
    .argument('<file>', 'the model, or - for standard input')
    .requiredOption('--spec <formula>', 'the formula')
    .option('--all-states', 'over all states, and not only the reachable ones')
    .option('--json', 'print one JSON object')
    .option('--param <name=value>', "set a model's parameter (repeatable)", parameter);
  addMethodFlags(command).action(run);
}

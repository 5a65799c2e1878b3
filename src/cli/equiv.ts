import type { Command } from 'commander';
import { type Comparison, compareFormulas, describeComparison, listStates } from '../services/equivalence';
import { EXIT } from './exit';
import { addInputFlags, Input, type InputFlags } from './input';
import { parameter, positiveNumber, repeated } from './options';
import { writeOutput } from './output';
import { printable, printDiagnostics } from './print-report';

interface Flags extends InputFlags {
  readonly assume?: string[];
  readonly model?: string;
  readonly param?: Record<string, string>;
  readonly structure?: string;
  readonly json?: boolean;
  readonly timeout?: number;
  readonly maxMemory?: number;
}

function describe(comparison: Comparison, formulas: readonly string[]): string[] {
  if (comparison.status === 'error') return [];
  const structures = comparison.differences.flatMap((difference) => [
    `${formulas[difference.holds]} holds in s0 here, and ${formulas[1 - difference.holds]} does not:`,
    ...listStates(difference).map((line) => `    ${line}`),
  ]);
  return [...describeComparison(comparison, formulas), ...structures];
}

function run(first: string, second: string, flags: Flags): void {
  const input = flags.model === undefined ? undefined : new Input(flags.model, flags);
  const limits = { timeoutSeconds: flags.timeout, maxMemoryMegabytes: flags.maxMemory };
  const comparison = compareFormulas({
    formulas: [first, second],
    assumptions: flags.assume,
    source: input?.source,
    options: { ...input?.options, ...limits },
  });
  const { status, diagnostics, relation, differences } = comparison;
  if (flags.structure && differences.length > 0) writeOutput(flags.structure, differences[0].smv);
  const problems = (input?.printDiagnostics(diagnostics) ?? printDiagnostics('formula', '', diagnostics)).map((line) =>
    line.replace(/^--spec:/, 'formula:'),
  );
  console.log(
    flags.json
      ? JSON.stringify(comparison)
      : printable([...problems, ...describe(comparison, [first, second])].join('\n')),
  );
  process.exitCode = status !== 'ok' ? EXIT[status] : relation === 'equivalent' ? EXIT.holds : EXIT.fails;
}

export function addEquiv(program: Command): void {
  addInputFlags(program.command('equiv'))
    .description('compare two CTL or LTL formulas on all Kripke structures')
    .argument('<formula>')
    .argument('[other]', 'by default, it asks whether the first is valid', 'TRUE')
    .option('--assume <formula>', 'count only the structures that satisfy this (repeatable)', repeated)
    .option('--model <file>', 'take the names and their types from this model')
    .option('--param <name=value>', "set the model's parameter (repeatable)", parameter)
    .option('--structure <file>', 'save a structure that tells them apart, as a drawing in SMV')
    .option('--timeout <seconds>', 'give up after this long (default: 10)', positiveNumber)
    .option('--max-memory <MB>', 'give up past this much memory', positiveNumber)
    .option('--json', 'print one JSON object')
    .action(run);
}

import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Why, why } from '../services/debug';
import { EXIT, outOfTime, UsageError } from './exit';
import { addInputFlags, Input, type InputFlags } from './input';
import { addMethodFlags, type MethodFlags, methodOptions } from './method-flags';
import { parameter, repeated } from './options';
import { printable, printTrace } from './print-report';
import { underWatchdog } from './watchdog';

const MOST_CAUSES_PRINTED = 8;

interface Flags extends MethodFlags, InputFlags {
  readonly property?: number;
  readonly deadlock?: boolean;
  readonly json?: boolean;
  readonly spec?: string[];
  readonly param?: Record<string, string>;
}

function place(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Properties are counted from 1.');
  return Number(text);
}

function print(file: string, { property, deadlock, story, causes, trace, fairness }: Why): string[] {
  const isConflict = property?.verdict !== 'false';
  const shown = isConflict ? causes : causes.slice(0, MOST_CAUSES_PRINTED);
  const verdict =
    property &&
    `${property.value ?? (property.vacuous ? 'vacuously true' : property.verdict)}: ${property.text}${property.instance && ` in ${property.instance}`}`;
  return [
    ...(verdict ? [verdict] : deadlock === undefined ? [] : [deadlock ? 'deadlock' : 'no deadlock']),
    ...story.map((sentence) => `  ${sentence}`),
    ...(shown.length > 0 ? ['', isConflict ? 'The conflict:' : 'Suspects, the likeliest first:'] : []),
    ...shown.flatMap((cause) => [
      `  ${cause.file ?? file}:${cause.line}: ${cause.text}${cause.instance && `  (in ${cause.instance})`}`,
      ...(cause.reason ? [`      ${cause.reason}`] : []),
    ]),
    ...(shown.length < causes.length ? [`  and ${causes.length - shown.length} more, which --json lists`] : []),
    ...(fairness
      ? [
          '',
          `This would rule the loop out, ${fairness.suffices ? 'and the property would hold' : 'though the property may still fail'}. ${fairness.assumption}`,
          ...fairness.text
            .trimEnd()
            .split('\n')
            .map((line) => `  ${line.trim()}`),
        ]
      : []),
    ...(trace ? ['', 'The trace:', ...printTrace(trace)] : []),
  ];
}

function run(file: string, flags: Flags): void {
  if (flags.property === undefined && !flags.deadlock)
    throw new UsageError('Say what to explain, with --property N or --deadlock.');
  const input = new Input(file, flags);
  const options = { ...methodOptions(flags), ...input.options, specs: flags.spec };
  const found = underWatchdog(flags.timeout, () =>
    why(input.source, flags.property === undefined ? 'deadlock' : flags.property - 1, options),
  ) ?? { ...outOfTime(flags.timeout), story: [], causes: [] };
  const result: Why = {
    ...found,
    diagnostics: input.locateDiagnostics(found.diagnostics),
    causes: found.causes.map((cause) => input.place(cause)),
    ...('property' in found && found.property && { property: input.place(found.property) }),
  };
  console.log(
    flags.json
      ? JSON.stringify(result)
      : printable([...input.printDiagnostics(found.diagnostics), ...print(file, result)].join('\n')),
  );
  const { status, property, deadlock } = result;
  const fails = property ? property.verdict === 'false' : deadlock;
  process.exitCode =
    status !== 'ok' ? EXIT[status] : fails ? EXIT.fails : property?.verdict === 'unknown' ? EXIT.limit : EXIT.holds;
}

export function addWhy(program: Command): void {
  const command = addInputFlags(program.command('why'))
    .description('explain a verdict or a deadlock, and name the lines that may be to blame')
    .argument('<file>', 'the model, or - for standard input')
    .addOption(
      new Option('--property <n>', 'the property, counted from 1 in the order of check')
        .argParser(place)
        .conflicts('deadlock'),
    )
    .option('--deadlock', 'the constraints that leave a reachable state no successor')
    .option('--json', 'print one JSON object')
    .option('--spec <formula>', "add this formula after the file's own (repeatable)", repeated)
    .option('--param <name=value>', "set a model's parameter (repeatable)", parameter);
  addMethodFlags(command).action(run);
}

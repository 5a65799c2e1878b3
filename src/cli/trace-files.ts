// The flags that say how counterexamples are shown, and that save them for other tools.
import { type Command, Option } from 'commander';
import type { Report, Trace } from '../services/check';
import { RADICES, type Radix, toAigerWitnesses, toVcd, withRadix, withWords } from '../services/export';
import { isNetlist } from '../services/files';
import { netlistInputs } from '../services/load';
import { UsageError } from './exit';
import type { Input } from './input';
import { positiveNumber } from './options';
import { writeOutput } from './output';

export interface TraceFileFlags {
  readonly radix?: Radix;
  readonly json?: boolean;
  readonly vcd?: string;
  readonly vcdProperty?: number;
  readonly witness?: string;
  readonly traces?: boolean;
}

export function addTraceFileFlags(command: Command): Command {
  return command
    .addOption(new Option('--radix <name>', 'show the words in traces as numbers of this kind').choices(RADICES))
    .option('--vcd <file>', 'save the first counterexample as a value change dump')
    .option('--vcd-property <number>', 'save that of this property instead, counting from 1', positiveNumber)
    .option('--witness <file>', "save a netlist's results as AIGER witnesses");
}

/** Call it before the check, which may be long. */
export function checkTraceFileFlags({ language }: Input, { vcd, witness, traces }: TraceFileFlags): void {
  if (traces === false && (vcd || witness)) throw new UsageError('--vcd and --witness cannot go with --no-traces.');
  if (witness && (!isNetlist(language) || language === 'btor')) {
    throw new UsageError('--witness needs a netlist of bits. Use --vcd for other models.');
  }
}

export function saveTraceFiles(
  { source, options, language }: Input,
  { properties }: Report,
  flags: TraceFileFlags,
): void {
  const { vcd, vcdProperty, witness } = flags;
  if (witness && properties.length > 0)
    writeOutput(witness, toAigerWitnesses(properties, netlistInputs(source, options)));
  if (!vcd) return;
  const trace = (vcdProperty ? properties[vcdProperty - 1] : properties.find((each) => each.trace))?.trace;
  if (trace) writeOutput(vcd, toVcd(isNetlist(language) ? withWords(trace) : trace));
  else console.error(`${vcd} is not written, as there is no counterexample to save.`);
}

/** For people, a circuit's words are numbers. JSON has each variable as SMV writes it, unless a radix is asked for. */
export function withNumbers({ language }: Input, report: Report, { json, radix }: TraceFileFlags): Report {
  const isCircuit = isNetlist(language);
  if (!radix && (json || !isCircuit)) return report;
  const shown = (trace: Trace): Trace => withRadix(isCircuit ? withWords(trace) : trace, radix ?? 'decimal');
  return {
    ...report,
    properties: report.properties.map((each) => (each.trace ? { ...each, trace: shown(each.trace) } : each)),
    deadlockTrace: report.deadlockTrace && shown(report.deadlockTrace),
  };
}

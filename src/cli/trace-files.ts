// The flags that save counterexamples for other tools.
import type { Command } from 'commander';
import type { Report } from '../services/check';
import { toAigerWitnesses, toVcd } from '../services/export';
import { detectLanguage, isNetlist } from '../services/files';
import { netlistInputs } from '../services/load';
import { UsageError } from './exit';
import type { Input } from './input';
import { positiveNumber } from './options';
import { writeOutput } from './output';

export interface TraceFileFlags {
  readonly vcd?: string;
  readonly vcdProperty?: number;
  readonly witness?: string;
  readonly traces?: boolean;
}

export function addTraceFileFlags(command: Command): Command {
  return command
    .option('--vcd <file>', 'save the first counterexample as a value change dump')
    .option('--vcd-property <number>', 'save that of this property instead, counting from 1', positiveNumber)
    .option('--witness <file>', "save a netlist's results as AIGER witnesses");
}

/** Call it before the check, which may be long. */
export function checkTraceFileFlags({ source, options }: Input, { vcd, witness, traces }: TraceFileFlags): void {
  if (traces === false && (vcd || witness)) throw new UsageError('--vcd and --witness cannot go with --no-traces.');
  if (witness && !isNetlist(options.language ?? detectLanguage(source, options.fileName))) {
    throw new UsageError('--witness needs a netlist. Use --vcd for other models.');
  }
}

export function saveTraceFiles({ source, options }: Input, { properties }: Report, flags: TraceFileFlags): void {
  const { vcd, vcdProperty, witness } = flags;
  if (witness && properties.length > 0)
    writeOutput(witness, toAigerWitnesses(properties, netlistInputs(source, options)));
  if (!vcd) return;
  const trace = (vcdProperty ? properties[vcdProperty - 1] : properties.find((each) => each.trace))?.trace;
  if (trace) writeOutput(vcd, toVcd(trace));
  else console.error(`${vcd} is not written, as there is no counterexample to save.`);
}

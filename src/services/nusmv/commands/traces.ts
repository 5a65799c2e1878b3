// Showing the stored traces, and reading one.
import { pathViolation } from '../../../model/replay';
import type { Context, ShellCommand } from '../context';
import { CommandError } from '../host';
import { readXmlTrace } from '../trace-text';
import type { Options } from '../words';

function showTraces(context: Context, options: Options): void {
  const { traces } = context.loaded;
  const { length } = traces;
  if (length === 0 || options.has('t')) {
    context.warn(`There ${length === 1 ? 'is 1 trace' : `are ${length || 'no'} traces`} currently available.`);
    return;
  }
  const form = options.has('v') ? 'verbose' : context.traceForm(options.get('p'));
  const [, number, first, last] =
    /^(\d+)(?:\.(-?\d+)(?::(-?\d+))?)?$/.exec(options.operands[0] ?? String(length)) ?? [];
  const chosen = traces[Number(number) - 1];
  if (!chosen) throw new CommandError(`Invalid trace number (valid values are 1-${length}).`);
  const placeOf = (text?: string): number | undefined => {
    const place = text === undefined ? undefined : Number(text) + (Number(text) < 0 ? chosen.states.length : -1);
    if (place !== undefined && !chosen.states[place]) throw new CommandError(`Trace ${number} has no state ${text}.`);
    return place;
  };
  const range = options.has('a') ? [] : [placeOf(first), placeOf(last ?? first)];
  for (const trace of options.has('a') ? traces : [chosen]) {
    const hashes = '#'.repeat(19);
    if (form !== 'xml') context.print(`    <!-- ${hashes} Trace number: ${traces.indexOf(trace) + 1} ${hashes} -->`);
    context.printTrace(trace, form, ...range);
  }
}

export const TRACE_COMMANDS: Record<string, ShellCommand> = {
  show_traces: {
    letters: 'vtamo:p:',
    usage: '[-v | -p FORM] [-t | -a | TRACE[.FROM[:TO]]] [-o FILE]',
    purpose:
      'Prints the last trace, another, or all. The forms are 0 (changes), 1 (verbose), 2 and 3 (tables) and 4 (XML). -t counts.',
    run: (context, options) => context.into(options.get('o'), () => showTraces(context, options)),
  },
  read_trace: {
    letters: 'i:us',
    usage: 'FILE',
    purpose: 'Reads a trace in XML. It must be a run of the model.',
    run(context, options) {
      const { model, traces } = context.loaded;
      const file = options.get('i') ?? options.operands[0];
      if (file === undefined) throw new CommandError('read_trace needs a file.');
      const trace = readXmlTrace(model, context.host.readFile(file));
      const violation = pathViolation(model, { states: trace.states, loopStart: null, claims: [] });
      if (violation) throw new CommandError(`${file} is no run of the model: ${violation}, counting from 0.`);
      context.warn(`Trace is stored at ${traces.push(trace)} index`);
    },
  },
};

// What the commands share.
import type { State } from '../../model/interpreter';
import { type Trace, traceOf } from '../check';
import { CommandError, type ShellHost } from './host';
import type { Loaded } from './loaded';
import { type StoredTrace, TRACE_FORMS, type TraceForm, traceText } from './trace-text';
import { type Options, wholeNumber } from './words';

/** A command that asks something yields its prompt, and is given the answer. */
export type Dialogue = Generator<string, void, string>;

export interface ShellCommand {
  /** For `Options`. Absent if every word is an operand. */
  readonly letters?: string;
  readonly usage: string;
  readonly purpose: string;
  /** It may return a `Dialogue`. */
  readonly run: (context: Context, options: Options) => unknown;
}

const DEFAULTS = {
  counter_examples: '1',
  bmc_length: '10',
  bmc_loopback: '*',
  bmc_invar_alg: 'classic',
  default_simulation_steps: '10',
  default_trace_plugin: '0',
  shown_states: '25',
};

export class Context {
  readonly variables = new Map(Object.entries(DEFAULTS));
  current?: Loaded;
  /** Where the output of the command under way goes, if it names a file. */
  private captured?: string[];

  constructor(readonly host: ShellHost) {}

  get loaded(): Loaded {
    if (!this.current) throw new CommandError('A model must be read before. Use the "read_model" command.');
    return this.current;
  }

  isSet(name: string): boolean {
    return (this.variables.get(name) ?? '0') !== '0';
  }

  numberIn(name: keyof typeof DEFAULTS, given?: string): number {
    return wholeNumber(given ?? this.variables.get(name) ?? DEFAULTS[name], given === undefined ? name : 'This option');
  }

  print(...lines: string[]): void {
    const text = lines.map((line) => `${line}\n`).join('');
    if (this.captured) this.captured.push(text);
    else this.host.out(text);
  }

  warn(line: string): void {
    this.host.error(`${line}\n`);
  }

  /** Runs `work` with its output in a file, if one is named. */
  into(file: string | undefined, work: () => void): void {
    const parts: string[] = [];
    this.captured = file === undefined ? undefined : parts;
    try {
      work();
    } finally {
      this.captured = undefined;
    }
    if (file !== undefined) this.host.writeFile(file, parts.join(''));
  }

  traceForm(given?: string): TraceForm {
    const form = TRACE_FORMS[this.numberIn('default_trace_plugin', given)];
    if (!form)
      throw new CommandError('The forms of a trace are 0 (changes), 1 (verbose), 2 and 3 (tables) and 4 (XML).');
    return form;
  }

  printTrace(trace: StoredTrace, form: TraceForm = this.traceForm(), from?: number, to?: number): void {
    const { traces, symbols } = this.loaded;
    const number = Math.max(1, traces.indexOf(trace) + 1);
    const hidden = this.variables.get('traces_hiding_prefix') ?? '__';
    const hidesDefines = this.variables.get('traces_show_defines') === '0';
    const shown = symbols.traced.filter(
      ({ name, variable }) => !(hidden && name.startsWith(hidden)) && (variable || !hidesDefines),
    );
    this.print(traceText(shown, number, trace, form, from, to));
    this.host.showTrace?.(number, trace.description, this.plainTrace(trace.states, trace.loopStart));
  }

  /** As the rest of the product has traces. */
  plainTrace(states: readonly State[], loopStart: number | null): Trace {
    return traceOf(this.loaded.model, {
      states: loopStart === null ? states : states.slice(0, -1),
      loopStart,
      claims: [],
    });
  }
}

import { valueOfCode } from '../../bits/codes';
import { closest } from '../../languages/spelling';
import { DEFAULT_MEGABYTES } from '../../model/limits';
import type { Trace } from '../check';
import { parseValue } from '../explain';
import { describeFailure } from '../load';
import { BOUNDED_COMMANDS } from './commands/bounded';
import { MODEL_COMMANDS } from './commands/models';
import { PROPERTY_COMMANDS } from './commands/properties';
import { SIMULATION_COMMANDS, startSimulation } from './commands/simulation';
import { STATE_COMMANDS } from './commands/states';
import { TRACE_COMMANDS } from './commands/traces';
import { Context, type Dialogue, type ShellCommand } from './context';
import { CommandError, type ShellHost } from './host';
import { commandsIn, meaningOf, Options } from './words';

const PROMPT = 'NuSMV > ';
const DEEPEST_SOURCE = 20;

/** For commands of NuSMV and nuXmv that are not here, by a part of their names: the nearest that is. */
const NEAREST: readonly (readonly [RegExp, string])[] = [
  [/psl|ltl.*(klive|msat|simpl)/, 'check_ltlspec'],
  [/invar/, 'check_invar'],
  [/ltl|dimacs/, 'check_ltlspec_bmc'],
  [/pick_state/, 'pick_state'],
  [/simul/, 'simulate'],
  [/trace|plugin/, 'show_traces'],
  [/order/, 'write_order'],
  [/^write|^dump/, 'write_flat_model'],
  [/^go|process_model/, 'go'],
  [/fsm|deadlock/, 'check_fsm'],
  [/stats|usage|fair|formula/, 'print_reachable_states'],
  [/^exit$/, 'quit'],
];

/** Takes one line at a time: a command, or the answer to what the last one has asked. */
export class Shell {
  readonly context: Context;
  /** What to show before the next line. */
  prompt = PROMPT;
  /** Set by `quit`. */
  exitStatus?: number;
  private asking?: Dialogue;
  private readonly started = Date.now();
  private lastTime = this.started;
  private depth = 0;

  constructor(host: ShellHost) {
    this.context = new Context(host);
  }

  get commandNames(): string[] {
    return Object.keys(this.commands).sort();
  }

  /** Returns whether all went well. It never throws. */
  enter(line: string): boolean {
    const dialogue = this.asking ?? this.runLine(line);
    this.asking = undefined;
    this.prompt = PROMPT;
    return this.attempt(() => {
      const { done, value } = dialogue.next(line);
      if (done) return;
      this.asking = dialogue;
      this.prompt = value;
    });
  }

  /** Runs `work` under the model's limits, and tells the user if it fails. */
  attempt(work: () => void): boolean {
    const { context } = this;
    try {
      const progress = context.current?.checking;
      if (progress) progress.loader.limits.enforce(work);
      else work();
      return true;
    } catch (error) {
      context.warn(error instanceof CommandError ? error.message : describeFailure(error, DEFAULT_MEGABYTES).message);
      if (context.isSet('on_failure_script_quits')) this.exitStatus = 1;
      return false;
    }
  }

  /** Makes a run that was chosen elsewhere the current simulation. */
  adoptSimulation({ states, inputs, processes }: Trace): void {
    this.attempt(() => {
      const { variables, interleaving } = this.context.loaded.model;
      const values = states.map((state, i) =>
        variables.map((variable) => {
          const text =
            variable === interleaving?.selector
              ? processes?.[i]
              : (variable.role === 'input' ? inputs?.[i] : state)?.[variable.name];
          return text === undefined ? valueOfCode(variable, 0n) : parseValue(variable, text);
        }),
      );
      startSimulation(this.context, values);
    });
  }

  private *runLine(line: string): Dialogue {
    const { context } = this;
    for (const words of commandsIn(line)) {
      if (this.exitStatus !== undefined) return;
      const [name, ...rest] = words.map((word) => meaningOf(word, context.variables));
      const command = this.commandNamed(name);
      const options =
        command.letters === undefined
          ? Object.assign(new Options(name, [], ''), { operands: rest })
          : new Options(name, rest, command.letters);
      const run = (): unknown => (options.has('h') ? this.explain(name) : command.run(context, options));
      const symbolic = context.current?.checking.symbolic;
      const outcome = symbolic?.isEncoded ? symbolic.bdd.discarding(run) : run();
      if (typeof outcome === 'object' && outcome && 'next' in outcome) yield* outcome as Dialogue;
    }
  }

  private commandNamed(name: string): ShellCommand {
    if (Object.hasOwn(this.commands, name)) return this.commands[name];
    if (name.startsWith('!')) throw new CommandError('No command here starts another program.');
    const nearest = closest(name, this.commandNames) ?? NEAREST.find(([pattern]) => pattern.test(name))?.[1];
    throw new CommandError(`unknown command '${name}'. ${nearest ? `The nearest here is ${nearest}.` : 'Try "help".'}`);
  }

  private explain(name: string): void {
    const { usage, purpose } = this.commandNamed(name);
    this.context.print(`usage: ${name} ${usage}`.trimEnd(), `  ${purpose}`);
  }

  private *source(file: string): Dialogue {
    if (this.depth >= DEEPEST_SOURCE)
      throw new CommandError(`Scripts run each other more than ${DEEPEST_SOURCE} deep.`);
    const lines = this.context.host.readFile(file).split(/\r\n?|\n/);
    let number = 0;
    this.depth++;
    try {
      for (; number < lines.length; number++) yield* this.runLine(lines[number]);
    } catch (error) {
      if (error instanceof CommandError) error.message += `\naborting 'source ${file}' at line ${number + 1}`;
      throw error;
    } finally {
      this.depth--;
    }
  }

  private readonly commands: Record<string, ShellCommand> = {
    ...MODEL_COMMANDS,
    ...PROPERTY_COMMANDS,
    ...BOUNDED_COMMANDS,
    ...STATE_COMMANDS,
    ...SIMULATION_COMMANDS,
    ...TRACE_COMMANDS,
    set: {
      usage: '[NAME [VALUE]]',
      purpose: 'Sets a variable of the shell, or lists them.',
      run(context, { operands: [name, value = '1'] }) {
        if (name !== undefined) context.variables.set(name, value);
        else for (const [each, own] of [...context.variables].sort()) context.print(`${each.padEnd(50)}"${own}"`);
      },
    },
    unset: {
      usage: 'NAME...',
      purpose: 'Turns variables of the shell off.',
      run({ variables }, { operands }) {
        for (const name of operands)
          if (name === 'traces_show_defines') variables.set(name, '0');
          else variables.delete(name);
      },
    },
    source: {
      letters: 'psx',
      usage: 'FILE',
      purpose: 'Runs the commands in a file, until one fails.',
      run: (_, { operands: [file = ''] }) => this.source(file),
    },
    echo: {
      usage: '[-2] [-n] WORD...',
      purpose: 'Prints its words: with -2 on standard error, and with -n without ending the line.',
      run({ host }, { operands }) {
        const first = operands.findIndex((word) => word !== '-2' && word !== '-n');
        const flags = first < 0 ? operands : operands.slice(0, first);
        const text =
          operands
            .slice(flags.length)
            .map((word) => `${word} `)
            .join('') + (flags.includes('-n') ? '' : '\n');
        host[flags.includes('-2') ? 'error' : 'out'](text);
      },
    },
    time: {
      letters: '',
      usage: '',
      purpose: 'Prints the time since it was last used, and since the start.',
      run: (context) => {
        const now = Date.now();
        const [elapsed, total] = [this.lastTime, this.started].map((then) => ((now - then) / 1000).toFixed(2));
        this.lastTime = now;
        context.print(`elapse: ${elapsed} seconds, total: ${total} seconds`);
      },
    },
    help: {
      letters: 'ap',
      usage: '[COMMAND]',
      purpose: 'Lists the commands, or explains one.',
      run: (context, { operands: [name] }) => (name ? this.explain(name) : context.print(...this.commandNames)),
    },
    quit: {
      letters: 'sx',
      usage: '',
      purpose: 'Ends the shell.',
      run: () => {
        this.exitStatus = 0;
      },
    },
  };
}

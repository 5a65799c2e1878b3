import { expose } from 'comlink';
import type { Trace } from '../src/services/check';
import type { ReadOptions } from '../src/services/load';
import { begin, CommandError, parseCall, Shell } from '../src/services/nusmv';

/** What a command has produced, in order. */
export type ShellOutput =
  | { readonly kind: 'out' | 'error'; readonly text: string }
  | { readonly kind: 'file'; readonly name: string; readonly text: string }
  | { readonly kind: 'trace'; readonly number: number; readonly description: string; readonly trace: Trace }
  | { readonly kind: 'simulation'; readonly trace: Trace };

export interface EditedModel {
  readonly source: string;
  readonly options: ReadOptions;
}

export interface ShellState {
  readonly prompt: string;
  /** The text of the model that the shell has, if any. */
  readonly readSource?: string;
}

let model: EditedModel;
let tell: (output: ShellOutput) => unknown;
let readSource: string | undefined;
const written = new Map<string, string>();

function start(): Shell {
  const started = new Shell({
    out: (text) => tell({ kind: 'out', text }),
    error: (text) => tell({ kind: 'error', text }),
    // Whatever a lab sheet calls it, the model is the one in the editor.
    readModel() {
      readSource = model.source;
      return model;
    },
    readFile(name) {
      const text = written.get(name) ?? new Map(Object.entries(model.options.files ?? {})).get(name);
      if (text === undefined) throw new CommandError(`There is no file ${name}. Open it together with the model.`);
      return text;
    },
    writeFile(name, text) {
      written.set(name, text);
      tell({ kind: 'file', name, text });
    },
    tellProblems(diagnostics) {
      for (const { severity, line, message } of diagnostics)
        if (severity !== 'info') tell({ kind: 'error', text: `line ${line}: ${severity}: ${message}\n` });
    },
    showTrace: (number, description, trace) => tell({ kind: 'trace', number, description, trace }),
    showSimulation: (trace) => tell({ kind: 'simulation', trace }),
  });
  started.context.variables.set('input_file', 'The model');
  return started;
}

let shell = start();

const service = {
  /** `simulation` is given if the user has changed it outside the shell. */
  async enter(line: string, edited: EditedModel, listener: typeof tell, simulation?: Trace): Promise<ShellState> {
    let delivered: unknown;
    model = edited;
    tell = (output) => {
      delivered = listener(output);
    };
    if (simulation && shell.context.current) shell.adoptSimulation(simulation);
    // A lab sheet's first line starts NuSMV.
    const [, call] = /^\s*(?:\.\/)?(?:NuSMV|nuXmv|fixpoint-nusmv)\b(.*)/i.exec(line) ?? [];
    if (call === undefined) shell.enter(line);
    else {
      shell = start();
      shell.attempt(() => {
        const words = call.split(/\s+/).filter(Boolean);
        begin(shell, parseCall(words));
      });
    }
    if (shell.exitStatus !== undefined) shell = start();
    await delivered;
    return { prompt: shell.prompt, readSource: shell.context.current && readSource };
  },

  commandNames: (): string[] => shell.commandNames,
};

export type ShellService = typeof service;

expose(service);

import type { Trace } from '../check';
import type { Diagnostic, ReadOptions } from '../load';

/** All that the shell can do to the world. It starts no program. */
export interface ShellHost {
  /** What NuSMV prints on standard output, and on standard error. */
  out(text: string): void;
  error(text: string): void;
  /** These three throw an error with a message for the user. */
  readModel(file: string): { readonly source: string; readonly options: ReadOptions };
  readFile(file: string): string;
  writeFile(file: string, text: string): void;
  /** Of the model last read. */
  tellProblems(diagnostics: readonly Diagnostic[]): void;
  /** A trace has been printed. */
  showTrace?(number: number, description: string, trace: Trace): void;
  /** The simulation has changed. */
  showSimulation?(trace: Trace): void;
}

/** Ends a command, and the script that it is in. */
export class CommandError extends Error {}

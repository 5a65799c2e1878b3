import type { Model, Property } from '../model/model';
import type { Observer } from './observer';
import type { ProblemList } from './problem-list';
import type { Resolver } from './smv/resolver';
import type { Scope } from './smv/symbols';

export type Language = 'smv' | 'cell' | 'bench' | 'blif' | 'aiger' | 'btor';

export interface ReadOptions {
  /** Told from the text, and failing that from the file's name, where it is not given. */
  readonly language?: Language;
  readonly fileName?: string;
  /** Values for the model's parameters, as they would be written in it. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** How gates take their turns. Default `interleaved`. */
  readonly gates?: 'interleaved' | 'concurrent';
  /** Files opened alongside, by name, for `#include`. */
  readonly files?: Readonly<Record<string, string>>;
  /** For a netlist: SMV sections over its signal names, such as CTLSPEC and FAIRNESS. */
  readonly additions?: string;
  /** For grading: the text's own properties are passed over, and its macros do not reach the formulas read later. */
  readonly isSubmission?: boolean;
  readonly observer?: Observer;
}

/** Gives a text that is not the model's own a range of offsets, and returns the first. */
export type AddText = (content: string, file?: string) => number;

export interface LoadedModel {
  readonly model: Model;
  /** For SMV: what can tell more of its declarations. */
  readonly smv?: { readonly main: Scope; readonly resolver: Resolver };
  /** Reads one more formula in the scope of `main`. Its offsets count from `base`. */
  readProperty(text: string, base: number, problems: ProblemList): Property | undefined;
}

/** Reads one language. The result is undefined if the text has errors, which are then in `problems`. */
export type Reader = (
  text: string,
  problems: ProblemList,
  options: ReadOptions,
  addText: AddText,
) => LoadedModel | undefined;

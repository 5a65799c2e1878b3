// A lesson as it is once read. docs/teaching/writing-lessons.md specifies the file.
import type { MarkedToken } from 'marked';
import type { ModelFile } from '../examples';
import type { FormulaSource, SetReference, Universe } from '../explain';

export interface Mistake {
  readonly formula: string;
  readonly advice: string;
}

/** One thing that a student's model must do. A run is written as the formula that denies it. */
export interface Requirement {
  readonly kind: 'holds' | 'fails' | 'run';
  readonly name: string;
  readonly formula: string;
  readonly advice?: string;
  readonly hidden?: boolean;
}

export interface ModelTask {
  readonly kind: 'model';
  /** The names that the model must have, as a VAR section declares them. */
  readonly declarations?: string;
  /** Where nothing is declared: names that are taken for constants, and so may name nothing else. */
  readonly constants?: readonly string[];
  /** Set if the step's model is to be mended: how many of its statements may change. */
  readonly mostChanges?: number;
  /** Sections that may not be used. */
  readonly without: readonly string[];
  /** Variables, arrays or instances whose assignments must stay as the step's model has them. */
  readonly keep?: readonly string[];
  /** The only fairness constraints that count. */
  readonly fairness: readonly string[];
  readonly requirements: readonly Requirement[];
  /** How many more the students' copy leaves out. */
  readonly withheld: number;
}

export interface FormulaTask {
  readonly kind: 'formula';
  /** The students' copy of an assignment has none. */
  readonly answer?: string;
  readonly logic?: 'ctl' | 'ltl';
  /** Allows no temporal operator. */
  readonly plain: boolean;
  /** Whether answers are compared on the step's model, or on all structures. */
  readonly on: 'model' | 'all';
  readonly assumptions: readonly string[];
  readonly mistakes: readonly Mistake[];
}

export type Task =
  /** `source` is the formula that `set` depends on, if any. */
  | { readonly kind: 'pick'; readonly set: SetReference; readonly source?: FormulaSource }
  | { readonly kind: 'nodes'; readonly formula: string }
  | { readonly kind: 'path'; readonly formula: string }
  | FormulaTask
  | ModelTask;

/** A sample answer. */
export interface Sample {
  readonly text: string;
  readonly line: number;
  readonly isRight: boolean;
}

export type Exercise = Task & {
  readonly line: number;
  readonly universe: Universe;
  readonly hint?: string;
  /** Every exercise of an assignment has them. */
  readonly points?: number;
  readonly samples: readonly Sample[];
};

/** What the views are set to, as in a link. */
export type Showing = {
  readonly subject?:
    | { readonly kind: 'property'; readonly index: number }
    | { readonly kind: 'formula'; readonly text: string }
    | { readonly kind: 'reachability' };
  readonly subformula?: number;
  readonly iteration?: number;
  readonly universe?: Universe;
  readonly [setting: string]: unknown;
};

export interface Step {
  readonly title: string;
  readonly line: number;
  readonly prose: readonly MarkedToken[];
  /** The model, with this step's parameters and options. */
  readonly document: ModelFile;
  readonly moment: Showing;
  readonly below: 'model' | 'results';
  readonly exercise?: Exercise;
}

export interface LessonFile {
  readonly name: string;
  readonly text: string;
}

export interface Lesson extends LessonFile {
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly Step[];
  /** Whether its exercises have points, and are handed in. */
  readonly isAssignment: boolean;
}

/** A fault in a lesson's file, for its author to mend. */
export class LessonFault extends Error {
  constructor(
    readonly line: number,
    readonly reason: string,
  ) {
    super(`Line ${line}: ${reason}`);
  }
}

export function statesOf(text: string, universe: Universe): SetReference {
  return { kind: 'subformula', of: { source: { text }, id: 0 }, universe };
}

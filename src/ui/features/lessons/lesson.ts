// A lesson as it is once read. docs/teaching/writing-lessons.md specifies the file.
import type { MarkedToken } from 'marked';
import type { FormulaSource, SetReference, Universe } from '../../../services/explain';
import type { ModelDocument } from '../../state/document';
import type { Moment } from '../../state/moment';

export interface Mistake {
  readonly formula: string;
  readonly advice: string;
}

export type Task =
  /** `source` is the formula that `set` depends on, if any. */
  | { readonly kind: 'pick'; readonly set: SetReference; readonly source?: FormulaSource }
  /** `plain` allows no temporal operator. */
  | {
      readonly kind: 'formula';
      readonly answer: string;
      readonly plain: boolean;
      readonly mistakes: readonly Mistake[];
    }
  | { readonly kind: 'nodes'; readonly formula: string };

export type Exercise = Task & { readonly line: number; readonly universe: Universe; readonly hint?: string };

export interface Step {
  readonly title: string;
  readonly prose: readonly MarkedToken[];
  /** The model, with this step's parameters and options. */
  readonly document: ModelDocument;
  readonly moment: Moment;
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
}

/** A fault in a lesson's file, for its author to mend. */
export class LessonFault extends Error {
  constructor(line: number, message: string) {
    super(`Line ${line}: ${message}`);
  }
}

export function statesOf(text: string, universe: Universe): SetReference {
  return { kind: 'subformula', of: { source: { text }, id: 0 }, universe };
}

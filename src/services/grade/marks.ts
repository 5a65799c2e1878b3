// The plain data of grading.
import type { Trace } from '../check';
import type { Difference } from '../equivalence';
import type { ModelFile } from '../examples';
import type { Exercise } from '../lessons';

export interface Question {
  /** Empty for a file of properties. */
  readonly title: string;
  readonly exercise: Exercise;
  /** The step's model. */
  readonly document: ModelFile;
}

export interface Rubric {
  readonly title: string;
  readonly questions: readonly Question[];
}

export interface Submission {
  readonly file: string;
  readonly text: string;
  /** Why it could not be read. */
  readonly failure?: string;
}

/** What one submission may take. */
export interface Budget {
  readonly seconds: number;
  readonly megabytes: number;
}

export interface Outcome {
  readonly passed: boolean;
  readonly reason: string;
  /** A limit was reached, or the students' copy cannot tell. It earns nothing, and may deserve a person's look. */
  readonly undecided?: boolean;
  /** A run of the student's model that shows the failure. */
  readonly trace?: Trace;
  /** A structure that tells the student's formula from the right one. */
  readonly difference?: Difference;
}

export interface Item extends Outcome {
  readonly name: string;
  /** The title of its step. */
  readonly exercise: string;
  /** What it is worth. */
  readonly points: number;
  readonly hidden: boolean;
}

export interface Marks {
  readonly file: string;
  readonly student?: string;
  readonly score: number;
  readonly outOf: number;
  readonly items: readonly Item[];
}

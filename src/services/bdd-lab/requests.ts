// What can be asked of the BDD lab, and its answers. All of it is plain data.
import type { Span } from '../../model/problem';
import type { Diagram } from '../explain';
import type { Diagnostic } from '../load';

/** A rule, or variables such as `a[1]` from the top. Those that a list leaves out follow it, as declared. */
export type LabOrder = 'declared' | 'interleaved' | 'reversed' | readonly string[];

/** Quantifying a variable away, or fixing it at 0 (`low`) or 1 (`high`). */
export interface Elimination {
  readonly operation: 'exists' | 'forall' | 'low' | 'high';
  readonly variable: string;
}

export interface LabRequest {
  readonly text: string;
  readonly order?: LabOrder;
  /** A function's name. Default: the last. */
  readonly shown?: string;
  /** The algorithm to step through. */
  readonly task?: 'reduce' | 'apply' | 'quantify' | 'sift';
  /** For `quantify`. Default: what the function is written with, or else ∃ of its top variable. */
  readonly elimination?: Elimination;
}

export interface LabPicture {
  readonly title: string;
  /** It may be on its way to being reduced. */
  readonly diagram: Diagram;
  /** The nodes that the step is about. */
  readonly marked: readonly number[];
  /** Set for a full decision tree, in which every edge to a terminal has a leaf of its own. */
  readonly isTree?: boolean;
  /** The nodes that exist so far, if not all do. */
  readonly made?: readonly number[];
  readonly names?: Readonly<Record<number, string>>;
}

export interface LabStep {
  readonly rule: string;
  readonly text: string;
  readonly pictures: readonly LabPicture[];
  /** In sifting: the order after this step, and the variable that is on the move. */
  readonly order?: readonly string[];
  readonly moving?: string;
  /** In apply: the row of the table that this step opens, fills or finds. */
  readonly subproblem?: number;
}

/** A row of apply's table. Nodes go by their names in the pictures. */
export interface Subproblem {
  readonly operands: string;
  readonly variable: string;
  readonly result: string;
  /** The steps at which it is met and solved. */
  readonly opened: number;
  readonly solved: number;
}

export interface LabParameter {
  readonly name: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** Of the value, in the text. */
  readonly span: Span;
}

export interface LabAnswer {
  readonly problem?: Diagnostic & { readonly span: Span };
  readonly parameters: readonly LabParameter[];
  readonly order: readonly string[];
  readonly functions: readonly string[];
  /** The shown function's reduced diagram, titled with its name. `diagram.states` counts over the variables it names. */
  readonly picture?: LabPicture;
  readonly steps?: readonly LabStep[];
  readonly subproblems?: readonly Subproblem[];
  /** Why there is no picture, or there are no steps. */
  readonly refusal?: string;
}

import type { Drawing } from '../drawing';
import type { Diagnostic, LoadOptions, Status } from '../load';

export interface ComparisonRequest {
  readonly formulas: readonly [string, string];
  /** Only the structures whose initial state satisfies these count. */
  readonly assumptions?: readonly string[];
  /** A model that declares the names. Its steps and its initial states play no part. */
  readonly source?: string;
  readonly options?: LoadOptions;
}

/** A smallest structure in which one formula holds and the other fails. In LTL it is a lasso. */
export interface Difference {
  /** Which of the two holds. */
  readonly holds: 0 | 1;
  /** Its first state is the initial one. */
  readonly drawing: Drawing;
  /** The drawing as a model, with the two formulas as its properties. */
  readonly smv: string;
}

export interface Comparison {
  readonly status: Status;
  readonly diagnostics: readonly Diagnostic[];
  /** Of the first formula to the second: `stronger` means that it implies it. */
  readonly relation: 'equivalent' | 'stronger' | 'weaker' | 'incomparable' | 'not decided';
  /** Why it is not decided. */
  readonly reason?: string;
  /** Of each formula. `none` has no temporal operator. */
  readonly logics: readonly ('ctl' | 'ltl' | 'none')[];
  /** Of each formula, under the assumptions. Empty if not decided. */
  readonly satisfiability: readonly ('valid' | 'satisfiable' | 'unsatisfiable')[];
  readonly differences: readonly Difference[];
}

// What the engine has said of the selection.

import type {
  AutomatonView,
  FixpointExplanation,
  FixpointReference,
  FormulaExplanation,
  FormulaPart,
  FormulaSource,
  Universe,
} from '../../services/explain';
import type { SatScript } from '../../services/sat-steps';
import type { Curves } from './run';

/** What the views are about: a property's index, the formula that was tried, or a finding about the model itself. */
export type Subject = number | 'tried' | 'reachability' | 'deadlock';

/** A fixpoint that can be stepped through. */
export interface Steps extends Omit<FixpointExplanation, 'curve'> {
  readonly of: FixpointReference | { readonly kind: 'script'; readonly script: SatScript };
  readonly curves: Curves;
}

export interface Explained {
  readonly run: number;
  readonly subject: Subject;
  readonly universe: Universe;
  readonly source?: FormulaSource;
  readonly formula?: FormulaExplanation;
  /** Absent where the search for reachable states is shown instead. */
  readonly part?: FormulaPart;
  /** For an LTL formula: the automaton of its negation, or why there is none. */
  readonly automaton?: AutomatonView | string;
  /** Present where the steps are those of the model's product with this formula's automaton. */
  readonly product?: FormulaSource;
  readonly outer?: Steps;
  readonly inner?: Steps;
  readonly failure?: string;
}

import * as v from 'valibot';
import { Index, momentField } from '../../state/moment-field';

/** What is chosen in the Modules tab. Without `method`, that is left to the method of the check. */
export const modulesField = momentField('modules', {
  method: v.picklist(['localized', 'quotient']),
  cell: v.string(),
  /** Of the localized proof: the obligation whose counterexample is shown. */
  obligation: Index,
  /** Of the quotient: the invariant's place among the properties, the step, and what is drawn of it. */
  invariant: v.union([Index, v.literal('all')]),
  step: Index,
  set: v.picklist(['Q', 'S', 'trace']),
});

// Opening another model drops the results before it restores the moment.
modulesField.lapseWhen(
  ({ draft, results }, { draft: before }) => results !== null && draft.options?.method !== before.options?.method,
  'method',
);

export function chooseCell(cell?: string): void {
  modulesField.set({ cell });
}

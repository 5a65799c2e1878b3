import * as v from 'valibot';
import { RADICES } from '../../../services/export';
import { Index, momentField, Names } from '../../state/moment-field';
import { shownSubject } from '../../state/selection';
import type { AppState } from '../../state/store';

export const traceField = momentField('trace', {
  /** Where the evidence has several parts: which is shown. */
  part: Index,
  step: Index,
  filter: v.string(),
  /** Whether the variables that never change are hidden. */
  changing: v.boolean(),
  /** The groups of rows that are unfolded. */
  opened: Names,
  /** How words are shown. */
  radix: v.picklist(RADICES),
});

function evidenceOf(state: AppState): string {
  return JSON.stringify([shownSubject(state), state.selection.tried, state.openings.at(-1)]);
}

traceField.lapseWhen(
  (state, previous) => previous.results !== null && evidenceOf(state) !== evidenceOf(previous),
  'part',
  'step',
);
traceField.lapseWhen(({ tab }, previous) => tab !== previous.tab, 'filter', 'changing', 'opened');

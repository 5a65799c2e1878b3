import * as v from 'valibot';
import { momentField, Names } from '../../state/moment-field';

export const graphField = momentField('graph', {
  /** Absent for states that are grouped where they do not fit. */
  form: v.picklist(['single', 'machine', 'circuit']),
  /** The variables to group by, and the groups that were opened. */
  variables: Names,
  splits: v.pipe(v.array(v.object({ group: v.string(), variable: v.string() })), v.readonly()),
  /** The id of the node whose card is open. */
  state: v.string(),
  /** The variable that is drawn as a state machine, or the signal whose cone is drawn. */
  signal: v.string(),
});
graphField.lapseWhen(({ tab }, previous) => tab !== previous.tab, 'variables', 'splits', 'state');

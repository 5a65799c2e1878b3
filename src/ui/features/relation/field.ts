import * as v from 'valibot';
import { Index, momentField, Names } from '../../state/moment-field';
import { hasNewResults } from '../../state/selection';

export const relationField = momentField('relation', {
  branch: Index,
  /** The set whose image is shown. */
  of: v.picklist(['reachable', 'initial']),
  fit: v.boolean(),
  part: v.string(),
  /** Orders of the parts and of the bits that are being tried, and have not been adopted. */
  partOrder: Names,
  order: Names,
});

relationField.lapseWhen(hasNewResults, 'partOrder', 'order');

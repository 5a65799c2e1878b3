import * as v from 'valibot';
import { SWEEP_MEASURES } from '../../../services/sweep';
import { momentField } from '../../state/moment-field';
import { validOptions } from '../../state/options';
import { METHOD_FIELDS, MOST_SERIES, type Plan, type Series } from './plan';

/** A link may hold anything. A series gets its methods and parameters from it, and no budget. */
const SeriesOptions = v.pipe(
  v.looseObject({ parameters: v.optional(v.record(v.string(), v.string())) }),
  v.transform(({ parameters, ...given }): Series['options'] => ({
    ...validOptions(Object.fromEntries(METHOD_FIELDS.map((field) => [field, given[field]]))),
    ...(parameters && { parameters }),
  })),
);

const StoredPlan: v.GenericSchema<unknown, Plan> = v.object({
  parameter: v.optional(v.string()),
  values: v.string(),
  seconds: v.string(),
  reach: v.boolean(),
  series: v.pipe(
    v.array(v.object({ name: v.string(), options: SeriesOptions })),
    v.minLength(1),
    v.maxLength(MOST_SERIES),
  ),
});

/** `plan` is absent until the user changes the one that the model suggests. */
export const compareField = momentField('compare', { plan: StoredPlan, measure: v.picklist(SWEEP_MEASURES) });

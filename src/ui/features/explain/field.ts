import * as v from 'valibot';
import { momentField } from '../../state/moment-field';

/** `bdd` keeps the BDD where an LTL formula's automaton would stand. */
export const explainField = momentField('automaton', { bdd: v.boolean() });

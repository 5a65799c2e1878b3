// Formulas compared on all Kripke structures.
export { compareFormulas } from './compare';
export type * from './report';
export { plainConstantsIn } from './vocabulary';
export { describeComparison, labelText, listStates } from './wording';

// The SAT engines' work on one property, step by step and in the model's own names.
export type * from './script';
export { WITH_SAT } from './with-sat';

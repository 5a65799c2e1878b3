// From a verdict to the lines that cause it: values in the text, causes, suspects, conflicts, vacuity and lint.
export { Debugger } from './debugger';
export type * from './queries';
export { type Lint, lint, type Why, why } from './why';

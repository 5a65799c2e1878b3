// Verdicts, counterexamples and counts for one text.
export { Check, check } from './check';
export { IterationLog } from './iteration-log';
export type { Progress } from './progress';
export type * from './report';
export { declaredVariables, summarize, traceOf, valuationOf } from './traces';

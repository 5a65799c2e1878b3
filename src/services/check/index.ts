// Verdicts, counterexamples and counts for one text.

export { restoringLimits } from '../../model/limits';
export { Check, type Host } from './check';
export { ALL_ENGINES, check } from './check-to-the-end';
export { IterationLog } from './iteration-log';
export type { Progress } from './progress';
export type * from './report';
export { declaredVariables, summarize, traceOf, valuationOf } from './traces';
export { fetchOtherEngines, suitsTwoWorkers } from './workers';

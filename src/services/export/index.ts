// A model or its traces in other tools' formats.
export { type AigerExport, exportAiger } from './aiger';
export { exportSmv, type SmvExport } from './smv';
export { toAigerWitnesses, toVcd } from './trace-formats';
export { inRadix, RADICES, type Radix, WORD, withRadix, withWords, wordOf } from './words';

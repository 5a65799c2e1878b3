// The engines that a quick check does without. The page fetches this module when a check turns out slow.
export { ExplicitEngine } from '../engines/explicit/engine';
export { LocalizedEngine } from '../engines/modular/localized-engine';
export { QuotientEngine } from '../engines/modular/quotient-engine';
export { SatEngine } from '../engines/sat/engine';

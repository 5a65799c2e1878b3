// One model checked over a range of a parameter, by several methods.
export * from './results';
export { type Sweep, sweep } from './sweep';

// From a text to a model with located diagnostics. Every other service that takes a model starts here.
export type { Language, ReadOptions } from '../../languages/reader';
export type * from './diagnostics';
export { describeFailure } from './failure';
export type { LoadOptions } from './loader';
export { Loader } from './loader';
export { netlistInputs } from './netlist-inputs';
export { SourceMap } from './source-map';

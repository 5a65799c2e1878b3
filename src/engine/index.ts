// The one facade. It takes and returns plain data.

export type { Language, ReadOptions } from '../languages/reader';
export type { Methods } from '../symbolic/methods';
export { decodeText } from './decode';
export { type Explanation, explain } from './explain';
export { exportSmv, type OmittedProperty, type SmvExport } from './export';
export { ModularSession } from './modular';
export type * from './modular-report';
export { formatOrder, parseOrder } from './order-file';
export type * from './pictures';
export type * from './queries';
export type * from './report';
export { check, Session } from './session';
export { type Sweep, sweep } from './sweep';
export * from './sweep-results';

// The one facade. It takes and returns plain data.

export type { Language, ReadOptions } from '../languages/reader';
export { decodeText } from './decode';
export type * from './pictures';
export type * from './queries';
export type * from './report';
export type { Methods } from '../symbolic/methods';
export { check, Session } from './session';

// The one facade. It takes and returns plain data.
export { decodeText } from './decode';
export type * from './pictures';
export type * from './report';
export { check, Session } from './session';

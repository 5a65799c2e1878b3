// The localized proof and the quotient of one text, step by step, for the view that shows how they work.
export type * from './report';
export { ModularSession } from './session';

// What the views ask about a checked model: iterates, diagrams, graphs, evidence and moves.

export { drawDiagram } from './diagrams';
export { type Explanation, explain } from './explain';
export type { Explainer } from './explainer';
export { seededRandom } from './moves';
export type { Outline } from './outline';
export type * from './pictures';
export type * from './queries';
export { Session } from './session';
export { parseValue, readState } from './states';
export { shorten, subscript } from './wording';

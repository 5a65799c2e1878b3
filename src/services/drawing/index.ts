// Kripke structures as drawings, read from and written to SMV text. It builds no BDD, so the page may call it.
export * from './changes';
export { type Drawing, type DrawingText, type DrawnState, freeSpot, MAX_STATES, type Point, readDrawing } from './read';
export { NEW_DRAWING, objectionTo, rename, writeDrawing } from './write';

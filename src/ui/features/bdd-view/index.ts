// The pane that draws the selected set of states as a BDD, or lists it.
export { BddView } from './BddView';

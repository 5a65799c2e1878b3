// The list of properties with their verdicts, the problems, and the state of the check.
export { CheckStatus } from './CheckStatus';
export { ProblemList } from './ProblemList';
export { ResultsView } from './ResultsView';

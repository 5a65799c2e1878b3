// From a verdict to its lines: the story of a trace, why a value is what it is, suspects, and conflicts.
export { ConflictList } from './ConflictList';
export { ExampleRun } from './ExampleRun';
export { StoryLine } from './StoryLine';
export { Suspects } from './Suspects';
export { WhyValue } from './WhyValue';

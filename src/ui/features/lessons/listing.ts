// What a list of the lessons needs.
export { builtInLessons, sampleAssignments } from './built-in';
export { isFinished, useSolved } from './progress';
export { goToStep, openLesson } from './taking';

// What a list of the lessons needs.
export { builtInLessons } from './built-in';
export { isFinished, useSolved } from './progress';
export { goToStep } from './taking';

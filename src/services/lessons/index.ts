// Lessons and assignments: from their files to plain data.
export type * from './lesson';
export { LessonFault, statesOf } from './lesson';
export { type Block, blocksOf, embeddedPicture, type MathToken, webAddress } from './markdown';
export { readLesson } from './read-lesson';
export { studentsCopy } from './students-copy';

// Marks for students' work, against an assignment or a file of properties.

export { answersIn } from './answers';
export { type Grader, gradeAll } from './grade-all';
export { type HandIn, isHandInName, readHandIn, writeHandIn } from './hand-in';
export { markExercise } from './mark-exercise';
export type * from './marks';
export { asGradescope, asTable, titleOf } from './reports';
export { readRubric } from './rubric';
export { rounded } from './scores';
export { gradeSubmission } from './submission';
export { isSubmissionName, MOST_BYTES, submissionsIn } from './unpack';
export { type Finding, validateLesson } from './validate';

import { expose } from 'comlink';
import { compareFormulas } from '../src/services/equivalence';
import { gradeSubmission, markExercise, readRubric } from '../src/services/grade';

const service = { compareFormulas, markExercise, readRubric, gradeSubmission };
export type GradeService = typeof service;

expose(service);

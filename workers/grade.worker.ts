import { expose } from 'comlink';
import { compareFormulas } from '../src/services/equivalence';
import {
  type Budget,
  type Finding,
  gradeSubmission,
  markExercise,
  readRubric,
  validateLesson,
} from '../src/services/grade';
import { type LessonFile, readLesson } from '../src/services/lessons';

const validate = (file: LessonFile, budget: Budget): Finding[] => [...validateLesson(readLesson(file), budget)];

const service = { compareFormulas, markExercise, readRubric, gradeSubmission, validate };
export type GradeService = typeof service;

expose(service);

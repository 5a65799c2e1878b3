import { answersIn } from './answers';
import { markExercise } from './mark-exercise';
import type { Budget, Marks, Rubric, Submission } from './marks';
import { marksOf, noMarks } from './scores';

/** It never throws. Each question may take an equal share of the time that is left. */
export function gradeSubmission(rubric: Rubric, submission: Submission, budget: Budget): Marks {
  const deadline = Date.now() + 1000 * budget.seconds;
  try {
    const { student, answers } = answersIn(rubric, submission);
    const items = rubric.questions.flatMap((question, at) => {
      const seconds = (deadline - Date.now()) / 1000 / (answers.slice(at).filter(Boolean).length || 1);
      return markExercise(question, answers[at], { ...budget, seconds: Math.round(100 * seconds) / 100 });
    });
    return marksOf(submission.file, items, student);
  } catch (error) {
    return noMarks(rubric, submission.file, (error as Error).message);
  }
}

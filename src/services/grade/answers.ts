import { readHandIn } from './hand-in';
import type { Rubric, Submission } from './marks';

const LONGEST_NAME = 200;

/** An answer for each question. A bare model answers the only question that asks for one, or the one with its file's name. */
export function answersIn(
  { questions }: Rubric,
  { file, text, failure }: Submission,
): { student?: string; answers: string[] } {
  if (failure) throw new Error(failure);
  if (/^\s*\{/.test(text)) {
    const { student, assignment, answers } = readHandIn(text);
    const found = questions.map(({ title }) => answers.find(({ exercise }) => exercise === title)?.text);
    if (answers.length > 0 && found.every((answer) => answer === undefined))
      throw new Error(`It answers another assignment: ${assignment.title.slice(0, LONGEST_NAME)}.`);
    return { student: student.slice(0, LONGEST_NAME) || undefined, answers: found.map((answer) => answer ?? '') };
  }
  const models = questions.filter(({ exercise }) => exercise.kind === 'model');
  const meant = models.length === 1 ? models[0] : models.find(({ document }) => file.endsWith(document.name));
  if (!meant) throw new Error('It is no file of answers, and its name does not tell which exercise it is for.');
  return { answers: questions.map((question) => (question === meant ? text : '')) };
}

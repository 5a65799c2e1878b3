import { answersIn, type Item, type Rubric, type Submission, titleOf } from '../../../services/grade';
import { showPrintedTrace } from '../../state/console';
import { closeDialog, GRADE } from '../../state/dialogs';
import { openModel } from '../../state/draft';
import { notify } from '../../state/notices';
import { openStructure } from '../../widgets/layered/Structure';

/** The student's own text for an item. Empty if the file could not be read. */
export function answerFor(rubric: Rubric, submission: Submission, { exercise }: Item): string {
  try {
    return answersIn(rubric, submission).answers[rubric.questions.findIndex(({ title }) => title === exercise)];
  } catch {
    return '';
  }
}

export function isModel({ questions }: Rubric, item: Item): boolean {
  return questions.some(({ title, exercise }) => title === item.exercise && exercise.kind === 'model');
}

/** Shows the structure, or the student's model with the run that fails. Returns whether there is either. */
export function openItem(rubric: Rubric, submission: Submission, item: Item): boolean {
  const answer = answerFor(rubric, submission, item);
  if (item.difference) openStructure(item.difference);
  else if (answer && isModel(rubric, item)) {
    closeDialog();
    openModel(submission.file.replace(/^.*\//, '').replace(/\.json$/i, '.smv'), answer);
    if (item.trace) showPrintedTrace(titleOf(item), item.trace);
  } else return false;
  const quoted = item.difference ? ` The answer was ${answer}.` : '';
  notify('document', {
    text: `${submission.file}, ${titleOf(item)}. ${item.reason}${quoted}`,
    action: { label: 'Back to the marks', run: GRADE.run },
  });
  return true;
}

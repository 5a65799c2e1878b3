import './grading.css';
import type { ReactElement } from 'react';
import { toCsv } from '../../../services/files';
import { asTable } from '../../../services/grade';
import { complain } from '../../state/notices';
import { useRubric } from '../../state/rubric';
import { plural } from '../../widgets/format';
import { Modal } from '../../widgets/Modal';
import { download } from '../sharing';
import { allowSeconds, clearSubmissions, useGrading } from './grading';
import { MarksTable } from './MarksTable';
import { takeFiles, takeRubric } from './take-files';

const LONGER = 6;

function pick(multiple: boolean, take: (files: File[]) => Promise<void>): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  input.addEventListener('change', () => take([...(input.files ?? [])]).catch(complain));
  input.click();
}

export default function GradeDialog(): ReactElement {
  const file = useRubric();
  const { rubric, fault, submissions, marks, skipped, seconds } = useGrading();
  const all = submissions.flatMap((submission) => marks.get(submission) ?? []);
  const isDone = all.length > 0 && all.length === submissions.length;
  const progress = isDone
    ? `${plural(all.length, 'submission')} graded`
    : `${all.length} of ${submissions.length} graded`;
  const button = (label: string, run: () => void, disabled = false): ReactElement => (
    <button type="button" className="button" disabled={disabled} onClick={run}>
      {label}
    </button>
  );
  return (
    <Modal
      wide
      title={rubric ? `Grade: ${rubric.title}` : 'Grade submissions'}
      description="Drop the rubric here, and then files, folders or a zip. Nothing leaves this browser."
    >
      <div className="modal-row grade-tools">
        {button(file ? 'Another rubric' : 'Choose the rubric', () => pick(false, ([chosen]) => takeRubric(chosen)))}
        {button('Add submissions', () => pick(true, takeFiles), !file)}
        {submissions.length > 0 && button('Clear', clearSubmissions)}
        <span role="status" className="muted" title={skipped.join('\n')}>
          {submissions.length > 0 && progress}
          {skipped.length > 0 && `, ${plural(skipped.length, 'other file')} skipped`}
        </span>
        {isDone &&
          all.some(({ items }) => items.some(({ undecided }) => undecided)) &&
          button(`Give the undecided ${LONGER * seconds} s`, () => allowSeconds(LONGER * seconds))}
        {button('Save as CSV', () => download({ name: 'marks.csv', source: toCsv(asTable(all)) }), !isDone)}
        {button(
          'Save as JSON',
          () => download({ name: 'marks.json', source: JSON.stringify({ submissions: all }) }),
          !isDone,
        )}
      </div>
      {rubric && submissions.length > 0 ? (
        <MarksTable rubric={rubric} />
      ) : (
        <p className="grade-drop" role={fault && 'alert'} data-fault={fault !== undefined}>
          {fault ??
            (file
              ? 'Now drop the students’ files here.'
              : 'The rubric is your assignment’s file, with its answers, or a file of SMV properties that are worth a point each.')}
        </p>
      )}
    </Modal>
  );
}

import { type ReactElement, useState } from 'react';
import { writeHandIn } from '../../../services/grade';
import type { Lesson } from '../../../services/lessons';
import { splitName } from '../../state/file-names';
import { notify } from '../../state/notices';
import { Modal } from '../../widgets/Modal';
import { download } from '../sharing';
import { answerTo, keepAnswer, STUDENT } from './answers';

export function HandInDialog({
  lesson,
  onClose,
}: {
  readonly lesson: Lesson;
  readonly onClose: () => void;
}): ReactElement {
  const [student, setStudent] = useState(() => answerTo(lesson, STUDENT));
  const { name, title, text, steps } = lesson;
  const answers = steps.flatMap((step) =>
    step.exercise ? { exercise: step.title, text: answerTo(lesson, step) } : [],
  );
  function save(): void {
    keepAnswer(lesson, STUDENT, student);
    const source = writeHandIn({ student: student.trim(), answers, assignment: { name, title, text } });
    const file = `${splitName(name)[0]}-${student.trim().replace(/\s+/g, '-')}.json`;
    download({ name: file, source });
    notify('document', { text: `Your answers are in ${file}, among your downloads. Nothing has been sent.` });
    onClose();
  }
  return (
    <Modal
      narrow
      title="Hand in"
      description="This saves one file with all your answers. Send it as your course asks. Opening it here brings them back."
      onClose={onClose}
    >
      <ul className="answered">
        {answers.map(({ exercise, text: answer }) => (
          <li key={exercise}>
            <span>{exercise}</span>
            {answer.trim() ? <span className="muted">answered</span> : <strong>no answer</strong>}
          </li>
        ))}
      </ul>
      <form
        className="modal-row"
        onSubmit={(event) => {
          event.preventDefault();
          save();
        }}
      >
        <input
          className="field"
          aria-label="Your name"
          placeholder="Your name"
          maxLength={60}
          value={student}
          onChange={({ target }) => setStudent(target.value)}
        />
        <button type="submit" className="button primary" disabled={student.trim() === ''}>
          Save the file
        </button>
      </form>
    </Modal>
  );
}

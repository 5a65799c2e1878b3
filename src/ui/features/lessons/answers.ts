// A student's answers, kept in this browser. Each has a key of its own, so that two tabs do not overwrite each other's.
import { create } from 'zustand';
import type { Lesson, Step } from '../../../services/lessons';
import { notify } from '../../state/notices';

const PREFIX = 'fixpoint-lab.answer\n';

/** The student's name is kept as if it answered a step without a title. */
export const STUDENT = { title: '' };

/** Those that the storage has refused, and a count that makes views look again. */
export const useAnswers = create(() => ({ unsaved: new Map<string, string>(), changes: 0 }));

function keyOf(lesson: Pick<Lesson, 'title'>, step: Pick<Step, 'title'>): string {
  return `${PREFIX}${lesson.title}\n${step.title}`;
}

export function answerTo(lesson: Pick<Lesson, 'title'>, step: Pick<Step, 'title'>): string {
  const key = keyOf(lesson, step);
  try {
    return useAnswers.getState().unsaved.get(key) ?? localStorage.getItem(key) ?? '';
  } catch {
    return '';
  }
}

export function keepAnswer(lesson: Pick<Lesson, 'title'>, step: Pick<Step, 'title'>, text: string): void {
  const key = keyOf(lesson, step);
  const { unsaved, changes } = useAnswers.getState();
  try {
    localStorage.setItem(key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
    notify('document', {
      tone: 'caution',
      text: 'This browser does not keep your answers. Save them before you close the tab.',
    });
  }
  useAnswers.setState({ changes: changes + 1 });
}

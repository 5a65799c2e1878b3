// Sets the page to a step. The place in the lesson is part of the moment, so links, reloading and Back all keep it.

import { messageOf } from '../../state/asking';
import { canonical, type ModelDocument } from '../../state/document';
import { openModel } from '../../state/draft';
import { restoreMoment } from '../../state/moment';
import { complain } from '../../state/notices';
import type { Draft } from '../../state/run';
import { type LessonPlace, useApp } from '../../state/store';
import { BUILT_IN } from './built-in';
import type { Lesson, LessonFile } from './lesson';
import { readLesson } from './read-lesson';

/** Whether the open model is a step's own, and so its exercise can be marked on it. */
export function isModelOf(document: ModelDocument, draft: Draft): boolean {
  const content = ({ source, parameters, additions, options }: Draft | ModelDocument): string =>
    canonical([source, parameters ?? {}, additions ?? '', options ?? {}]);
  return content(document) === content(draft);
}

/** A model is opened as an example is, and never written into the open one, which may be a draft. */
export function goToStep({ name, text, steps }: Lesson, step: number): void {
  const { document, moment: shown } = steps[step];
  const isBuiltIn = BUILT_IN.some((file) => file.name === name && file.text === text);
  const moment = { ...shown, lesson: { name, ...(!isBuiltIn && { text }), step } };
  const { draft, lesson } = useApp.getState();
  if (lesson && isModelOf(document, draft)) restoreMoment(moment);
  else openModel(document.name, document.source, { ...document, moment });
}

export function leaveLesson(): void {
  useApp.setState({ lesson: undefined });
}

/** The lesson, or why it cannot be shown. */
export function lessonAt({ name, text: given }: Omit<LessonPlace, 'step'>): Lesson | string {
  const text = given ?? BUILT_IN.find((file) => file.name === name)?.text;
  if (text === undefined) return `This copy of Fixpoint Lab has no lesson ${name}.`;
  try {
    return readLesson({ name, text });
  } catch (error) {
    return `The lesson ${name} was not opened. ${messageOf(error)}`;
  }
}

export function openLessonFile(file: LessonFile): void {
  const lesson = lessonAt(file);
  if (typeof lesson === 'string') complain(lesson);
  else goToStep(lesson, 0);
}

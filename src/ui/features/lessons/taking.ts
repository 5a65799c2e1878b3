// Sets the page to a step. The place in the lesson is part of the moment, so links, reloading and Back all keep it.

import { type HandIn, isHandInName, readHandIn } from '../../../services/grade';
import type { Lesson, LessonFile } from '../../../services/lessons';
import { readLesson, studentsCopy } from '../../../services/lessons';
import { messageOf } from '../../state/asking';
import { GRADE } from '../../state/dialogs';
import { canonical, type ModelDocument } from '../../state/document';
import { openModel } from '../../state/draft';
import { askGrader, BUDGET } from '../../state/grader';
import { restoreMoment } from '../../state/moment';
import { complain, notify } from '../../state/notices';
import { useRubric } from '../../state/rubric';
import type { Draft } from '../../state/run';
import { type LessonPlace, useApp } from '../../state/store';
import { answerTo, keepAnswer, STUDENT } from './answers';
import { BUILT_IN } from './built-in';

/** Whether the open model is a step's own, and so its exercise can be marked on it. */
export function isModelOf(document: ModelDocument, draft: Draft): boolean {
  const content = ({ source, parameters, additions, options }: Draft | ModelDocument): string =>
    canonical([source, parameters ?? {}, additions ?? '', options ?? {}]);
  return content(document) === content(draft);
}

/**
 * A model is opened as an example is, and never written into the open one, which may be a draft. Where the step asks for
 * a model, it is the student's own, unless the step is to start `afresh`.
 */
export function goToStep(lesson: Lesson, step: number, afresh = false): void {
  const { name, text, steps } = lesson;
  const { document: given, moment: shown, exercise } = steps[step];
  const own = exercise?.kind === 'model' && !afresh && answerTo(lesson, steps[step]);
  const document = own ? { ...given, source: own } : given;
  const isBuiltIn = BUILT_IN.some((file) => file.name === name && file.text === text);
  const moment = { ...shown, lesson: { name, ...(!isBuiltIn && { text }), step } };
  const { draft, lesson: open } = useApp.getState();
  if (open && isModelOf(document, draft)) restoreMoment(moment);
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

async function adviseAuthor(file: LessonFile): Promise<void> {
  const text = 'This is the students’ copy, without your answers and hidden checks. Share gives its link.';
  notify('document', { text, action: { label: GRADE.title, run: GRADE.run } });
  const findings = await askGrader((service) => service.validate(file, BUDGET));
  const [first, ...others] = findings.filter(({ severity }) => severity === 'error');
  if (!first || useRubric.getState() !== file) return;
  const more = others.length > 0 ? ` There are ${others.length + 1} faults in all.` : '';
  complain(`Do not hand this out yet. Line ${first.line}: ${first.message}${more}`);
}

/** Of an instructor's file only the students' copy is opened, so that no link or draft can hold its answers. */
export function openLesson(file: LessonFile, isUsersOwn = true): void {
  const whole = lessonAt(file);
  const text = typeof whole === 'string' ? file.text : studentsCopy(whole);
  const lesson = text === file.text ? whole : lessonAt({ name: file.name, text });
  if (typeof lesson === 'string') complain(lesson);
  else goToStep(lesson, 0);
  if (text === file.text) return;
  useRubric.setState(file, true);
  if (isUsersOwn) adviseAuthor(file).catch(complain);
}

/** Answers that this browser has are replaced only on request. */
function resume({ student, assignment, answers }: HandIn): void {
  const given = [...answers.filter(({ text }) => text), { exercise: STUDENT.title, text: student }];
  const own = ({ exercise: title }: (typeof given)[number]): string => answerTo(assignment, { title });
  function take(some: typeof given): void {
    for (const { exercise: title, text } of some) keepAnswer(assignment, { title }, text);
    openLesson(assignment);
  }
  const differing = given.filter((answer) => own(answer) && own(answer) !== answer.text);
  take(given.filter((answer) => !own(answer)));
  if (differing.length === 0) return;
  notify('document', {
    tone: 'caution',
    text: 'This browser has other answers to this assignment, and shows those.',
    action: { label: 'Take the file’s instead', run: () => take(differing) },
  });
}

export function openLessonFile(file: LessonFile): void {
  try {
    if (isHandInName(file.name)) resume(readHandIn(file.text));
    else openLesson(file);
  } catch (error) {
    complain(`${file.name} was not opened. ${messageOf(error)}`);
  }
}

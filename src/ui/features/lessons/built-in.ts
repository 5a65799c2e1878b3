import type { Lesson, LessonFile } from '../../../services/lessons';
import { readLesson } from '../../../services/lessons';

const TEXTS = import.meta.glob<string>('../../../../examples/lessons/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** In order. A name leaves out the file's number, so that a link outlives a renumbering. */
export const BUILT_IN: readonly LessonFile[] = Object.keys(TEXTS)
  .sort()
  .map((path) => ({ name: path.replace(/^.*\/\d*-?/, ''), text: TEXTS[path] }));

let lessons: readonly Lesson[] | undefined;

export function builtInLessons(): readonly Lesson[] {
  lessons ??= BUILT_IN.map(readLesson);
  return lessons;
}

const ASSIGNMENTS = import.meta.glob<string>('../../../../examples/assignments/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** As their author has them, with the answers. */
export function sampleAssignments(): readonly Lesson[] {
  return Object.entries(ASSIGNMENTS).map(([path, text]) => readLesson({ name: path.replace(/^.*\//, ''), text }));
}

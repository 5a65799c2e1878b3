import { EXAMPLES, type ModelFile } from '../examples';
import { LAB_MODES } from '../files';
import { type Lesson, LessonFault, type LessonFile, type Showing, type Step } from './lesson';
import { readExercise } from './read-exercise';
import { configured, momentOf, SHOW_SETTINGS } from './read-show';
import { type Fence, fenceOf, refuseStraySecrets, SECRET_FENCES, type Section, sectionsOf } from './sections';
import { Settings } from './settings';

function modelOf(section: Section, show: Settings): ModelFile | undefined {
  const written = fenceOf(section, 'model');
  const example = show.get('example');
  if (written && example) throw new LessonFault(example.line, 'This step has a model block already.');
  if (written) return { name: written.argument ?? 'lesson.smv', source: `${written.text}\n` };
  if (!example) return undefined;
  const found = EXAMPLES.find(({ document }) => document.name === example.value);
  return found?.document ?? show.refuse('example', `the file of an example, such as ${EXAMPLES[0].document.name}`);
}

function labOf({ text, line, argument = 'diagram' }: Fence): Showing[string] {
  const mode = LAB_MODES.find((known) => known === argument);
  if (!mode) throw new LessonFault(line, `“${argument}” is not one of ${LAB_MODES.join(', ')}.`);
  return { text: `${text}\n`, mode, order: 'declared', otherOrder: 'interleaved' };
}

function stepsOf(sections: readonly Section[], isAssignment: boolean): Step[] {
  let model: ModelFile | undefined;
  return sections.map((section, index) => {
    const { title, line, prose, fences } = section;
    const [shown, lab, exercise] = ['show', 'lab', 'exercise'].map((kind) => fenceOf(section, kind));
    const show = new Settings(shown?.text ?? '', shown?.line ?? line, SHOW_SETTINGS);
    model = modelOf(section, show) ?? model;
    if (!model) throw new LessonFault(line, 'The first step needs a model block, or “example:” in a show block.');
    const stray = !exercise && fences.find(({ kind }) => SECRET_FENCES.includes(kind));
    if (stray && isAssignment)
      throw new LessonFault(stray.line, `A ${stray.kind} block belongs in a step with an exercise.`);
    if (isAssignment && sections.findIndex((other) => other.title === title) < index)
      throw new LessonFault(line, 'Answers go by their steps’ titles, so no two steps may have the same.');
    const moment = { ...momentOf(show), ...(lab && { tab: 'lab', lab: labOf(lab) }) };
    return {
      title,
      line,
      prose,
      document: configured(model, show),
      moment,
      below: show.choice('below', ['model', 'results']) ?? 'model',
      exercise: exercise && readExercise(section, exercise, moment, isAssignment),
    };
  });
}

/** Throws an error with a message for the lesson's author. */
export function readLesson({ name, text }: LessonFile): Lesson {
  const [head, ...sections] = sectionsOf(text);
  if (sections.length === 0) throw new LessonFault(head?.line ?? 1, 'A lesson needs a step, which begins with “##”.');
  const [early] = head.fences;
  if (early) throw new LessonFault(early.line, 'This block belongs in a step, under a “##” heading.');
  const isAssignment = sections.some((section) => /^\s*points\s*:/m.test(fenceOf(section, 'exercise')?.text ?? ''));
  if (isAssignment) refuseStraySecrets(text, sections);
  const summary = head.prose.map(({ raw }) => raw.trim()).join(' ');
  return { name, text, title: head.title, summary, steps: stepsOf(sections, isAssignment), isAssignment };
}

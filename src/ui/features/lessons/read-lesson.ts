import type { Tokens } from 'marked';
import { EXAMPLES } from '../../state/catalogue';
import type { ModelDocument } from '../../state/document';
import { TAB_TITLES } from '../../state/tabs';
import { type Block, blocksOf } from '../../widgets/markdown/tokens';
import { LAB_MODES, type LabSetting } from '../bdd-lab';
import { type Lesson, LessonFault, type LessonFile, type Step } from './lesson';
import { readExercise } from './read-exercise';
import { configured, momentOf, SHOW_SETTINGS } from './read-show';
import { Settings } from './settings';

/** A lesson travels in a link, and is read on the page's own thread. */
const MAX_CHARACTERS = 100_000;
const FENCES = ['model', 'show', 'lab', 'exercise'];

interface Fence {
  readonly text: string;
  readonly line: number;
  /** What follows the kind on the opening line. */
  readonly argument?: string;
}

interface Section {
  readonly title: string;
  readonly line: number;
  readonly prose: Block['token'][];
  readonly fences: Map<string, Fence>;
}

function addFence({ fences }: Section, { text, lang = '', raw }: Tokens.Code, line: number): boolean {
  const [kind, argument] = lang.split(/\s+/);
  if (!FENCES.includes(kind)) return false;
  if (fences.has(kind)) throw new LessonFault(line, `A step has at most one ${kind} block. Start another with “##”.`);
  if (!/\n *(```+|~~~+)\s*$/.test(raw)) throw new LessonFault(line, `This ${kind} block is never closed.`);
  fences.set(kind, { text, line, argument });
  return true;
}

/** The first is what stands under the lesson's title. */
function sectionsOf(blocks: readonly Block[]): Section[] {
  const sections: Section[] = [];
  for (const { token, line } of blocks) {
    const section = sections.at(-1);
    if (token.type === 'heading' && token.depth === (section ? 2 : 1)) {
      sections.push({ title: token.text, line, prose: [], fences: new Map() });
    } else if (!section) {
      throw new LessonFault(line, 'A lesson begins with its title, as in “# Fixpoints”.');
    } else if (token.type !== 'code' || !addFence(section, token, line)) {
      section.prose.push(token);
    }
  }
  return sections;
}

function modelOf({ fences }: Section, show: Settings): ModelDocument | undefined {
  const written = fences.get('model');
  const example = show.get('example');
  if (written && example) throw new LessonFault(example.line, 'This step has a model block already.');
  if (written) return { name: written.argument ?? 'lesson.smv', source: `${written.text}\n` };
  if (!example) return undefined;
  const found = EXAMPLES.find(({ document }) => document.name === example.value);
  return found?.document ?? show.refuse('example', `the file of an example, such as ${EXAMPLES[0].document.name}`);
}

function labOf({ text, line, argument = 'diagram' }: Fence): LabSetting {
  const mode = LAB_MODES.find((known) => known === argument);
  if (!mode) throw new LessonFault(line, `“${argument}” is not one of ${LAB_MODES.join(', ')}.`);
  return { text: `${text}\n`, mode, order: 'declared', otherOrder: 'interleaved' };
}

function stepsOf(sections: readonly Section[]): Step[] {
  const tabs = Object.keys(TAB_TITLES);
  let model: ModelDocument | undefined;
  return sections.map((section) => {
    const { title, line, prose, fences } = section;
    const [shown, lab, exercise] = ['show', 'lab', 'exercise'].map((kind) => fences.get(kind));
    const show = new Settings(shown?.text ?? '', shown?.line ?? line, SHOW_SETTINGS);
    model = modelOf(section, show) ?? model;
    if (!model) throw new LessonFault(line, 'The first step needs a model block, or “example:” in a show block.');
    const moment = { ...momentOf(show, tabs), ...(lab && { tab: 'lab', lab: labOf(lab) }) };
    return {
      title,
      prose,
      document: configured(model, show),
      moment,
      below: show.choice('below', ['model', 'results']) ?? 'model',
      exercise: exercise && readExercise(exercise.text, exercise.line, moment),
    };
  });
}

function blocksOfLesson(text: string): Block[] {
  if (text.length > MAX_CHARACTERS) throw new Error('A lesson may have at most 100,000 characters.');
  try {
    return blocksOf(text);
  } catch {
    throw new Error('Its lists or quotations are nested too deeply.');
  }
}

/** Throws an error with a message for the lesson's author. */
export function readLesson({ name, text }: LessonFile): Lesson {
  const [head, ...sections] = sectionsOf(blocksOfLesson(text));
  if (sections.length === 0) throw new LessonFault(head?.line ?? 1, 'A lesson needs a step, which begins with “##”.');
  const [early] = head.fences.values();
  if (early) throw new LessonFault(early.line, 'This block belongs in a step, under a “##” heading.');
  const summary = head.prose.map(({ raw }) => raw.trim()).join(' ');
  return { name, text, title: head.title, summary, steps: stepsOf(sections) };
}

// A lesson's file as steps with their fenced blocks.
import type { Tokens } from 'marked';
import { closest } from '../../languages/spelling';
import { LessonFault } from './lesson';
import { type Block, blocksOf } from './markdown';

/** A lesson travels in a link, and is read on the page's own thread. */
const MAX_CHARACTERS = 100_000;
const MAX_WITH_PICTURES = 1_000_000;
/** The students' copy of an assignment has none of these. */
export const SECRET_FENCES = ['hidden', 'solution', 'wrong'];
const FENCES = ['model', 'show', 'lab', 'exercise', ...SECRET_FENCES];
const REPEATABLE = ['solution', 'wrong'];

export interface Fence {
  readonly kind: string;
  readonly text: string;
  readonly line: number;
  readonly lastLine: number;
  /** What follows the kind on the opening line. */
  readonly argument?: string;
}

export interface Section {
  readonly title: string;
  readonly line: number;
  readonly prose: Block['token'][];
  readonly fences: Fence[];
}

export function fenceOf({ fences }: Section, kind: string): Fence | undefined {
  return fences.find((fence) => fence.kind === kind);
}

function addFence(section: Section, { text, lang = '', raw }: Tokens.Code, line: number, hasSamples: boolean): boolean {
  const [kind, argument] = lang.split(/\s+/);
  if (!FENCES.includes(kind) || (SECRET_FENCES.includes(kind) && !hasSamples)) return false;
  if (fenceOf(section, kind) && !REPEATABLE.includes(kind))
    throw new LessonFault(line, `A step has at most one ${kind} block. Start another with “##”.`);
  if (!/\n *(```+|~~~+)\s*$/.test(raw)) throw new LessonFault(line, `This ${kind} block is never closed.`);
  section.fences.push({ kind, text, line, lastLine: line + raw.trimEnd().split('\n').length - 1, argument });
  return true;
}

function blocksOfLesson(text: string): Block[] {
  if (text.length > MAX_WITH_PICTURES)
    throw new Error('A lesson with its pictures may have at most 1,000,000 characters.');
  if (text.replace(/;base64,[\w+/=]+/g, '').length > MAX_CHARACTERS)
    throw new Error('A lesson may have at most 100,000 characters, beside its pictures.');
  try {
    return blocksOf(text);
  } catch {
    throw new Error('Its lists or quotations are nested too deeply.');
  }
}

/** The first is what stands under the lesson's title. */
export function sectionsOf(text: string): Section[] {
  // In any other lesson, a block called `solution` is part of the text.
  const hasSamples = /^\s*(points|write|mend|refute)\s*:/m.test(text);
  const sections: Section[] = [];
  for (const { token, line } of blocksOfLesson(text)) {
    const section = sections.at(-1);
    if (token.type === 'heading' && token.depth === (section ? 2 : 1)) {
      sections.push({ title: token.text, line, prose: [], fences: [] });
    } else if (!section) {
      throw new LessonFault(line, 'A lesson begins with its title, as in “# Fixpoints”.');
    } else if (token.type !== 'code' || !addFence(section, token, line, hasSamples)) {
      section.prose.push(token);
    }
  }
  return sections;
}

function secretMeantBy(word: string): string | undefined {
  if (/^answers?$/.test(word)) return 'solution';
  return SECRET_FENCES.includes(word) ? word : closest(word, SECRET_FENCES);
}

/** A secret block that is misspelt, indented or within another would count as text, and reach the students. */
export function refuseStraySecrets(text: string, sections: readonly Section[]): void {
  const known = new Set(sections.flatMap(({ fences }) => fences.map(({ line }) => line)));
  for (const [index, row] of text.split(/\r\n?|\n/).entries()) {
    const label = known.has(index + 1) ? '' : (/^[\s>*+-]*(?:```|~~~)(.*)/.exec(row)?.[1] ?? '');
    const meant = (label.toLowerCase().match(/\w+/g) ?? []).map(secretMeantBy).find(Boolean);
    if (meant)
      throw new LessonFault(
        index + 1,
        `Students would see this block. Start its line with \`\`\`${meant}, outside any other block.`,
      );
  }
}

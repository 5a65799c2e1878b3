// The reference is the manual's own pages, cut into sections.

import type { MarkedToken } from 'marked';
import cells from '../../../../docs/reference/cell-language.md?raw';
import netlists from '../../../../docs/reference/netlists.md?raw';
import nusmv from '../../../../docs/reference/nusmv.md?raw';
import operators from '../../../../docs/reference/operators.md?raw';
import smv from '../../../../docs/reference/smv.md?raw';
import smvSyntax from '../../../../docs/reference/smv-syntax.md?raw';
import assignments from '../../../../docs/teaching/assignments.md?raw';
import lessons from '../../../../docs/teaching/writing-lessons.md?raw';
import { blocksOf } from '../../../services/lessons';
import { matches } from '../../widgets/search';

export interface Section {
  readonly page: Page;
  readonly title: string;
  readonly tokens: readonly MarkedToken[];
}

export interface Page {
  readonly file: string;
  readonly label: string;
  readonly text: string;
}

export const PAGES: readonly Page[] = [
  { file: 'operators.md', label: 'Operators', text: operators },
  { file: 'smv-syntax.md', label: 'Writing SMV', text: smvSyntax },
  { file: 'smv.md', label: 'SMV support', text: smv },
  { file: 'nusmv.md', label: 'From NuSMV', text: nusmv },
  { file: 'cell-language.md', label: 'Cell language', text: cells },
  { file: 'netlists.md', label: 'Circuits', text: netlists },
  { file: 'writing-lessons.md', label: 'Lessons', text: lessons },
  { file: 'assignments.md', label: 'Assignments', text: assignments },
];

function sectionsOf(page: Page): Section[] {
  const sections: (Section & { tokens: MarkedToken[] })[] = [];
  for (const { token } of blocksOf(page.text)) {
    if (token.type === 'heading' && token.depth <= 2) sections.push({ page, title: token.text, tokens: [] });
    else sections.at(-1)?.tokens.push(token);
  }
  return sections;
}

export const SECTIONS: readonly Section[] = PAGES.flatMap(sectionsOf);

function narrowed(token: MarkedToken, query: string): MarkedToken[] {
  if (token.type !== 'table') return matches(query, token.raw) ? [token] : [];
  const rows = token.rows.filter((cells) => matches(query, cells.map(({ text }) => text).join(' ')));
  return rows.length > 0 ? [{ ...token, rows }] : [];
}

/** A section whose title matches, whole; and of the others, the paragraphs and the rows of tables that do. */
export function search(query: string): Section[] {
  return SECTIONS.map((section) =>
    matches(query, section.title)
      ? section
      : { ...section, tokens: section.tokens.flatMap((token) => narrowed(token, query)) },
  ).filter(({ tokens }) => tokens.length > 0);
}

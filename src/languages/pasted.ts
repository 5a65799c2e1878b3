// What slides, PDFs and word processors make of plain text.
import type { Edit } from '../model/problem';
import { describeCharacter } from './characters';
import type { ProblemList } from './problem-list';

const SPELLINGS = {
  '!': '¬￢',
  '&': '∧⋀',
  '|': '∨⋁∣',
  '->': '→⇒⟶⟹➔',
  '<->': '↔⇔⟷⟺',
  '!=': '≠',
  '<=': '≤⩽',
  '>=': '≥⩾',
  ':=': '≔',
  '..': '…‥',
  '-': '−',
  '*': '×∗',
  xor: '⊕',
  in: '∈',
  TRUE: '⊤',
  FALSE: '⊥',
};
const PLAIN = new Map(Object.entries(SPELLINGS).flatMap(([plain, odd]) => [...odd].map((each) => [each, plain])));
export const DASH = '[‐‑‒–—―−]';
/** Blanks that are not ASCII's, among them the ones without width. */
export const ODD_BLANK = '[\\u00A0\\u00AD\\u1680\\u2000-\\u200B\\u2028\\u2029\\u202F\\u205F\\u2060\\u3000]';

/** Sticky. A symbol, an arrow drawn with a dash, or a name in curly quotes. */
export const LOOKALIKE = new RegExp(`<?${DASH}>|[${[...PLAIN.keys()].join('')}]|[“”„][^"“”„\\r\\n]*["“”]`, 'y');

/** The plain spelling of a match of `LOOKALIKE`. */
export function plainly(written: string): string {
  if (written.endsWith('>')) return written.startsWith('<') ? '<->' : '->';
  return PLAIN.get(written) ?? `"${written.slice(1, -1)}"`;
}

export function plainBlank(blank: string): string {
  return /[\u00AD\u200B\u2060]/.test(blank) ? '' : ' ';
}

/** One warning for all the `edits` that make `text` plain. Their offsets count from `base`. */
export function warnOfPasted(edits: readonly Edit[], text: string, base: number, problems: ProblemList): void {
  if (edits.length === 0) return;
  const [{ span, text: plain }] = edits;
  const character = /[^ -~]/u.exec(text.slice(span.start - base, span.end - base))?.[0] ?? '';
  const reading = plain.trim() === '' ? 'a blank' : plain.trim();
  const others =
    edits.length > 1
      ? `, and ${edits.length - 1} more pasted ${edits.length > 2 ? 'characters' : 'character'} likewise`
      : '';
  const message = `The character ${describeCharacter(character)} is read as ${reading}${others}. Other tools want plain ASCII.`;
  problems.warn('pasted-text', message, span, { fixes: [{ title: 'Use plain characters throughout', edits }] });
}

/** For a netlist. `prose` matches its comments. */
export function noteOddBlanks(text: string, prose: RegExp, problems: ProblemList): void {
  if (!new RegExp(ODD_BLANK).test(text)) return;
  const edits: Edit[] = [];
  for (const match of text.matchAll(new RegExp(`${prose.source}|(${ODD_BLANK})`, 'gm'))) {
    if (!match[1]) continue;
    const span = { start: match.index, end: match.index + 1 };
    if (/\s/.test(match[1])) edits.push({ span, text: ' ' });
    else {
      const fixes = [{ title: 'Remove it', edits: [{ span, text: '' }] }];
      problems.error('syntax', `There is an invisible character here, ${describeCharacter(match[1])}.`, span, {
        fixes,
      });
    }
  }
  warnOfPasted(edits, text, 0, problems);
}

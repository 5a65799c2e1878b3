// What the rules for mistakes may ask of a text that does not parse.
import { type Edit, insertion, type Span } from '../../../model/problem';
import { SECTIONS, SMV_KEYWORDS } from '../keywords';
import type { Token } from '../lexer';

export interface Mistake {
  /** Mistakes with one message are one error. */
  readonly message: string;
  /** By default, `syntax`. */
  readonly code?: string;
  readonly span: Span;
  /** Absent where the meaning is not clear. */
  readonly fix?: { readonly title: string; readonly edits: readonly Edit[] };
  /** Where the search goes on, as an offset. By default, after `span`. */
  readonly resume?: number;
}

/** Tells whether a mistake starts at a token. What it finds must be something that SMV never allows. */
export type Rule = (at: number, reading: Reading) => Mistake | undefined;

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', case: 'esac' }));
const CLOSING = new Set(CLOSERS.values());
const INFIX_WORDS = new Set('U S V T BU xor xnor mod in union of IN esac'.split(' '));
/** No rule looks further ahead, so that a text full of mistakes is still read in linear time. */
const FARTHEST = 2000;

export const isProperty = (section: string): boolean => section.endsWith('SPEC');
export const isVariables = (section: string): boolean => /^(I|FROZEN)?VAR$/.test(section);

export class Reading {
  /** The section in force. A rule that mends a section's keyword sets it. */
  section = '';
  /** That keyword, if it is written. */
  keyword?: Token;
  /** How many cases are open. */
  cases = 0;
  /** Every name that something declares. */
  readonly declared = new Set<string>();

  constructor(
    readonly tokens: readonly Token[],
    private readonly source: string,
    private readonly base: number,
  ) {
    let [braces, isHeading, isTyped] = [0, false, false];
    for (const [at, { kind, text }] of tokens.entries()) {
      if (SECTIONS.has(text)) [braces, isHeading, isTyped] = [0, text === 'MODULE', isVariables(text)];
      braces += text === '{' ? 1 : text === '}' ? -1 : 0;
      const next = this.text(at + 1);
      const isListed = (isHeading || (isTyped && braces > 0)) && /^[,)}]$/.test(next);
      if (kind === 'name' && (isListed || next === ':=' || (isTyped && next === ':'))) this.declared.add(text);
    }
  }

  token(at: number): Token {
    return this.tokens[Math.max(0, Math.min(at, this.tokens.length - 1))];
  }

  text(at: number): string {
    return at < 0 ? '' : this.token(at).text;
  }

  span(from: number, to: number = from): Span {
    return { start: this.token(from).start, end: this.token(to).end };
  }

  slice({ start, end }: Span): string {
    return this.source.slice(start - this.base, end - this.base);
  }

  /** The offset of `text` from a token on, or the end of the source. */
  find(text: string, at: number): number {
    const index = this.source.indexOf(text, this.token(at).start - this.base);
    return this.base + (index < 0 ? this.source.length : index);
  }

  /** A name that nothing declares, and that may so be a word of another language. */
  word(at: number): string | undefined {
    const { kind, text } = this.token(at);
    return kind === 'name' && !this.declared.has(text) && this.text(at - 1) !== '.' ? text : undefined;
  }

  isSection(at: number): boolean {
    return this.token(at).kind === 'end' || SECTIONS.has(this.text(at));
  }

  startsLine(at: number): boolean {
    return at === 0 || /[\r\n]/.test(this.slice({ start: this.token(at - 1).end, end: this.token(at).start }));
  }

  /** Outside any case: after a ";" or a section's keyword, or on the line after a module's heading. */
  startsStatement(at: number): boolean {
    const follows =
      at === 0 || this.text(at - 1) === ';' || this.isSection(at - 1) || this.token(at - 1) === this.keyword;
    if (this.section === 'MODULE') return this.startsLine(at) && !/^(MODULE|[,(])$/.test(this.text(at - 1));
    return this.cases === 0 && follows;
  }

  endsOperand(at: number): boolean {
    const { kind, text } = this.token(at);
    return at >= 0 && (/^(name|number|word)$/.test(kind) || CLOSING.has(text) || /^(TRUE|FALSE|self|')$/.test(text));
  }

  startsOperand(at: number): boolean {
    const { kind, text } = this.token(at);
    if (kind === 'keyword') return !SECTIONS.has(text) && !INFIX_WORDS.has(text);
    return /^(name|number|word)$/.test(kind) || /^[(!{~]$/.test(text);
  }

  isTemporal(at: number): boolean {
    return SMV_KEYWORDS.temporal.includes(this.text(at));
  }

  /** The first token from `from` on, outside any bracket, that `isEnd`, closes a bracket, or ends the statement. */
  skip(from: number, isEnd: (text: string) => boolean = () => false): number {
    let [at, depth] = [from, 0];
    for (; at < from + FARTHEST && !this.isSection(at); at++) {
      const text = this.text(at);
      if (depth === 0 && (text === ';' || CLOSING.has(text) || isEnd(text))) break;
      depth += CLOSERS.has(text) ? 1 : CLOSING.has(text) ? -1 : 0;
    }
    return at;
  }

  /** The same leftwards: the first token of what ends at `from`. */
  skipBack(from: number, isEnd: (text: string) => boolean): number {
    let [at, depth] = [from, 0];
    for (; at >= 0 && at > from - FARTHEST && !this.isSection(at); at--) {
      const text = this.text(at);
      if (depth === 0 && (text === ';' || text === ':=' || CLOSERS.has(text) || isEnd(text))) break;
      depth += CLOSING.has(text) ? 1 : CLOSERS.has(text) ? -1 : 0;
    }
    return at + 1;
  }

  /** The last token of a name with its members and indices, or of `init(…)` or `next(…)`. */
  endOfTarget(at: number): number {
    if (/^(init|next)$/i.test(this.text(at)) && this.text(at + 1) === '(') return this.skip(at + 2);
    let last = at;
    while (last < at + FARTHEST && /^[.[]$/.test(this.text(last + 1)))
      last = this.text(last + 1) === '.' ? last + 2 : this.skip(last + 2);
    return last;
  }

  /** With blanks where it would otherwise run into a name. */
  replace(from: number, to: number, text: string): Edit {
    const span = this.span(from, to);
    const touches = (offset: number): boolean =>
      offset >= this.base && /[\w$#]/.test(this.slice({ start: offset, end: offset + 1 }));
    const before = /^[\w-]/.test(text) && touches(span.start - 1) ? ' ' : '';
    return { span, text: `${before}${text}${/\w$/.test(text) && touches(span.end) ? ' ' : ''}` };
  }

  before(at: number, text: string): Edit {
    return insertion(this.token(at).start, text);
  }

  after(at: number, text: string): Edit {
    return insertion(this.token(at).end, text);
  }

  /** Tokens that should be `text`. */
  respell(from: number, to: number, text: string, message: string, more: readonly Edit[] = []): Mistake {
    const title = text === '' ? 'Remove it' : `Change to ${text}`;
    return { message, span: this.span(from, to), fix: { title, edits: [...more, this.replace(from, to, text)] } };
  }

  /** What cannot be mended. The rest of its section is not looked at. */
  refuse(at: number, message: string): Mistake {
    let end = at + 1;
    while (!this.isSection(end)) end++;
    return { message, span: this.span(at), resume: this.token(end).start };
  }
}

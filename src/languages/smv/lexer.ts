import { allocate } from '../../model/limits';
import type { Edit, Span } from '../../model/problem';
import { BYTES, LIMITS } from '../limits';
import { DASH, LOOKALIKE, ODD_BLANK, plainBlank, plainly, warnOfPasted } from '../pasted';
import type { ProblemList } from '../problem-list';
import { RESERVED } from './keywords';

export interface Token extends Span {
  /** A `keyword` or `symbol` is told by its text. An `invalid` token is reported when the parser meets it. */
  readonly kind: 'name' | 'number' | 'word' | 'keyword' | 'symbol' | 'invalid' | 'end';
  readonly text: string;
  /** Whether a blank comes before it. Set where the offsets cannot tell, as in a macro's expansion. */
  readonly spaced?: boolean;
  /** On an `end`: the limit that cut the text short. A `Cursor` refuses such tokens. */
  readonly pastLimit?: 'tokens' | 'brackets';
}

/** What differs between the languages that share SMV's expressions. The patterns are sticky. */
export interface Vocabulary {
  readonly name: RegExp;
  readonly symbol: RegExp;
  readonly reserved: ReadonlySet<string>;
}

export const SMV: Vocabulary = {
  name: /[A-Za-z_][\w$#-]*|"[^"\r\n]*"/y,
  symbol: /<->|->|:=|::|\.\.|<<|>>|<=|>=|!=|[-+*/=<>!&|?:;,.()[\]{}]/y,
  reserved: RESERVED,
};
const BLANK = new RegExp(`\\s+|--[^\\r\\n]*|${ODD_BLANK}`, 'y');
const ODD_BLANKS = new RegExp(ODD_BLANK, 'g');
const MAY_BE_PASTED = new RegExp(`${ODD_BLANK}|${DASH}|${LOOKALIKE.source}`);
const DASHES = new RegExp(`(?:${DASH}|-(?=${DASH}))(?:${DASH}|-)*`, 'y');
const TWO_WORDS = /[^\S\r\n]*(\p{L}[\p{L}\d]*)[^\S\r\n]+(\p{L}[\p{L}\d]*)/uy;
const REST_OF_LINE = /[^\r\n]*/y;
const BEFORE_STATEMENT = new Set([';', 'VAR', 'IVAR', 'FROZENVAR', 'ASSIGN', 'DEFINE']);
const PATTERNS: readonly { readonly kind: Token['kind']; readonly pattern: RegExp }[] = [
  { kind: 'word', pattern: /0[us]?[bBoOdDhH]\d*_\w+/y },
  { kind: 'invalid', pattern: /\d+\.\d+|#[^\r\n]*|@\w+/y },
  { kind: 'number', pattern: /\d+/y },
  { kind: 'invalid', pattern: /./suy },
];
const OPENING = new Set(['(', '[', '{', 'case']);
const CLOSING = new Set([')', ']', '}', 'esac']);

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

class Lexer {
  readonly tokens: Token[] = [];
  /** What would make the text plain ASCII, outside its comments. */
  readonly mends: Edit[] = [];
  private at = 0;
  private depth = 0;
  private readonly patterns: typeof PATTERNS;
  private readonly isAscii: boolean;

  constructor(
    private readonly text: string,
    private readonly base: number,
    private readonly vocabulary: Vocabulary,
  ) {
    this.patterns = [
      { kind: 'name', pattern: vocabulary.name },
      { kind: 'symbol', pattern: vocabulary.symbol },
      ...PATTERNS,
    ];
    this.isAscii = !/\P{ASCII}/u.test(text);
    while (this.at < text.length && !this.pastLimit)
      if (!this.blank() && (this.isAscii || !this.pasted())) this.plain();
    const last = this.tokens.at(-1)?.end ?? base;
    const { pastLimit } = this;
    this.tokens.push({ kind: 'end', text: '', start: last, end: last, ...(pastLimit && { pastLimit }) });
  }

  private get pastLimit(): Token['pastLimit'] {
    return this.tokens.length > LIMITS.tokens ? 'tokens' : this.depth > LIMITS.brackets ? 'brackets' : undefined;
  }

  private push(kind: Token['kind'], text: string, end: number): void {
    allocate(BYTES.token);
    this.tokens.push({ kind, text, start: this.base + this.at, end: this.base + end });
    this.at = end;
    if (kind === 'name') return;
    if (OPENING.has(text)) this.depth++;
    else if (CLOSING.has(text) && this.depth > 0) this.depth--;
  }

  private mend(start: number, end: number, text: string): void {
    this.mends.push({ span: { start: this.base + start, end: this.base + end }, text });
  }

  private blank(): boolean {
    const { text, at } = this;
    const first = text[at];
    if (first > ' ' && first <= '~' && first !== '-' && first !== '/') return false;
    if (text.startsWith('/--', at)) {
      const close = text.indexOf('--/', at + 3);
      if (close < 0) this.push('invalid', '/--', at + 3);
      this.at = close < 0 ? text.length : close + 3;
      return true;
    }
    this.at = matchEnd(BLANK, text, at);
    if (!this.isAscii && this.at > at && text[at] !== '-') {
      for (const { 0: blank, index } of text.slice(at, this.at).matchAll(ODD_BLANKS)) {
        this.mend(at + index, at + index + 1, plainBlank(blank));
      }
    }
    return this.at > at;
  }

  private plain(): void {
    for (let i = 0; ; i++) {
      const { kind, pattern } = this.patterns[i];
      const end = matchEnd(pattern, this.text, this.at);
      if (end === this.at) continue;
      const written = this.text.slice(this.at, end);
      this.push(kind === 'name' && this.vocabulary.reserved.has(written) ? 'keyword' : kind, written, end);
      return;
    }
  }

  private pasted(): boolean {
    const { text, at } = this;
    const end = matchEnd(LOOKALIKE, text, at);
    const afterDashes = matchEnd(DASHES, text, at);
    if (afterDashes > at && text[afterDashes] !== '>' && this.startsComment(afterDashes)) {
      this.mend(at, afterDashes, /\w/.test(text[at - 1] ?? '') ? ' --' : '--');
      this.at = matchEnd(REST_OF_LINE, text, at);
      return true;
    }
    if (end === at) return false;
    const plain = plainly(text.slice(at, end));
    const isWord = /^\w/.test(plain);
    // SMV would take a "-" for part of the name before it.
    const before = /[\w$#]/.test(text[at - 1] ?? '') && /^[\w-]/.test(plain) ? ' ' : '';
    this.mend(at, end, `${before}${plain}${isWord && /\w/.test(text[end] ?? '') ? ' ' : ''}`);
    this.push(isWord ? 'keyword' : plain.startsWith('"') ? 'name' : 'symbol', plain, end);
    return true;
  }

  /** A dash may be a minus. It starts a comment only where it cannot be one. */
  private startsComment(after: number): boolean {
    const { text, vocabulary } = this;
    if (after - this.at > 1) return true;
    if (text[this.at] === '−') return false;
    TWO_WORDS.lastIndex = after;
    const words = TWO_WORDS.exec(text);
    if (words && !vocabulary.reserved.has(words[1]) && !vocabulary.reserved.has(words[2])) return true;
    const previous = this.tokens.at(-1);
    return !previous || (this.depth === 0 && BEFORE_STATEMENT.has(previous.text));
  }
}

/** Splits `text` into tokens, the last of kind `end`. Their offsets count from `base`. */
export function tokenize(text: string, base = 0, vocabulary: Vocabulary = SMV): Token[] {
  return new Lexer(text, base, vocabulary).tokens;
}

/** Warns, with a fix, of the pasted characters that `tokenize` reads as plain ones. */
export function notePasted(text: string, base: number, problems: ProblemList, vocabulary: Vocabulary = SMV): void {
  if (!MAY_BE_PASTED.test(text)) return;
  // The body of a directive is SMV too.
  const visible = text.replace(/^([ \t]*)#/gm, '$1 ');
  warnOfPasted(new Lexer(visible, base, vocabulary).mends, text, base, problems);
}

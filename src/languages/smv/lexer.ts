import type { Span } from '../../model/problem';
import { RESERVED } from './keywords';

export interface Token extends Span {
  /** A `keyword` or `symbol` is told by its text. An `invalid` token is reported when the parser meets it. */
  readonly kind: 'name' | 'number' | 'word' | 'keyword' | 'symbol' | 'invalid' | 'end';
  readonly text: string;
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
const BLANK = /[\s\uFEFF]+|--[^\r\n]*/y;
const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['word', /0[us]?[bBoOdDhH]\d*_\w+/y],
  ['invalid', /\d+\.\d+|#[^\r\n]*|@\w+/y],
  ['number', /\d+/y],
  ['invalid', /./suy],
];

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Splits `text` into tokens, the last of kind `end`. Their offsets count from `base`. */
export function tokenize(text: string, base = 0, vocabulary: Vocabulary = SMV): Token[] {
  const tokens: Token[] = [];
  const patterns = [['name', vocabulary.name] as const, ['symbol', vocabulary.symbol] as const, ...PATTERNS];
  let at = 0;
  while (at < text.length) {
    const afterBlank = matchEnd(BLANK, text, at);
    if (afterBlank > at) {
      at = afterBlank;
    } else if (text.startsWith('/--', at)) {
      const close = text.indexOf('--/', at + 3);
      if (close < 0) tokens.push({ kind: 'invalid', text: '/--', start: base + at, end: base + at + 3 });
      at = close < 0 ? text.length : close + 3;
    } else {
      for (const [kind, pattern] of patterns) {
        const end = matchEnd(pattern, text, at);
        if (end === at) continue;
        const written = text.slice(at, end);
        const reserved = kind === 'name' && vocabulary.reserved.has(written);
        tokens.push({ kind: reserved ? 'keyword' : kind, text: written, start: base + at, end: base + end });
        at = end;
        break;
      }
    }
  }
  const last = tokens.at(-1)?.end ?? base;
  tokens.push({ kind: 'end', text: '', start: last, end: last });
  return tokens;
}

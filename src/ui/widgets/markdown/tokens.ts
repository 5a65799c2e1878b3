import { Lexer, type MarkedToken } from 'marked';

export interface Block {
  readonly token: MarkedToken;
  /** Where it starts, from 1. */
  readonly line: number;
}

/** The top-level blocks of a Markdown text. */
export function blocksOf(markdown: string): Block[] {
  const text = markdown.replace(/\r\n?/g, '\n');
  let offset = 0;
  let line = 1;
  const advance = (to: number): void => {
    for (; offset < to; offset++) if (text[offset] === '\n') line++;
  };
  return (Lexer.lex(text) as MarkedToken[]).flatMap((token) => {
    if (token.type === 'space' || token.type === 'def') return [];
    const raw = token.raw.trimEnd();
    // The lexer may rewrite the white space within a block, but not its first line.
    advance(text.indexOf(raw.split('\n')[0], offset));
    const block = { token, line };
    if (text.startsWith(raw, offset)) advance(offset + raw.length);
    return [block];
  });
}

/** The address, if it is one that a text from anyone may link to. */
export function webAddress(href: string): string | undefined {
  return /^https?:\/\//i.test(href) ? href : undefined;
}

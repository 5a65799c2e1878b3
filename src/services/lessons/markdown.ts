import { Lexer, Marked, type MarkedToken } from 'marked';

/** TeX between dollar signs. */
export interface MathToken {
  readonly type: 'math';
  readonly raw: string;
  readonly text: string;
  readonly isDisplayed: boolean;
}

/** As in Pandoc, "$5 and $6" is no formula: the signs must hug it, and no digit may follow. */
const MATH = /^\$\$([^$]{1,2000})\$\$|^\$(?!\s)([^$\n]{1,2000})(?<!\s)\$(?!\d)/;

function readMath(text: string): MathToken | undefined {
  const [raw, displayed, inline] = MATH.exec(text) ?? [];
  return raw ? { type: 'math', raw, text: displayed ?? inline, isDisplayed: displayed !== undefined } : undefined;
}

function lex(text: string): MarkedToken[] {
  const math = {
    name: 'math',
    level: 'inline',
    start: (rest: string) => rest.indexOf('$'),
    tokenizer: readMath,
  } as const;
  return new Lexer(new Marked({ extensions: [math] }).defaults).lex(text) as MarkedToken[];
}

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
  return lex(text).flatMap((token) => {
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

/** The address, if it holds its picture, so that nothing is fetched. Shown as an image, SVG runs no script. */
export function embeddedPicture(href: string): string | undefined {
  return /^data:image\/(png|jpeg|gif|webp|svg\+xml);base64,/.test(href) ? href : undefined;
}

// Text as the C preprocessor splits it. Its names have no "-", so the N of N-1 is a macro, though SMV reads one name.

export interface Piece {
  readonly text: string;
  /** Whether a blank comes before it. */
  readonly spaced: boolean;
  /** A macro's name that stays as it is, as one does that is met inside its own expansion. */
  readonly spent?: boolean;
}

/** A comment that is never closed runs to the end. */
export const SMV_COMMENT = String.raw`\/--[\s\S]*?(?:--\/|(?![\s\S]))|--[^\r\n]*`;
export const COMMENT = String.raw`${SMV_COMMENT}|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|\/\/[^\r\n]*`;
export const WORD = String.raw`[\w$]+|"[^"\r\n]*"`;
/** Sticky. The first group is a blank, a comment or a continuation. */
const PIECE = new RegExp(
  String.raw`(\s+|\\[ \t]*(?:\r\n?|\n)|${COMMENT})|${WORD}|##|&&|\|\||[<>!=]=|<<|>>|[\s\S]`,
  'y',
);

export function isName(text: string): boolean {
  return /^[A-Za-z_]/.test(text);
}

/** Reads pieces from a place in a text. */
export class PieceReader {
  /** Whether an SMV comment has been passed over. */
  sawComment = false;

  /** With `oneLine` it stops at the end of a directive. */
  constructor(
    private readonly text: string,
    public at: number,
    private readonly oneLine = false,
  ) {}

  next(): Piece | undefined {
    for (let spaced = false; ; spaced = true) {
      PIECE.lastIndex = this.at;
      const match = PIECE.exec(this.text);
      if (!match || (this.oneLine && /^\s*[\r\n]/.test(match[0]))) return undefined;
      this.at = PIECE.lastIndex;
      if (!match[1]) return { text: match[0], spaced };
      this.sawComment ||= match[1].startsWith('--');
    }
  }
}

export function spell(pieces: readonly Piece[]): string {
  // Two words stay two, as they do in C.
  const touches = (i: number): boolean => /[\w$]$/.test(pieces[i - 1].text) && /^[\w$]/.test(pieces[i].text);
  const dashes = (i: number): boolean => pieces[i - 1].text === '-' && pieces[i].text === '-';
  return pieces
    .map(({ text, spaced }, i) => (i > 0 && (spaced || touches(i) || dashes(i)) ? ` ${text}` : text))
    .join('');
}

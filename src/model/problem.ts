/** Offsets into the source; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** Something to tell the user about a place in the source. */
export interface Problem {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly message: string;
  readonly span: Span;
  readonly valuation?: Readonly<Record<string, string>>;
  readonly related?: readonly { readonly span: Span; readonly message: string }[];
  readonly fixes?: readonly Fix[];
}

export type ProblemDetails = Pick<Problem, 'valuation' | 'related' | 'fixes'>;

/** Abandons the declaration in which a problem was found. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(code: string, message: string, span: Span, details: ProblemDetails = {}) {
    super(message);
    this.problem = { severity: 'error', code, message, span, ...details };
  }
}

/** The input is not wrong, but larger than we take on. It ends the whole run. */
export class LimitError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly span: Span = { start: 0, end: 0 },
  ) {
    super(message);
  }
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

export function insertion(offset: number, text: string): Edit {
  return { span: { start: offset, end: offset }, text };
}

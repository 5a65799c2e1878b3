// Places and problems as plain data.

/** Lines and columns count from 1, in UTF-16 units; the end is exclusive. */
export interface Location {
  /** Present where the place is not in the model's text, but in a formula given beside it: that formula. */
  readonly formula?: string;
  /** Present where the place is in another file, such as an included one: its name. */
  readonly file?: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly (Location & { readonly text: string })[];
}

export interface Diagnostic extends Location {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly message: string;
  /** Values that trigger an error of meaning, by variable name. */
  readonly valuation?: Valuation;
  readonly related?: readonly (Location & { readonly message: string })[];
  readonly fixes?: readonly QuickFix[];
}

/** Values as SMV writes them, by variable name, in declaration order. */
export type Valuation = Readonly<Record<string, string>>;

export type Status = 'ok' | 'error' | 'limit' | 'internal';

import type { FormulaPart } from '../../../services/explain';

/** A longer equation does not fit a line. */
const MAX_EQUATION = 64;
const MIN_OPERAND = 5;
const LONG_OPERAND = 20;
const LETTERS = ['φ', 'ψ'];

export interface Abbreviation {
  readonly apply: (text: string) => string;
  /** Such as `φ is x = 3`. */
  readonly glossary: readonly string[];
}

/** Gives an operator's operands a letter each, if its equation is too long to take in with them spelled out. */
export function abbreviate(equation: string, operands: readonly Pick<FormulaPart, 'text'>[]): Abbreviation {
  const long = operands.filter(
    ({ text }) => text.length >= (equation.length > MAX_EQUATION ? MIN_OPERAND : LONG_OPERAND),
  );
  const texts = [...new Set(long.map(({ text }) => text))];
  if (texts.length === 0) return { apply: (text) => text, glossary: [] };
  const any = texts
    .toSorted((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|');
  const pattern = new RegExp(`\\((${any})\\)|(?<![\\w.])(${any})(?!\\w)`, 'g');
  return {
    apply: (text) => text.replace(pattern, (_, enclosed, bare) => LETTERS[texts.indexOf(enclosed ?? bare)]),
    glossary: texts.map((text, index) => `${LETTERS[index]} is ${text}`),
  };
}

/** The search in a product is fair `EG TRUE`, whose equation reads better without the `TRUE`s. */
export function withoutTrue(equation: string): string {
  return equation.replaceAll('TRUE ∧ ', '').replace(/E \[TRUE U ([^\]]*)\]/g, 'EF ($1)');
}

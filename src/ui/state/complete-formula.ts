import { askLanguage, draftSource } from './problems';

export interface FormulaCompletions {
  /** A choice replaces the text from here to the cursor. */
  readonly from: number;
  readonly options: { label: string; detail: string }[];
}

/** The names and operators that start with the word before `offset`, in a formula read in the draft's `main`. */
export async function completeFormula(text: string, offset: number): Promise<FormulaCompletions> {
  const answer = await askLanguage((service) => service.completeFormula(draftSource(), text, offset));
  const { from, options } = answer ?? { from: offset, options: [] };
  const word = text.slice(from, offset).toLowerCase();
  const matching = options.filter(({ label }) => label.toLowerCase().startsWith(word));
  return { from, options: matching.map(({ label, detail }) => ({ label, detail })) };
}

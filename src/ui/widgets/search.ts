/** Whether each word of a query starts a word of the text, or, if it is a sign, occurs in it. */
export function matches(query: string, text: string): boolean {
  const fold = (words: string): string => words.toLowerCase().replaceAll('’', "'");
  const folded = fold(text);
  return fold(query)
    .split(/\s+/)
    .every((word) => (/^\w+$/.test(word) ? new RegExp(`\\b${word}`).test(folded) : folded.includes(word)));
}

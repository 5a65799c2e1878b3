import type { Source } from '../document';

/** A text in which `‸` marks the cursor, as the first two arguments of a question. */
export function marked(text: string, options: Source['options'] = {}): [Source, number] {
  return [{ text: text.replace('‸', ''), options }, text.indexOf('‸')];
}

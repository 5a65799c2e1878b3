import { checkpoint } from '../../model/limits';
import { ProblemError, type Span } from '../../model/problem';
import { describeCharacter } from '../characters';

export interface Word extends Span {
  readonly text: string;
}

/**
 * The words of each line that has any. `pattern` is global and matches a word, a line break, a `#` comment, or a
 * backslash with the line break that it hides.
 */
export function* linesOf(text: string, pattern: RegExp): Generator<Word[]> {
  let words: Word[] = [];
  for (const { 0: written, index } of text.matchAll(pattern)) {
    checkpoint();
    if (written === '\n' || written === '\r') {
      if (words.length > 0) yield words;
      words = [];
    } else if (written[0] !== '#' && !(written[0] === '\\' && written.trimEnd() === '\\')) {
      words.push({ text: written, start: index, end: index + written.length });
    }
  }
  if (words.length > 0) yield words;
}

export function spanOf(first: Span, last: Span = first): Span {
  return { start: first.start, end: last.end };
}

/** The error for `line[at]`, which may lie past the line's end. */
export function expected(wanted: string, line: readonly Word[], at: number): ProblemError {
  const word: Word | undefined = line[at];
  const odd = word && /[^ -~]/u.exec(word.text);
  const shown = word && `"${word.text.slice(0, 40)}"${odd ? `, with the character ${describeCharacter(odd[0])}` : ''}`;
  const message = `Expected ${wanted}, but found ${shown ?? 'the end of the line'}.`;
  return new ProblemError('syntax', message, spanOf(word ?? line[line.length - 1]));
}

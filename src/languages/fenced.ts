// A model that was copied from a chat or a web page, with its Markdown fence and perhaps the words round it.
import type { Span } from '../model/problem';
import type { ProblemList } from './problem-list';

const FENCE = /^[ \t]*```.*(?:\r\n?|\n)?/gm;
const MODEL_OR_COMMENT = /^\s*(MODULE|cell)\b|\/--/m;

/** The text with blanks for all that is outside the fence, so that every place in it stays as it is. */
export function withoutFence(text: string, problems: ProblemList): string {
  if (!text.includes('```')) return text;
  const [first, second] = text.matchAll(FENCE);
  if (!first) return text;
  const isOpening = !MODEL_OR_COMMENT.test(text.slice(0, first.index));
  const afterFirst = first.index + first[0].length;
  // Any other may stand in a comment.
  if (!isOpening && text.slice(afterFirst).trim() !== '') return text;
  const [start, end] = isOpening ? [afterFirst, second?.index ?? text.length] : [0, first.index];
  if (isOpening && (text.slice(start, end).trim() === '' || /^\s*(MODULE|\w*SPEC)\b/m.test(text.slice(end))))
    return text;
  const outside: Span[] = [
    { start: 0, end: start },
    { start: end, end: text.length },
  ].filter((span) => span.start < span.end);
  problems.warn(
    'fence',
    'The ``` of Markdown is no part of the model. It is passed over, with all that is outside it.',
    { start: first.index, end: first.index + 3 },
    {
      fixes: [{ title: 'Keep only the model', edits: outside.map((span) => ({ span, text: '' })) }],
    },
  );
  const blank = (part: string): string => part.replace(/[^\r\n]/g, ' ');
  return blank(text.slice(0, start)) + text.slice(start, end) + blank(text.slice(end));
}

// Comments of C, Python, TeX and TLA⁺.
import type { Rule } from './reading';

const BLOCKS = new Map(Object.entries({ '/*': '*/', '(*': '*)' }));
const DIRECTIVE = /^#\s*(define|undef|include|ifn?def|if|elif|else|endif)\b/;
/** Python's `n // 2;`, where a comment would leave the statement unfinished. */
const DIVISION = /^\/\/\s*(\w+|\([^;]*\))\s*(([-+*)]|mod\b)[^;]*)?;/;
const LONGEST_DIVISOR = 200;

export const foreignComment: Rule = (at, reading) => {
  const { start, text } = reading.token(at);
  const two = reading.slice({ start, end: start + 2 });
  const closing = BLOCKS.get(two);
  if (closing) {
    const end = reading.find(closing, at + 2);
    const edits = [
      { span: { start, end: start + 2 }, text: '/--' },
      { span: { start: end, end: end + 2 }, text: '--/' },
    ];
    const message = `A comment is written "/-- … --/", not "${two} … ${closing}".`;
    const isClosed = reading.slice(edits[1].span) === closing;
    return {
      message,
      span: edits[0].span,
      resume: end + 2,
      fix: isClosed ? { title: 'Change to /-- … --/', edits } : undefined,
    };
  }
  const isHash = text[0] === '#' && !DIRECTIVE.test(text) && reading.text(at - 1) !== 'MODULE';
  const isPercent = text === '%' && (reading.startsLine(at) || !reading.endsOperand(at - 1));
  const opening = two === '//' || two === '\\*' ? two : isHash || isPercent ? text[0] : undefined;
  if (!opening) return undefined;
  const resume = Math.min(reading.find('\n', at), reading.find('\r', at));
  const line = reading.slice({ start, end: Math.min(resume, start + LONGEST_DIVISOR) });
  if (reading.endsOperand(at - 1) && !reading.startsLine(at) && DIVISION.test(line)) return undefined;
  const span = { start, end: start + opening.length };
  const isTouching = at > 0 && reading.token(at - 1).end === start;
  return {
    message: `Comments start with "--", not "${opening}".`,
    span,
    resume,
    fix: { title: 'Change to --', edits: [{ span, text: isTouching ? ' --' : '--' }] },
  };
};

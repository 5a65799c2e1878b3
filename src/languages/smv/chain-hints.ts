// Runs of one operator, which SMV groups otherwise than the blackboard does.
import { insertion, type Problem } from '../../model/problem';
import { enclose, quote } from './formula-hints';
import { isParenthesized } from './print-syntax';
import type { Syntax } from './syntax';

/** Anything longer was generated, and quoting its parts would be slow. */
const LONGEST_HINTED = 400;
/** The parts of a longer one go by letters. */
const LONGEST_QUOTED = 70;
const ORDERINGS = ['<', '<=', '>', '>='];

const isBare = (syntax: Syntax, operators: readonly string[]): boolean =>
  syntax.kind === 'binary' && operators.includes(syntax.text) && !isParenthesized(syntax);

/** `0 < n < 3` */
function chainedComparison({ text, span, operands: [left, right] }: Syntax): Problem {
  const middle = quote(left.operands[1]);
  const meant = `${quote(left)} & ${middle} ${text} ${quote(right)}`;
  const edits = [insertion(span.start, '('), insertion(left.span.end, ` & ${middle}`), insertion(span.end, ')')];
  return {
    severity: 'warning',
    code: 'chained-comparison',
    message: `This is read as (${quote(left)}) ${text} ${quote(right)}, which compares a truth value. Did you mean ${meant}?`,
    span,
    fixes: middle.includes('…') ? [] : [{ title: `Change to ${meant}`, edits }],
  };
}

/** `a -> b & c -> d` */
function chainedImplication({ span, operands: [first, rest] }: Syntax): Problem {
  const [middle, last] = rest.operands;
  const parts = isBare(middle, ['&', '|']) ? middle.operands : [];
  const [a, b, c, d] = [first, parts[0] ?? middle, parts.length > 2 ? middle : (parts[1] ?? middle), last].map(
    (part, i) => (span.end - span.start > LONGEST_QUOTED ? 'abcd'[i] : quote(part)),
  );
  const read = `${a} -> (${parts.length === 2 ? `(${b} ${middle.text} ${c})` : parts.length > 2 ? `(${c})` : b} -> ${d})`;
  const keep = { title: `Keep the meaning: ${read}`, edits: enclose(rest.span) };
  const hint = { severity: 'info', code: 'chained-implication', span } as const;
  if (parts.length !== 2)
    return { ...hint, message: `This is read as ${read}. Parentheses would show what is meant.`, fixes: [keep] };
  const meant = `(${a} -> ${b}) ${middle.text} (${c} -> ${d})`;
  const edits = [
    ...enclose({ start: span.start, end: parts[0].outerSpan.end }),
    ...enclose({ start: parts[1].outerSpan.start, end: span.end }),
  ];
  return {
    ...hint,
    message: `This is read as ${read}, since "${middle.text}" binds more tightly than "->". Did you mean ${meant}?`,
    fixes: [{ title: `Change to ${meant}`, edits }, keep],
  };
}

export function chainHint(syntax: Syntax): Problem | undefined {
  const { text, span, operands } = syntax;
  if (span.end - span.start > LONGEST_HINTED) return undefined;
  if (ORDERINGS.includes(text)) return isBare(operands[0], ORDERINGS) ? chainedComparison(syntax) : undefined;
  // Of a longer chain, only the last two arrows are reported.
  const isChain = text === '->' && isBare(operands[1], ['->']) && !isBare(operands[1].operands[1], ['->']);
  return isChain ? chainedImplication(syntax) : undefined;
}

// Expressions that parse, but whose types show that something else was meant.
import type { Expression } from '../../model/expression';
import { type Edit, type Problem, ProblemError } from '../../model/problem';
import { boundsOf } from '../../model/types';
import { formatDomain } from '../../model/variable';
import { enclose, quote } from './formula-hints';
import { isParenthesized } from './print-syntax';
import { isArray } from './symbols';
import type { Syntax } from './syntax';
import type { Operand } from './typing';

const COMPARISONS = new Set(['=', '!=', '<', '>', '<=', '>=', 'in']);

const valueIn = ({ meaning }: Operand): Expression | undefined => (isArray(meaning) ? undefined : meaning);
const between = (left: Syntax, right: Syntax, text: string): Edit => ({
  span: { start: left.outerSpan.end, end: right.outerSpan.start },
  text,
});

function slip(message: string, { span }: Syntax, meant: string, edits: readonly Edit[]): ProblemError {
  return new ProblemError('type', `${message} Write ${meant}.`, span, {
    fixes: [{ title: `Change to ${meant}`, edits }],
  });
}

/** A better error for `syntax`, where `error` was about the type of one of its parts. */
export function explainTypeError(syntax: Syntax, error: unknown): unknown {
  const { kind, text, span, operands } = syntax;
  if (!(error instanceof ProblemError) || error.problem.code !== 'type' || error.problem.fixes || kind !== 'binary')
    return error;
  const isAbout = (part: Syntax): boolean =>
    part.span.start === error.problem.span.start && part.span.end === error.problem.span.end;
  const [left, right] = operands;
  if (COMPARISONS.has(text) && left.text === '!' && !isParenthesized(left) && isAbout(left.operands[0])) {
    const [subject] = left.operands;
    const message = `"!" binds more tightly than "${text}", so this negates ${quote(subject)} alone.`;
    return slip(
      message,
      syntax,
      `!(${quote(subject)} ${text} ${quote(right)})`,
      enclose({ start: subject.outerSpan.start, end: span.end }),
    );
  }
  if ((text === '=' || text === '!=') && (right.kind === 'set' || right.text === '..') && isAbout(right)) {
    const member = `${quote(left)} in ${quote(right)}`;
    const [open, close] = enclose(span);
    const negation = text === '=' ? [] : [{ ...open, text: '!(' }, close];
    return slip(
      `"${text}" compares single values, and "in" asks for one of a set.`,
      syntax,
      text === '=' ? member : `!(${member})`,
      [between(left, right, ' in '), ...negation],
    );
  }
  if (text === 'in' && right.kind === 'array') {
    const { start, end } = right.span;
    return slip('A set stands in braces.', right, `{${right.operands.map(quote).join(', ')}}`, [
      { span: { start, end: start + 1 }, text: '{' },
      { span: { start: end - 1, end }, text: '}' },
    ]);
  }
  const at = operands.findIndex(isAbout);
  const before = operands[at - 1];
  if (text !== '|' || !before || before.text !== '=' || !/^(name|number)$/.test(operands[at].kind)) return error;
  const again = `${quote(before.operands[0])} = `;
  const others = operands.slice(at).filter((operand) => operand.kind === operands[at].kind);
  const edits = others.map(({ span: { start } }) => ({ span: { start, end: start }, text: again }));
  return slip(
    'Each side of "|" is a whole condition.',
    operands[at],
    `${quote(before)} | ${again}${quote(operands[at])}`,
    edits,
  );
}

/** `door = red`, where red belongs to another enumeration. Through a parameter it may suit another instance. */
export function constantOfAnotherType({ text, span }: Syntax, operands: readonly Operand[]): Problem | undefined {
  const [subject, other] = valueIn(operands[0])?.operator === 'constant' ? operands.toReversed() : operands;
  const [name, constant] = [valueIn(subject), valueIn(other)];
  if (name?.operator !== 'variable' || constant?.operator !== 'constant' || typeof constant.value !== 'string')
    return undefined;
  const { variable } = name;
  const isDirect =
    name.span.start === subject.syntax.span.start &&
    other.syntax.text === constant.value &&
    subject.syntax.kind === 'name';
  if (!isDirect || !variable.values || variable.values.includes(constant.value)) return undefined;
  const values = variable.values.length > 8 ? 'its values' : formatDomain(variable);
  const message = `${quote(subject.syntax)} is never ${constant.value}, which is not among ${values}. So this is always ${text === '=' ? 'FALSE' : 'TRUE'}.`;
  return { severity: 'warning', code: 'never-equal', message, span };
}

/** `n + 1 mod 4`, where the remainder of 1 is just 1. */
export function idleModulo({ span }: Syntax, { syntax, meaning }: Operand): Problem | undefined {
  if (syntax.text !== 'mod' || isParenthesized(syntax) || isArray(meaning)) return undefined;
  const [left, divisor] = syntax.operands;
  const [dividend, modulus] = meaning.operands.map(({ type }) => boundsOf(type));
  const isIdle =
    meaning.operator === 'constant'
      ? left.kind === 'number' && BigInt(left.text) === meaning.value
      : dividend && modulus && dividend.min >= 0n && dividend.max < modulus.min;
  if (!isIdle) return undefined;
  return {
    severity: 'warning',
    code: 'mod-precedence',
    message: `"mod" binds more tightly than "+" and "-", so only ${quote(left)} is taken mod ${quote(divisor)}, which changes nothing. Put the sum in parentheses.`,
    span,
    fixes: [{ title: 'Take the whole sum', edits: enclose({ start: span.start, end: left.outerSpan.end }) }],
  };
}

// Telling apart the things that syntax can stand for.
import type { Expression } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { ProblemError, type Span } from '../../model/problem';
import { isArray, type Meaning } from '../smv/symbols';
import type { Name, Syntax } from '../smv/syntax';
import type { Operand } from '../smv/typing';
import { closest } from '../spelling';
import type { Denotation } from './scope';

export function isFormula(value: Denotation): value is { readonly formula: Formula } {
  return 'formula' in value;
}

/** The value of a boolean constant. */
export function truthOf(value: Denotation): boolean | undefined {
  const plain = isFormula(value) ? value.formula.expression : value;
  return plain && 'operator' in plain && plain.operator === 'constant' && typeof plain.value === 'boolean'
    ? plain.value
    : undefined;
}

/** Refuses whatever is no value or array. */
export function asOperand(value: Denotation, syntax: Syntax): Operand {
  if ('operator' in value || 'elements' in value) return { meaning: value, syntax };
  if (!isFormula(value))
    throw new ProblemError('type', 'An instance has no value. Name one of its members.', syntax.span);
  if (value.formula.expression) return { meaning: value.formula.expression, syntax };
  const message = 'This is a temporal formula. It belongs in a property, under temporal and Boolean operators only.';
  throw new ProblemError('misplaced-temporal', message, syntax.span);
}

/** The elements of an array of any dimensions, or the one value. */
export function elementsOf(meaning: Meaning): Expression[] {
  const elements: Expression[] = [];
  const pending = [meaning];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (isArray(part)) for (const element of part.elements.toReversed()) pending.push(element);
    else elements.push(part);
  }
  return elements;
}

/** `what` is the name's role, if it has to be a cell, a type or a member. */
export function notDeclared({ text, span }: Name, candidates: Iterable<string>, what = 'declared'): ProblemError {
  const guess = closest(text, candidates);
  const at: Span = { start: span.end - text.length, end: span.end };
  const fixes = guess ? [{ title: `Change to ${guess}`, edits: [{ span: at, text: guess }] }] : undefined;
  const advice = guess ? ` Did you mean "${guess}"?` : '';
  return new ProblemError('undefined-name', `"${text}" is not ${what}.${advice}`, at, { fixes });
}

// Formulas that are legal, but seldom mean what their author thinks.

import { type Edit, type Fix, insertion, type Problem, type Span } from '../../model/problem';
import { walk } from '../../model/recursion';
import { isParenthesized, printSyntax } from './print-syntax';
import type { Syntax } from './syntax';

const LONGEST_QUOTE = 60;
const ALWAYS = ['AG', 'G'];
const OTHER_PREFIXES = ['AF', 'EF', 'EG', 'F'];
const LOOSER_THAN_AND = ['->', '<->', '?', '|', 'xor', 'xnor'];

function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE / 2)}…${text.slice(-LONGEST_QUOTE / 2)}` : text;
}

export function quote(syntax: Syntax): string {
  return shorten(printSyntax(syntax));
}

export function enclose({ start, end }: Span): Edit[] {
  return [insertion(start, '('), insertion(end, ')')];
}

function isImplication({ kind, text }: Syntax): boolean {
  return kind === 'binary' && text === '->';
}

/** The temporal prefix with which a premise starts, if it has no other and no parentheses show its reach. */
function leadingPrefix(premise: Syntax): Syntax | undefined {
  let part = premise;
  while (part.kind === 'binary' && !isParenthesized(part) && !part.operands.slice(1).some((each) => each.isTemporal))
    part = part.operands[0];
  return part.kind === 'temporal' && part.operands.length === 1 && !isParenthesized(part) ? part : undefined;
}

/** Whether the formula, or one of those that it connects, starts with the operator. */
function leads(operator: string, formula: Syntax): boolean {
  return [...walk([formula], ({ kind, operands }) => (kind === 'binary' ? operands : []))].some(
    ({ text }) => text === operator,
  );
}

function precedenceHint(implication: Syntax, isRoot: boolean): Problem | undefined {
  const [premise, conclusion] = implication.operands;
  const prefix = leadingPrefix(premise);
  if (!prefix || prefix.bounds) return undefined;
  const [operand] = prefix.operands;
  // `G F p -> G F q`, `AG p -> AG q & r` and `G (p -> q) -> F r` are how assumptions are written.
  const isRule = operand.kind === 'binary' && operand.text.endsWith('->');
  const isAssumption = isRule || (conclusion.isTemporal && (operand.isTemporal || leads(prefix.text, conclusion)));
  // `AG p -> EF p` states a law, and `G p -> FALSE` denies.
  const isLaw = conclusion.kind === 'temporal' && printSyntax(conclusion.operands[0]) === printSyntax(operand);
  if (isLaw || conclusion.kind === 'boolean') return undefined;
  const isSuspect = ALWAYS.includes(prefix.text)
    ? !isAssumption
    : isRoot && OTHER_PREFIXES.includes(prefix.text) && !conclusion.isTemporal;
  if (!isSuspect) return undefined;

  const rest = shorten(printSyntax(premise).slice(printSyntax(prefix).length));
  const parsed = `(${quote(prefix)})${rest} -> ${quote(conclusion)}`;
  const meant = `${prefix.text} (${quote(operand)}${rest} -> ${quote(conclusion)})`;
  return {
    severity: 'info',
    code: 'temporal-precedence',
    message: `This is read as ${parsed}, since ${prefix.text} binds more tightly than "->". Did you mean ${meant}?`,
    span: implication.span,
    fixes: [
      { title: `Change to ${meant}`, edits: enclose({ start: operand.outerSpan.start, end: implication.span.end }) },
      { title: `Keep the meaning: ${parsed}`, edits: enclose(prefix.span) },
    ],
  };
}

function conjunctionFix([premise, conclusion]: readonly Syntax[]): Fix[] {
  const arrow = { start: premise.outerSpan.end, end: conclusion.outerSpan.start };
  // A wider gap may hold a comment, which must not be lost.
  if (arrow.end - arrow.start > ' -> '.length) return [];
  const [left, right] = [premise, conclusion].map((side) =>
    LOOSER_THAN_AND.includes(side.text) && !isParenthesized(side)
      ? { text: `(${quote(side)})`, edits: enclose(side.span) }
      : { text: quote(side), edits: [] },
  );
  const edits = [...left.edits, { span: arrow, text: ' & ' }, ...right.edits];
  return [{ title: `Change to EF (${left.text} & ${right.text})`, edits }];
}

function weakImplicationHint({ span, operands: [implication] }: Syntax): Problem {
  const [premise, conclusion] = implication.operands.map(quote);
  const operator = { start: span.start, end: span.start + 'EF'.length };
  return {
    severity: 'info',
    code: 'implication-under-ef',
    message:
      `EF (${premise} -> ${conclusion}) says little: it holds as soon as a state is reachable in which ${premise} ` +
      'is false. Use "&" for "both can happen together", or AG for "whenever".',
    span,
    fixes: [
      ...conjunctionFix(implication.operands),
      { title: `Change to AG (${premise} -> ${conclusion})`, edits: [{ span: operator, text: 'AG' }] },
    ],
  };
}

/** Anything longer was generated, and quoting its parts would be slow. */
const LONGEST_HINTED = 2000;

export function formulaHints(body: Syntax): Problem[] {
  const hints: Problem[] = [];
  for (const part of body.isTemporal ? walk([body]) : []) {
    if (part.span.end - part.span.start > LONGEST_HINTED) continue;
    const isWeak = part.kind === 'temporal' && part.text === 'EF' && !part.bounds && isImplication(part.operands[0]);
    const hint = isWeak
      ? weakImplicationHint(part)
      : part.isTemporal && isImplication(part) && precedenceHint(part, part === body);
    if (hint) hints.push(hint);
  }
  return hints;
}

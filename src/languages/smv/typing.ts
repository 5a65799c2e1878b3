import * as build from '../../model/build';
import { type Expression, isConstant } from '../../model/expression';
import { Interpreter } from '../../model/interpreter';
import { Fault } from '../../model/operators';
import { type Edit, insertion, type Problem, ProblemError, type Span } from '../../model/problem';
import { BOOLEAN, describeType, join, type WordType } from '../../model/types';
import { isArray, type Meaning } from './symbols';
import type { Syntax } from './syntax';

/** An expression with the syntax that it came from. A define's expression lies elsewhere; errors belong here. */
export interface Operand {
  readonly meaning: Meaning;
  readonly syntax: Syntax;
}

export function describe(meaning: Meaning): string {
  if (isArray(meaning)) return 'an array';
  return meaning.isSet ? 'a set' : describeType(meaning.type);
}

function adviceFor(wanted: string, meaning: Meaning): string {
  if (isArray(meaning)) return 'Name one of its elements, as in a[0].';
  if (meaning.isSet) return 'A set goes after "in", or on the right of an assignment.';
  if (wanted === 'a boolean')
    return meaning.operator === 'constant'
      ? `Say which variable has that value, as in x = ${meaning.value}.`
      : 'Compare it with something, by "=" or "<".';
  return /word/.test(wanted) && meaning.type.kind === 'integer'
    ? 'A constant word is written like 0ud8_5, and toint(w) makes a word an integer.'
    : 'Use values of one type.';
}

export function mismatch(wanted: string, { meaning, syntax }: Operand): ProblemError {
  const message = `Expected ${wanted} here, but this is ${describe(meaning)}. ${adviceFor(wanted, meaning)}`;
  return new ProblemError('type', message, syntax.span);
}

function soleKind({ type }: Expression): string | undefined {
  return type.kind === 'symbolic' && type.integers ? undefined : type.kind;
}

function isZeroOrOne({ type }: Expression): boolean {
  return type.kind === 'integer' && type.min >= 0n && type.max <= 1n;
}

/** The places in `syntax` where its values are written. */
function resultsOf(syntax: Syntax): readonly Syntax[] | undefined {
  if (syntax.kind === 'set' || (syntax.kind === 'binary' && syntax.text === 'union')) return syntax.operands;
  if (syntax.kind === 'conditional') return syntax.operands.slice(1);
  return syntax.kind === 'case' ? syntax.operands.filter((_, i) => i % 2 === 1) : undefined;
}

/**
 * Demands types of operands. Before NuSMV 2.5.1 booleans were the integers 0 and 1; where only that reading makes
 * sense it is taken, and noted for one warning with a fix.
 */
export class Typing {
  private readonly oldDialectEdits = new Map<string, Edit[]>();

  /** For formulas over a circuit, whose users have no SMV to keep to: a word may be used as a number, and `w[i]` is a bit. */
  isForCircuit = false;

  private readonly departures: Problem[] = [];

  /** Notes something that is read here in its plain meaning, where NuSMV refuses it or reads it otherwise. */
  depart(message: string, span: Span): void {
    this.departures.push({ severity: 'warning', code: 'nonstandard', message, span });
  }

  /** The warnings since the last call. */
  takeWarnings(): Problem[] {
    const oldDialect = this.oldDialectWarning();
    this.oldDialectEdits.clear();
    return [...(oldDialect ? [oldDialect] : []), ...this.departures.splice(0)];
  }

  /** A single value or a set. */
  values(operand: Operand): Expression {
    if (isArray(operand.meaning)) throw mismatch('a value', operand);
    return operand.meaning;
  }

  scalar(operand: Operand): Expression {
    const expression = this.values(operand);
    if (expression.isSet) throw mismatch('a single value', operand);
    return expression;
  }

  boolean(operand: Operand): Expression {
    this.scalar(operand);
    return this.booleans(operand);
  }

  booleans(operand: Operand): Expression {
    const expression = this.values(operand);
    if (expression.type.kind === 'boolean') return expression;
    if (!isZeroOrOne(expression)) throw mismatch('a boolean', operand);
    this.noteOldDialect(operand.syntax, 'bool');
    return build.convert(expression, BOOLEAN, operand.syntax.span);
  }

  /** Booleans become integers; other types stay. */
  numeric(operand: Operand): Expression {
    const expression = this.values(operand);
    if (expression.type.kind !== 'boolean') return expression;
    this.noteOldDialect(operand.syntax, 'toint');
    return build.toInteger(expression, operand.syntax.span);
  }

  /** An integer or a word. */
  number(operand: Operand): Expression {
    if (this.scalar(operand).type.kind === 'symbolic') throw mismatch('an integer or a word', operand);
    return this.numeric(operand);
  }

  word(operand: Operand): Expression & { readonly type: WordType } {
    const expression = this.scalar(operand);
    if (expression.type.kind !== 'word') throw mismatch('a word', operand);
    return expression as Expression & { readonly type: WordType };
  }

  constantInteger(operand: Operand): bigint {
    const expression = this.scalar(operand);
    if (expression.type.kind !== 'integer' && expression.type.kind !== 'word') throw mismatch('an integer', operand);
    // As in NuSMV, a variable of one value is a constant.
    const { type } = expression;
    if (expression.operator === 'variable' && type.kind === 'integer' && type.min === type.max) return type.min;
    if (!isConstant(expression)) throw notConstant(operand.syntax.span);
    const interpreter = new Interpreter([], new Interpreter([]));
    const value = interpreter.evaluate(expression);
    if (value instanceof Fault) throw new ProblemError(value.code, `${value.message}.`, value.expression.span);
    return value as bigint;
  }

  /** Values or sets that one type covers. */
  alike(operands: readonly Operand[]): Expression[] {
    let expressions = operands.map((operand) => this.values(operand));
    const { kind } = expressions[0].type;
    if (kind !== 'word' && expressions.every(({ type }) => type.kind === kind)) return expressions;
    const booleans = expressions.filter(({ type }) => type.kind === 'boolean').length;
    const integers = expressions.filter(({ type }) => type.kind === 'integer');
    if (booleans > 0 && integers.length > 0 && booleans + integers.length === expressions.length) {
      const asBooleans = integers.every(isZeroOrOne);
      expressions = operands.map((operand) => (asBooleans ? this.booleans(operand) : this.numeric(operand)));
    }
    const isMixed = this.isForCircuit && expressions.some(({ type }) => !join(type, expressions[0].type));
    if (isMixed && expressions.every(({ type }) => type.kind === 'word' || type.kind === 'integer'))
      expressions = expressions.map((each) => (each.type.kind === 'word' ? build.toInteger(each, each.span) : each));
    const stray = expressions.findIndex(({ type }) => !join(type, expressions[0].type));
    if (stray >= 0) throw mismatch(describeType(expressions[0].type), operands[stray]);
    return expressions;
  }

  /** Like `alike`, but an integer is never equal to a symbolic constant, so comparing them is a slip. */
  comparable(operands: readonly Operand[]): Expression[] {
    const expressions = this.alike(operands);
    const a = soleKind(expressions[0]);
    const b = soleKind(expressions[1]);
    if (a && b && a !== b) throw mismatch(describeType(expressions[0].type), operands[1]);
    return expressions;
  }

  private oldDialectWarning(): Problem | undefined {
    const edits = [...this.oldDialectEdits.values()].flat().sort((a, b) => a.span.start - b.span.start);
    if (edits.length === 0) return undefined;
    const places = this.oldDialectEdits.size;
    const where = places === 1 ? 'here' : `here and in ${places - 1} more ${places === 2 ? 'place' : 'places'}`;
    return {
      severity: 'warning',
      code: 'old-dialect',
      message: `Booleans are mixed with the integers 0 and 1, ${where}. NuSMV 2.7 wants FALSE and TRUE.`,
      span: edits[0].span,
      fixes: [{ title: 'Use FALSE and TRUE in the whole file', edits }],
    };
  }

  private noteOldDialect(syntax: Syntax, conversion: 'bool' | 'toint'): void {
    const pending = [syntax];
    for (let part = pending.pop(); part; part = pending.pop()) {
      const results = conversion === 'bool' ? resultsOf(part) : undefined;
      const { span } = part;
      if (results) for (const result of results) pending.push(result);
      else {
        const edits =
          part.kind === 'number'
            ? [{ span, text: Number(part.text) === 0 ? 'FALSE' : 'TRUE' }]
            : [insertion(span.start, `${conversion}(`), insertion(span.end, ')')];
        this.oldDialectEdits.set(`${span.start} ${span.end}`, edits);
      }
    }
  }
}

export function notConstant(span: Span): ProblemError {
  return new ProblemError(
    'not-constant',
    'This must be a constant, but it depends on a variable. Write a number, or a DEFINE of one.',
    span,
  );
}

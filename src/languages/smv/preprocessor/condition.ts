// The integer expressions of #if and #elif.
import { ProblemError, type Span } from '../../../model/problem';
import { complete, descend, type Recursion } from '../../../model/recursion';
import type { Macros } from './macros';
import { isName, type Piece } from './pieces';

/** Undefined after a division by zero, which is an error only where the value is needed. */
type Integer = bigint | undefined;
type Binary = (a: bigint, b: bigint) => bigint | boolean | undefined;

/** Loosest first. */
const LEVELS: readonly Record<string, Binary>[] = [
  { '||': (a, b) => a !== 0n || b !== 0n },
  { '&&': (a, b) => a !== 0n && b !== 0n },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << (b % 64n), '>>': (a, b) => a >> (b % 64n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (b ? a / b : undefined), '%': (a, b) => (b ? a % b : undefined) },
];
const UNARY = new Map<string, (a: bigint) => bigint>([
  ['!', (a) => BigInt(a === 0n)],
  ['~', (a) => ~a],
  ['-', (a) => -a],
  ['+', (a) => a],
]);

function combine(operator: string, level: number, left: Integer, right: Integer): Integer {
  if (left === undefined) return undefined;
  if (operator === (left === 0n ? '&&' : '||')) return BigInt(left !== 0n);
  const value = right === undefined ? undefined : LEVELS[level][operator](left, right);
  return value === undefined ? undefined : BigInt.asIntN(64, BigInt(value));
}

class Evaluator {
  at = 0;

  constructor(
    private readonly words: readonly string[],
    private readonly span: Span,
  ) {}

  unexpected(wanted: string): ProblemError {
    const found = this.at < this.words.length ? `"${this.words[this.at]}"` : 'the end of the line';
    return new ProblemError('syntax', `Expected ${wanted} in this condition, but found ${found}.`, this.span);
  }

  *conditional(): Recursion<Integer> {
    const condition = yield* descend(this.binary(0));
    if (this.words[this.at] !== '?') return condition;
    this.at++;
    const yes = yield* descend(this.conditional());
    this.expect(':');
    const no = yield* descend(this.conditional());
    return condition === undefined ? undefined : condition ? yes : no;
  }

  private expect(word: string): void {
    if (this.words[this.at] !== word) throw this.unexpected(`"${word}"`);
    this.at++;
  }

  private *binary(loosest: number): Recursion<Integer> {
    let left = yield* descend(this.operand());
    for (;;) {
      const operator = this.words[this.at];
      const level = LEVELS.findIndex((operators) => Object.hasOwn(operators, operator));
      if (level < loosest) return left;
      this.at++;
      left = combine(operator, level, left, yield* descend(this.binary(level + 1)));
    }
  }

  private *operand(): Recursion<Integer> {
    const word = this.words[this.at] ?? '';
    const unary = UNARY.get(word);
    const digits = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)l*$/i.exec(word)?.[1];
    if (!unary && !digits && word !== '(' && !isName(word)) throw this.unexpected('a number');
    this.at++;
    if (digits) return BigInt(digits.replace(/^0(?=\d)/, '0o'));
    if (isName(word)) return 0n;
    const value = yield* descend(unary ? this.operand() : this.conditional());
    if (!unary) this.expect(')');
    return unary && value !== undefined ? unary(value) : value;
  }
}

/** Replaces `defined X` and `defined(X)` by 1 or 0. */
function answerDefined(pieces: readonly Piece[], macros: Macros, span: Span): Piece[] {
  const result: Piece[] = [];
  for (let i = 0; i < pieces.length; i++) {
    if (pieces[i].text !== 'defined') {
      result.push(pieces[i]);
      continue;
    }
    const isBracketed = pieces[i + 1]?.text === '(';
    const name = pieces[i + (isBracketed ? 2 : 1)]?.text ?? '';
    i += isBracketed ? 3 : 1;
    if (!isName(name) || (isBracketed && pieces[i]?.text !== ')')) {
      throw new ProblemError('syntax', 'Write defined(NAME).', span);
    }
    result.push({ text: macros.has(name) ? '1' : '0', spaced: true });
  }
  return result;
}

/** As in C, a name that is no macro counts as 0. */
export function conditionHolds(pieces: readonly Piece[], macros: Macros, span: Span): boolean {
  const words = macros.expand(answerDefined(pieces, macros, span), span).map(({ text }) => text);
  const evaluator = new Evaluator(words, span);
  const value = complete(evaluator.conditional());
  if (evaluator.at < words.length) throw evaluator.unexpected('an operator of C, such as == or &&');
  if (value === undefined) throw new ProblemError('division-by-zero', 'This condition divides by zero.', span);
  return value !== 0n;
}

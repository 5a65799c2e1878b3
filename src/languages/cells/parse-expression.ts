import { descend, type Recursion } from '../../model/recursion';
import { BOUND, ExpressionParser, LOOSEST } from '../smv/parse-expression';
import { type Syntax, syntax } from '../smv/syntax';
import { CELL_KEYWORDS } from './keywords';

/** SMV's expressions, with applications, quantifiers and fixpoints. */
export class CellExpressionParser extends ExpressionParser {
  protected override readonly hasFunctions = true;
  /** The reserved words that are names where an operand is due: `xor`, and the `Z` within `mu Z . f`. */
  private readonly freed = ['xor'];

  /** Whether `mu Z .` or `nu Z .` starts here. */
  get atFixpoint(): boolean {
    const { cursor } = this;
    return (cursor.at('mu') || cursor.at('nu')) && cursor.peek(2).text === '.';
  }

  protected override leaf(): Syntax | undefined {
    const { cursor } = this;
    if (cursor.at('sum') && cursor.peek(1).kind === 'name' && cursor.peek(2).text === 'in') return undefined;
    return this.freed.includes(cursor.token.text) ? this.word() : super.leaf();
  }

  protected override *operand(inPath: boolean): Recursion<Syntax> {
    const { cursor } = this;
    const first = cursor.token;
    if (cursor.accept('all') || cursor.accept('some') || cursor.accept('sum')) {
      const index = cursor.name();
      cursor.expect('in');
      const from = yield* descend(this.expression(BOUND));
      cursor.expect('..');
      const to = yield* descend(this.expression(BOUND));
      cursor.expect(':');
      const body = yield* descend(this.expression(LOOSEST, inPath));
      const operands = [syntax('name', index.text, [], index.span), from, to, body];
      return syntax('quantifier', first.text, operands, cursor.since(first));
    }
    if (cursor.at('next')) throw cursor.unexpected('an expression');
    if (!this.atFixpoint) return yield* super.operand(inPath);
    cursor.take();
    if (cursor.token.kind !== 'name' && !CELL_KEYWORDS.temporal.includes(cursor.token.text))
      throw cursor.unexpected('a name');
    const bound = this.word();
    cursor.expect('.');
    this.freed.push(bound.text);
    try {
      const body = yield* descend(this.expression(LOOSEST, inPath));
      return syntax('fixpoint', first.text, [bound, body], cursor.since(first));
    } finally {
      this.freed.pop();
    }
  }

  private word(): Syntax {
    const { text, start, end } = this.cursor.take();
    return syntax('name', text, [], { start, end });
  }
}

// The lab's language: SMV's expressions, with primed names and quantifiers, one statement a line.
import { Cursor } from '../../languages/smv/cursor';
import { type Token, tokenize, type Vocabulary } from '../../languages/smv/lexer';
import { BOUND, ExpressionParser, LOOSEST } from '../../languages/smv/parse-expression';
import { type Name, type Syntax, syntax } from '../../languages/smv/syntax';
import { ProblemError } from '../../model/problem';
import { descend, type Recursion } from '../../model/recursion';

const QUANTIFIERS = new Map(Object.entries({ exists: 'exists', '∃': 'exists', forall: 'forall', '∀': 'forall' }));
const OPENERS = new Set(['(', '!', 'all', 'some', 'TRUE', 'FALSE', ...QUANTIFIERS.keys()]);
const CLOSERS = new Set([')', ']', 'TRUE', 'FALSE']);

const VOCABULARY: Vocabulary = {
  name: /[A-Za-z_]\w*['′’]*/y,
  symbol: /<->|->|:=|\.\.|<=|>=|!=|[-+*/=<>!&|?:;,()[\]∃∀]/y,
  reserved: new Set('TRUE FALSE xor xnor mod in all some exists forall var param'.split(' ')),
};

export type Statement =
  | { readonly kind: 'param'; readonly name: Name; readonly value: Name; readonly range?: readonly [Name, Name] }
  /** `bounds` is nothing for one variable, a vector's width, or its first and last index. */
  | { readonly kind: 'var'; readonly name: Name; readonly bounds: readonly Syntax[] }
  | { readonly kind: 'definition'; readonly name: Name; readonly body: Syntax };

/** A `quantifier` is `all` or `some` as in the cell language, or `exists` or `forall`: its variables, then its body. */
class LabExpressionParser extends ExpressionParser {
  protected override readonly hasFunctions = true;

  protected override *operand(inPath: boolean): Recursion<Syntax> {
    const { cursor } = this;
    const first = cursor.token;
    const quantifier = QUANTIFIERS.get(first.text);
    if (!quantifier && !cursor.at('all') && !cursor.at('some')) return yield* super.operand(inPath);
    cursor.take();
    const operands: Syntax[] = [];
    if (quantifier) {
      do operands.push(yield* descend(this.expression(BOUND)));
      while (cursor.accept(','));
    } else {
      const index = cursor.name();
      cursor.expect('in');
      operands.push(syntax('name', index.text, [], index.span), yield* descend(this.expression(BOUND)));
      cursor.expect('..');
      operands.push(yield* descend(this.expression(BOUND)));
    }
    cursor.expect(':');
    operands.push(yield* descend(this.expression(LOOSEST)));
    return syntax('quantifier', quantifier ?? first.text, operands, cursor.since(first));
  }
}

function isOperand({ kind }: Token): boolean {
  return kind === 'name' || kind === 'number';
}

/** A line goes on from the one before if an operator stands between them. */
function splitStatements(text: string): Token[][] {
  const { tokens } = new Cursor(
    tokenize(text, 0, VOCABULARY).map((token) =>
      token.kind === 'name' ? { ...token, text: token.text.replace(/[′’]/g, "'") } : token,
    ),
  );
  const statements: Token[][] = [[]];
  tokens.slice(0, -1).forEach((token, at) => {
    const before = tokens[at - 1];
    const startsLine = before && text.slice(before.end, token.start).includes('\n');
    const declares = token.text === 'var' || token.text === 'param' || tokens[at + 1].text === ':=';
    const starts =
      startsLine &&
      (declares || ((isOperand(before) || CLOSERS.has(before.text)) && (isOperand(token) || OPENERS.has(token.text))));
    if (starts || token.text === ';') statements.push([]);
    if (token.text !== ';') statements[statements.length - 1].push(token);
  });
  return statements
    .filter(({ length }) => length > 0)
    .map((own) => [...own, { kind: 'end', text: '', start: own[own.length - 1].end, end: own[own.length - 1].end }]);
}

function parseStatement(cursor: Cursor): Statement[] {
  const expressions = new LabExpressionParser(cursor);
  if (cursor.accept('param')) {
    const name = cursor.name();
    cursor.expect('=');
    const value = cursor.integer();
    if (!cursor.accept('in')) return [{ kind: 'param', name, value }];
    const min = cursor.integer();
    cursor.expect('..');
    return [{ kind: 'param', name, value, range: [min, cursor.integer()] }];
  }
  if (cursor.accept('var')) {
    const declared: Statement[] = [];
    do {
      const name = cursor.name();
      const bounds: Syntax[] = [];
      if (cursor.accept('[')) {
        bounds.push(expressions.parse(BOUND));
        if (cursor.accept('..')) bounds.push(expressions.parse(BOUND));
        cursor.expect(']');
      }
      declared.push({ kind: 'var', name, bounds });
    } while (cursor.accept(','));
    return declared;
  }
  const name = cursor.peek(1).text === ':=' ? cursor.name() : undefined;
  cursor.accept(':=');
  const start = cursor.position;
  const body = expressions.parse();
  return [{ kind: 'definition', name: name ?? { text: `(${cursor.textSince(start)})`, span: body.span }, body }];
}

/** Throws `ProblemError`. A formula without a name is named by its own text, in parentheses. */
export function parseLab(text: string): Statement[] {
  return splitStatements(text).flatMap((tokens) => {
    const cursor = new Cursor(tokens);
    const statements = parseStatement(cursor);
    if (cursor.at('..')) throw new ProblemError('syntax', 'A range belongs after "in".', cursor.token);
    if (!cursor.atEnd) throw cursor.unexpected('an operator or the end of the line');
    return statements;
  });
}

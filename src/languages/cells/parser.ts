import { LimitError, ProblemError, type Span } from '../../model/problem';
import type { ProblemList } from '../problem-list';
import { Cursor } from '../smv/cursor';
import type { Token } from '../smv/lexer';
import { BOUND } from '../smv/parse-expression';
import type { Name, Syntax } from '../smv/syntax';
import { CELL_KEYWORDS } from './keywords';
import { CELL_LIMITS } from './limits';
import { CellExpressionParser } from './parse-expression';
import type { AssignmentSyntax, CellType, Formal, IndexedName, Logic, Program, Statement, StatementOf } from './syntax';

const LOGICS = new Map<string, Logic>([
  ['invariant', 'invar'],
  ['ctl', 'ctl'],
  ['ltl', 'ltl'],
  ['mu', 'mu'],
  ['nu', 'mu'],
]);
const STATEMENTS = new Set(CELL_KEYWORDS.statements);
const OUTERMOST = new Set(['param', 'cell']);

/** Statements need no separator. After an error the parser goes on at the next one, so one run reports several. */
export class CellParser {
  private readonly cursor: Cursor;
  private readonly expressions: CellExpressionParser;
  private readonly constants = new Map<string, Span>();
  private depth = 0;

  constructor(
    tokens: readonly Token[],
    private readonly problems: ProblemList,
  ) {
    this.cursor = new Cursor(tokens);
    this.expressions = new CellExpressionParser(this.cursor);
  }

  program(): Program {
    const statements: Statement[] = [];
    while (!this.cursor.atEnd) this.recovering(statements);
    return { statements, constants: this.constants };
  }

  /** A formula by itself. Its logic is undefined where no keyword states it. */
  loneProperty(): { logic?: Logic; label?: IndexedName; body: Syntax } {
    const { cursor } = this;
    const property = LOGICS.has(cursor.token.text) ? this.property() : { body: this.expressions.parse() };
    cursor.accept(';');
    if (!cursor.atEnd) throw cursor.unexpected('the end of the formula');
    return property;
  }

  private recovering(into: Statement[]): void {
    const { cursor } = this;
    if (cursor.accept(';')) return;
    const start = cursor.position;
    const statement = this.problems.attempt(() => this.statement());
    if (statement) {
      into.push(statement);
      return;
    }
    const failure = Math.max(cursor.position, start + 1);
    let open = 0;
    for (cursor.position = start; !cursor.atEnd; cursor.take()) {
      const { text } = cursor.token;
      const resumes = text === 'cell' || (open <= 0 && (STATEMENTS.has(text) || (text === '}' && this.depth > 0)));
      if (resumes && cursor.position >= failure) return;
      if (text === '{') open++;
      else if (text === '}') open--;
    }
  }

  private nested<T>(parse: () => T): T {
    if (this.depth >= CELL_LIMITS.blockDepth)
      throw new LimitError('size-limit', `Blocks nest at most ${CELL_LIMITS.blockDepth} deep.`, this.here());
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  private here(): Span {
    return { start: this.cursor.token.start, end: this.cursor.token.end };
  }

  private block(): Statement[] {
    const { cursor } = this;
    const opening = this.here();
    cursor.expect('{');
    const statements: Statement[] = [];
    this.nested(() => {
      while (!cursor.atEnd && !cursor.at('}') && !cursor.at('cell')) this.recovering(statements);
    });
    if (!cursor.accept('}')) this.problems.error('syntax', 'This "{" is never closed.', opening);
    return statements;
  }

  private statement(): Statement {
    const { cursor, expressions } = this;
    const first = this.here();
    const { text, kind } = cursor.token;
    const spanned = <const T>(fields: T): T & { span: Span } => ({ ...fields, span: cursor.since(first) });
    if (LOGICS.has(text)) return this.property();
    if (kind === 'name') return this.instance();
    if (!STATEMENTS.has(text)) throw cursor.unexpected('a statement');
    if (OUTERMOST.has(text) && this.depth > 0)
      throw new ProblemError('syntax', `A ${text} is declared outside every cell and block.`, first);
    cursor.take();
    switch (text) {
      case 'param': {
        const name = this.defined();
        const value = expressions.parse(BOUND);
        return spanned({ kind: 'param', name, value, domain: cursor.accept('in') ? this.type() : undefined });
      }
      case 'type':
        return spanned({ kind: 'type', name: this.defined(), type: this.type() });
      case 'def': {
        const name = cursor.name();
        const formals = this.cursor.parenthesized(() => cursor.name());
        cursor.expect('=');
        return spanned({ kind: 'def', name, formals, body: expressions.parse() });
      }
      case 'cell': {
        const name = cursor.name();
        return spanned({
          kind: 'cell',
          name,
          formals: this.cursor.parenthesized(() => this.formal()),
          body: this.block(),
        });
      }
      case 'var':
      case 'input': {
        const names = this.cursor.separated(() => this.indexedName());
        cursor.expect(':');
        const type = this.type();
        const initial = cursor.accept('=') ? expressions.parse() : undefined;
        if (initial && text === 'input')
          throw new ProblemError('syntax', 'An input has no initial value.', initial.span);
        return spanned({ kind: 'var', role: text === 'var' ? 'state' : 'input', names, type, initial });
      }
      case 'for': {
        const index = cursor.name();
        cursor.expect('in');
        return spanned({ kind: 'for', index, ...this.range(), body: this.block() });
      }
      case 'if': {
        const condition = expressions.parse();
        const body = this.block();
        const otherwise = !cursor.accept('else')
          ? []
          : cursor.at('if')
            ? [this.nested(() => this.statement())]
            : this.block();
        return spanned({ kind: 'if', condition, body, otherwise });
      }
      case 'init':
      case 'fair':
        return spanned({ kind: text, body: expressions.parse() });
      case 'next':
      case 'gate':
        return spanned({ kind: text, ...this.assignment('=') });
      case 'when': {
        const label = this.label();
        const guard = expressions.parse();
        cursor.expect('do');
        return spanned({ kind: 'when', label, guard, assignments: this.cursor.separated(() => this.assignment(':=')) });
      }
      case 'order':
      case 'part':
        return spanned({ kind: text, items: this.cursor.separated(() => expressions.reference()) });
      default:
        return spanned({ kind: 'hazard_free' });
    }
  }

  private property(): StatementOf<'property'> {
    const { cursor, expressions } = this;
    const first = cursor.token;
    const logic = LOGICS.get(first.text) as Logic;
    if (!expressions.atFixpoint) cursor.take();
    const label = this.label();
    return { kind: 'property', logic, label, body: expressions.parse(), span: cursor.since(first) };
  }

  private instance(): Statement {
    const { cursor } = this;
    const first = cursor.token;
    const label = this.label();
    if (!label && cursor.peek(1).text !== '(') throw cursor.unexpected('a statement');
    const cell = cursor.name();
    const actuals = this.cursor.parenthesized(() => this.expressions.parse());
    return { kind: 'instance', label, cell, actuals, span: cursor.since(first) };
  }

  private defined(): Name {
    const name = this.cursor.name();
    this.cursor.expect('=');
    return name;
  }

  private assignment(sign: string): AssignmentSyntax {
    const target = this.expressions.reference();
    this.cursor.expect(sign);
    return { target, value: this.expressions.parse() };
  }

  /** `name[i] :`, if that is what follows. */
  private label(): IndexedName | undefined {
    const { cursor } = this;
    if (cursor.token.kind !== 'name') return undefined;
    let ahead = 1;
    for (let open = 0; open > 0 || cursor.peek(ahead).text === '['; ahead++) {
      const { text, kind } = cursor.peek(ahead);
      if (kind === 'end' || STATEMENTS.has(text)) return undefined;
      if (text === '[') open++;
      else if (text === ']') open--;
    }
    if (cursor.peek(ahead).text !== ':') return undefined;
    const label = this.indexedName();
    cursor.expect(':');
    return label;
  }

  private indexedName(): IndexedName {
    const { cursor } = this;
    const name = cursor.name();
    const indices: Syntax[] = [];
    while (cursor.accept('[')) {
      indices.push(this.expressions.parse());
      cursor.expect(']');
    }
    return { name, indices };
  }

  private formal(): Formal {
    const { cursor } = this;
    const isOut = cursor.peek(1).kind === 'name' && cursor.accept('out');
    return { isOut, ...this.indexedName(), type: cursor.accept(':') ? this.type() : undefined };
  }

  private type(): CellType {
    const { cursor } = this;
    const first = cursor.token;
    if (cursor.accept('boolean')) return { kind: 'boolean', span: cursor.since(first) };
    if (cursor.accept('{')) {
      const values = this.cursor.separated(() => this.enumerated());
      cursor.expect('}');
      return { kind: 'enumeration', values, span: cursor.since(first) };
    }
    if (cursor.peek(1).text === 'word' && !cursor.accept('signed')) cursor.accept('unsigned');
    if (cursor.accept('word')) {
      cursor.expect('[');
      const width = this.expressions.parse();
      cursor.expect(']');
      return { kind: 'word', signed: first.text === 'signed', width, span: cursor.since(first) };
    }
    if (first.kind === 'keyword' || first.kind === 'end' || cursor.at('}') || cursor.at('='))
      throw cursor.unexpected('a type');
    const from = this.expressions.parse(BOUND);
    if (from.kind === 'name' && !cursor.at('..')) return { kind: 'named', name: from, span: from.span };
    cursor.expect('..');
    return { kind: 'range', from, to: this.expressions.parse(BOUND), span: cursor.since(first) };
  }

  private enumerated(): Name {
    const { cursor } = this;
    if (cursor.token.kind === 'number' || cursor.at('-')) return cursor.integer();
    const span = this.here();
    // An operation may be called xor: where a value is due, the word cannot be the operator.
    const name = cursor.accept('xor') ? { text: 'xor', span } : cursor.name();
    if (!this.constants.has(name.text)) this.constants.set(name.text, name.span);
    return name;
  }

  private range(): { from: Syntax; to: Syntax } {
    const from = this.expressions.parse(BOUND);
    this.cursor.expect('..');
    return { from, to: this.expressions.parse(BOUND) };
  }
}

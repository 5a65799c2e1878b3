import { LimitError, type Span } from '../../model/problem';
import { ProblemList } from '../problem-list';
import { tokenize } from '../smv/lexer';
import type { Name, Syntax } from '../smv/syntax';
import type {
  Indexer,
  NameScope,
  OutlineEntry,
  SymbolDeclaration,
  SymbolIndex,
  SymbolKind,
  SymbolReference,
} from '../symbol-index';
import { CELL_VOCABULARY } from './keywords';
import { CellParser } from './parser';
import type { CellType, IndexedName, Program, Statement } from './syntax';

const LONGEST_DETAIL = 80;

/** Declares the names of a program in one pass, and resolves their uses when all are known. */
class IndexBuilder {
  private readonly scopes: NameScope[] = [];
  private readonly declarations: SymbolDeclaration[] = [];
  private readonly references: SymbolReference[] = [];
  private readonly outline: OutlineEntry[] = [];
  private readonly folds: Span[] = [];
  /** By scope. The branches of an `if` may each declare one name. */
  private readonly names: Map<string, number[]>[] = [];
  private readonly cellScopes = new Map<string, number>();
  private readonly uses: [Syntax | Name, number][] = [];

  constructor(private readonly text: string) {}

  index({ statements, constants }: Program): SymbolIndex {
    this.open('', { start: 0, end: this.text.length });
    for (const cell of statements)
      if (cell.kind === 'cell') this.cellScopes.set(cell.name.text, this.open(cell.name.text, cell.span, 0));
    for (const [text, span] of constants) this.declare({ text, span }, 'constant', '', 0, span);
    const main = this.cellScopes.get('main') ?? 0;
    for (const statement of statements) {
      const scope = 'name' in statement ? 0 : main;
      this.statement(statement, scope, scope);
    }
    for (let use = this.uses.pop(); use; use = this.uses.pop()) this.resolve(...use);
    const { scopes, declarations, outline, folds } = this;
    return {
      scopes,
      declarations,
      references: this.references.sort((a, b) => a.span.start - b.span.start),
      outline,
      folds,
    };
  }

  private open(name: string, span: Span, parent?: number): number {
    this.names.push(new Map());
    return this.scopes.push({ name, span, ...(parent !== undefined && { parent }) }) - 1;
  }

  private quote({ start, end }: Span): string {
    const text = this.text
      .slice(start, Math.min(end, start + 4 * LONGEST_DETAIL))
      .replace(/--.*/g, '')
      .replace(/\s+/g, ' ');
    return text.length > LONGEST_DETAIL ? `${text.slice(0, LONGEST_DETAIL)}…` : text;
  }

  private declare(
    name: Name,
    kind: SymbolKind,
    type: string,
    scope: number,
    extent: Span,
    more: Partial<SymbolDeclaration> = {},
  ): void {
    const index = this.declarations.push({ name: name.text, kind, type, scope, span: name.span, extent, ...more }) - 1;
    const namesakes = this.names[scope].get(name.text) ?? [];
    // Namesakes are renamed together.
    if (namesakes.length > 0 && kind !== 'property')
      this.references.push({ span: name.span, declaration: namesakes[0] });
    if (kind !== 'property') this.names[scope].set(name.text, [...namesakes, index]);
  }

  private list(
    name: Name,
    kind: SymbolKind,
    detail: string,
    scope: number,
    extent: Span,
    more?: Partial<SymbolDeclaration>,
  ): void {
    this.declare(name, kind, detail, scope, extent, more);
    this.outline.push({ name: name.text, kind, detail, span: name.span, extent });
  }

  private use(scope: number, parts: readonly (Syntax | Name | undefined)[]): void {
    for (const part of parts) if (part) this.uses.push([part, scope]);
  }

  private useType(type: CellType | undefined, scope: number): void {
    if (type?.kind === 'named') this.use(scope, [type.name]);
    else if (type?.kind === 'word') this.use(scope, [type.width]);
    else if (type?.kind === 'range') this.use(scope, [type.from, type.to]);
    else if (type?.kind === 'enumeration') this.use(0, type.values);
  }

  private shape({ indices }: IndexedName, type: CellType | undefined, scope: number): string {
    this.use(scope, indices);
    const sizes = indices.map((size) => `[${this.quote(size.span)}]`).join('');
    return [sizes, type ? this.quote(type.span) : ''].join(' ').trim();
  }

  /** `home` is the scope of the cell, and `scope` that of the innermost loop. */
  private statement(statement: Statement, scope: number, home: number): void {
    const { span } = statement;
    if ('body' in statement && !Array.isArray(statement.body) && statement.kind !== 'def')
      this.use(scope, [statement.body as Syntax]);
    if ('label' in statement) this.use(scope, statement.label?.indices ?? []);
    switch (statement.kind) {
      case 'param':
        this.list(
          statement.name,
          'parameter',
          statement.domain ? this.quote(statement.domain.span) : 'boolean',
          scope,
          span,
        );
        this.use(scope, [statement.value]);
        this.useType(statement.domain, scope);
        break;
      case 'type':
        this.list(statement.name, 'type', this.quote(statement.type.span), scope, span);
        this.useType(statement.type, scope);
        break;
      case 'def': {
        const { name, formals, body } = statement;
        const signature = formals.length > 0 ? `${name.text}(${formals.map(({ text }) => text).join(', ')})` : '';
        this.list(name, 'define', signature, scope, span);
        const inner = formals.length > 0 ? this.open('', span, scope) : scope;
        for (const formal of formals) this.declare(formal, 'parameter', '', inner, formal.span);
        this.use(inner, [body]);
        break;
      }
      case 'cell': {
        const { name, formals, body } = statement;
        const inner = this.cellScopes.get(name.text) as number;
        const signature = `${name.text}(${formals.map((formal) => `${formal.isOut ? 'out ' : ''}${formal.name.text}`).join(', ')})`;
        this.list(
          name,
          'module',
          signature,
          0,
          span,
          name.text === 'main' ? { fixed: 'The outermost cell is always called main.' } : {},
        );
        for (const formal of formals) {
          const extent = { start: formal.name.span.start, end: (formal.type ?? formal.name).span.end };
          this.declare(formal.name, 'parameter', this.shape(formal, formal.type, inner), inner, extent);
          this.useType(formal.type, inner);
        }
        this.block(body, span, inner, inner);
        break;
      }
      case 'var':
        for (const each of statement.names) {
          const type = this.shape(each, statement.type, scope);
          const kind = statement.role === 'input' ? 'input' : 'variable';
          this.declare(each.name, kind, type, scope, span);
          const extent = statement.names.length > 1 ? each.name.span : span;
          this.outline.push({ name: each.name.text, kind, detail: type, span: each.name.span, extent });
        }
        this.useType(statement.type, scope);
        this.use(scope, [statement.initial]);
        break;
      case 'instance': {
        const { label, cell, actuals } = statement;
        const members = this.cellScopes.get(cell.text);
        const type = this.quote({ start: cell.span.start, end: span.end });
        if (label)
          this.list(label.name, 'instance', type, home, span, { members: members === undefined ? [] : [members] });
        this.use(0, [cell]);
        this.use(scope, actuals);
        break;
      }
      case 'for': {
        const inner = this.open('', span, scope);
        const range = { start: statement.index.span.start, end: statement.to.outerSpan.end };
        this.declare(
          statement.index,
          'parameter',
          this.quote({ ...range, start: statement.from.outerSpan.start }),
          inner,
          range,
        );
        this.use(scope, [statement.from, statement.to]);
        this.block(statement.body, span, inner, home);
        break;
      }
      case 'if':
        this.use(scope, [statement.condition]);
        this.block([...statement.body, ...statement.otherwise], span, scope, home);
        break;
      case 'next':
      case 'gate':
        this.use(scope, [statement.target, statement.value]);
        break;
      case 'when':
        this.use(scope, [statement.guard, ...statement.assignments.flatMap(({ target, value }) => [target, value])]);
        break;
      case 'property': {
        const { label, body } = statement;
        if (label) this.list(label.name, 'property', this.quote(body.outerSpan), scope, span);
        else
          this.outline.push({
            name: this.quote(body.outerSpan),
            kind: 'property',
            detail: '',
            span: body.span,
            extent: span,
          });
        break;
      }
      case 'hazard_free':
        this.outline.push({ name: 'hazard_free', kind: 'property', detail: '', span, extent: span });
        break;
      case 'order':
      case 'part':
        this.use(scope, statement.items);
        break;
    }
  }

  private block(statements: readonly Statement[], span: Span, scope: number, home: number): void {
    this.folds.push(span);
    for (const statement of statements) this.statement(statement, scope, home);
  }

  private lookUp(name: string, scope: number): readonly number[] {
    for (let at: number | undefined = scope; at !== undefined; at = this.scopes[at].parent) {
      const found = this.names[at].get(name);
      if (found) return found;
    }
    return [];
  }

  private refer({ text, span }: Name, declarations: readonly number[]): readonly number[] {
    const at = { start: span.end - text.length, end: span.end };
    for (const declaration of declarations)
      if (this.declarations[declaration].span.end !== at.end) this.references.push({ span: at, declaration });
    return declarations;
  }

  private resolve(use: Syntax | Name, scope: number): void {
    if (!('kind' in use) || use.kind === 'name') this.refer(use, this.lookUp(use.text, scope));
    else if (use.kind === 'member') this.resolveMembers(use, scope);
    else if (use.kind === 'quantifier' || use.kind === 'fixpoint') {
      const inner = this.open('', use.span, scope);
      this.declare(use.operands[0], 'parameter', '', inner, use.operands[0].span);
      this.use(scope, use.operands.slice(1, -1));
      this.use(inner, use.operands.slice(-1));
    } else this.use(scope, use.operands);
  }

  /** A chain such as `level[k].control.full`. */
  private resolveMembers(last: Syntax, scope: number): void {
    const members: Syntax[] = [];
    let root = last;
    for (; root.kind === 'member' || root.kind === 'index'; root = root.operands[0]) {
      if (root.kind === 'member') members.push(root);
      else this.use(scope, root.operands.slice(1));
    }
    this.use(scope, [root]);
    let owners = root.kind === 'name' ? this.lookUp(root.text, scope) : [];
    for (const member of members.reverse()) {
      const scopes = new Set(owners.flatMap((owner) => this.declarations[owner].members ?? []));
      owners = this.refer(
        member,
        [...scopes].flatMap((each) => this.names[each].get(member.text) ?? []),
      );
    }
  }
}

export const indexCells: Indexer = (text) => {
  let program: Program = { statements: [], constants: new Map() };
  try {
    program = new CellParser(tokenize(text, 0, CELL_VOCABULARY), new ProblemList()).program();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return new IndexBuilder(text).index(program);
};

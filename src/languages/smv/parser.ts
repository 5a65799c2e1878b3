import type { PropertyKind } from '../../model/model';
import { ProblemError, type Span } from '../../model/problem';
import { walk } from '../../model/recursion';
import type { ProblemList } from '../problem-list';
import { Cursor } from './cursor';
import { SECTIONS } from './keywords';
import type { Token } from './lexer';
import { BOUND, ExpressionParser } from './parse-expression';
import type { ConstraintSection, Declaration, DeclarationOf, Module, Name, TypeSyntax } from './syntax';

const ROLES = { VAR: 'state', IVAR: 'input', FROZENVAR: 'frozen' } as const;
const PROPERTY_KINDS = new Map<string, PropertyKind>([
  ['SPEC', 'ctl'],
  ['CTLSPEC', 'ctl'],
  ['LTLSPEC', 'ltl'],
  ['INVARSPEC', 'invar'],
  ['COMPUTE', 'compute'],
  ['PSLSPEC', 'psl'],
]);

/** Modules and their sections. After an error it goes on at the next statement, so one run reports several. */
class Parser {
  private readonly expressions: ExpressionParser;

  constructor(
    private readonly cursor: Cursor,
    private readonly problems: ProblemList,
  ) {
    this.expressions = new ExpressionParser(cursor, (hint) => problems.add(hint));
  }

  modules(): Module[] {
    const { cursor } = this;
    const modules: Module[] = [];
    if (!cursor.at('MODULE')) this.problems.add(cursor.unexpected('"MODULE main"').problem);
    while (!cursor.atEnd && !cursor.at('MODULE')) cursor.take();
    while (!cursor.atEnd) {
      const first = cursor.take();
      const heading = this.whole(() => ({
        name: cursor.name(),
        parameters: this.cursor.parenthesized(() => cursor.name()),
      }));
      const declarations: Declaration[] = [];
      while (!cursor.atEnd && !cursor.at('MODULE')) this.section(declarations);
      if (heading) modules.push({ ...heading, declarations, span: cursor.since(first) });
    }
    return modules;
  }

  looseSections(): Declaration[] {
    const { cursor } = this;
    const declarations: Declaration[] = [];
    while (cursor.atSection && !cursor.atEnd && !cursor.at('MODULE')) this.section(declarations);
    if (!cursor.atEnd) this.problems.add(cursor.unexpected('a section such as CTLSPEC or FAIRNESS').problem);
    return declarations;
  }

  /** A formula by itself. Without a keyword in front it is LTL if it has an LTL operator, and CTL otherwise. */
  loneProperty(): DeclarationOf<'property'> {
    const { cursor } = this;
    const first = cursor.token;
    const stated = PROPERTY_KINDS.get(first.text);
    if (stated) cursor.take();
    const property = this.property(stated ?? 'ctl', first);
    cursor.accept(';');
    if (!cursor.atEnd) throw cursor.unexpected('the end of the formula');
    const parts = property.body && !stated ? [...walk([property.body])] : [];
    const isLtl = parts.some(({ kind, text }) => kind === 'temporal' && text.length === 1);
    return isLtl ? { ...property, propertyKind: 'ltl' } : property;
  }

  private section(into: Declaration[]): void {
    const { cursor } = this;
    const keyword = cursor.take();
    const { text } = keyword;
    if (text === 'VAR' || text === 'IVAR' || text === 'FROZENVAR')
      this.statements(into, () => this.variable(ROLES[text]));
    else if (text === 'DEFINE' || text === 'MDEFINE') this.statements(into, () => this.define(keyword.start));
    else if (text === 'ASSIGN') this.statements(into, () => this.assignment());
    else {
      const declaration = this.whole(() => this.singleDeclaration(text, keyword));
      if (declaration) into.push(declaration);
    }
  }

  /** Parses something that runs up to the next section, and skips there if that fails. */
  private whole<T>(parse: () => T): T | undefined {
    const { cursor } = this;
    const result = this.problems.attempt(() => {
      const parsed = parse();
      cursor.accept(';');
      if (!cursor.atSection) throw cursor.unexpected('a section such as VAR, ASSIGN or SPEC');
      return parsed;
    });
    while (!cursor.atSection) cursor.take();
    return result;
  }

  private statements(into: Declaration[], parse: () => Declaration): void {
    const { cursor } = this;
    while (!cursor.atSection) {
      const start = cursor.position;
      const declaration = this.problems.attempt(parse);
      if (declaration) into.push(declaration);
      if (declaration && cursor.accept(';')) continue;
      if (declaration && (cursor.atSection || this.atStatement())) this.problems.add(cursor.missingSemicolon().problem);
      else {
        if (declaration) this.problems.add(cursor.unexpected('";"').problem);
        this.skipStatement(start);
      }
    }
  }

  private atStatement(): boolean {
    const { cursor } = this;
    const isAssignment = (cursor.at('init') || cursor.at('next')) && cursor.peek(1).text === '(';
    return isAssignment || (cursor.token.kind === 'name' && [':', ':=', '[', '.'].includes(cursor.peek(1).text));
  }

  /** To the first ";" that is not inside a case. */
  private skipStatement(start: number): void {
    const { cursor } = this;
    const failure = cursor.position;
    let openCases = 0;
    for (cursor.position = start; !cursor.atSection; ) {
      const { text } = cursor.take();
      if (text === 'case') openCases++;
      else if (text === 'esac') openCases--;
      else if (text === ';' && openCases <= 0 && cursor.position > failure) return;
    }
  }

  private singleDeclaration(section: string, keyword: Span): Declaration {
    const { cursor, expressions } = this;
    const propertyKind = PROPERTY_KINDS.get(section);
    if (propertyKind) return this.property(propertyKind, keyword);
    if (section === 'FUN')
      throw new ProblemError(
        'unsupported',
        "nuXmv's uninterpreted functions are not supported. A FROZENVAR array can stand for any function on a finite range.",
        cursor.since(keyword),
      );
    if (section === 'ISA') return { kind: 'isa', module: cursor.name(), span: cursor.since(keyword) };
    if (section === 'CONSTANTS') {
      const names = cursor.at(';') ? [] : cursor.separated(() => this.constantName());
      return { kind: 'constants', names, span: cursor.since(keyword) };
    }
    if (section === 'COMPASSION') {
      cursor.expect('(');
      const request = expressions.parse();
      cursor.expect(',');
      const response = expressions.parse();
      cursor.expect(')');
      return { kind: 'compassion', request, response, span: cursor.since(keyword) };
    }
    const start = cursor.position;
    const body = expressions.parse();
    const canonical = (section === 'JUSTICE' ? 'FAIRNESS' : section) as ConstraintSection;
    return { kind: 'constraint', section: canonical, body, text: cursor.textSince(start), span: cursor.since(keyword) };
  }

  private property(propertyKind: PropertyKind, keyword: Span): DeclarationOf<'property'> {
    const { cursor, expressions } = this;
    const stated = cursor.token === keyword ? undefined : { start: keyword.start, end: keyword.end };
    const name = cursor.accept('NAME') ? this.declaredName() : undefined;
    if (name) cursor.expect(':=');
    const start = cursor.position;
    if (propertyKind === 'psl') {
      if (cursor.atSection) throw cursor.unexpected('a PSL formula');
      while (!cursor.atSection) cursor.take();
      const text = cursor.textSince(start).replace(/ ?;$/, '');
      return { kind: 'property', propertyKind, name, text, span: cursor.since(keyword) };
    }
    const body = expressions.parse();
    const text = cursor.textSince(start);
    const context = cursor.accept('IN') ? expressions.reference() : undefined;
    return { kind: 'property', propertyKind, name, body, context, text, keyword: stated, span: cursor.since(keyword) };
  }

  /** Such as `idle`, or `a.b` as a process within an instance is called. */
  private constantName(): Name {
    const { cursor } = this;
    const first = cursor.name();
    let { text } = first;
    while (cursor.accept('.')) text += `.${cursor.name().text}`;
    return { text, span: cursor.since(first.span) };
  }

  /** Such as `x`, `x.y` or `x[-1]`. */
  private declaredName(): Name {
    const { cursor } = this;
    const first = cursor.name();
    let { text } = first;
    for (;;) {
      if (cursor.accept('.')) text += `.${(cursor.token.kind === 'number' ? cursor.integer() : cursor.name()).text}`;
      else if (cursor.accept('[')) text += `[${cursor.integer().text}${cursor.expect(']').text}`;
      else return { text, span: cursor.since(first.span) };
    }
  }

  private variable(role: DeclarationOf<'variable'>['role']): Declaration {
    const { cursor } = this;
    const name = this.declaredName();
    cursor.expect(':');
    const isProcess = cursor.accept('process');
    if (!isProcess && !this.atModuleName())
      return { kind: 'variable', role, name, type: this.type(), span: cursor.since(name.span) };
    const module = cursor.name();
    const actuals = this.cursor.parenthesized(() => this.expressions.parse());
    return { kind: 'instance', name, module, isProcess, actuals, role, span: cursor.since(name.span) };
  }

  private atModuleName(): boolean {
    const after = this.cursor.peek(1);
    return (
      this.cursor.token.kind === 'name' && (after.kind !== 'symbol' ? after.text !== 'mod' : '(;'.includes(after.text))
    );
  }

  private type(): TypeSyntax {
    const { cursor } = this;
    const dimensions = [];
    while (cursor.accept('array')) {
      const first = cursor.previous;
      if (cursor.at('word') || cursor.at('of') || (cursor.at('integer') && cursor.peek(1).text === 'of')) {
        const message =
          "Word arrays and unbounded arrays are nuXmv's, and are not supported. Give a range of indices, as in array 0..15 of boolean.";
        throw new ProblemError('unsupported-type', message, cursor.since(first));
      }
      dimensions.push({ first, ...this.range() });
      cursor.expect('of');
    }
    if (dimensions.length > 0 && (cursor.at('process') || this.atModuleName())) {
      const message = `An array cannot hold "${cursor.token.text}": its elements are booleans, enumerations, ranges or words. Declare each instance by itself.`;
      throw new ProblemError('unsupported-type', message, cursor.since(dimensions[0].first));
    }
    return dimensions.reduceRight<TypeSyntax>(
      (element, { first, from, to }) => ({ kind: 'array', from, to, element, span: cursor.since(first) }),
      this.scalarType(),
    );
  }

  private scalarType(): TypeSyntax {
    const { cursor } = this;
    const first = cursor.token;
    if (cursor.accept('boolean')) return { kind: 'boolean', span: cursor.since(first) };
    if (cursor.accept('{')) {
      const values = this.cursor.separated(() =>
        ['name', 'keyword'].includes(cursor.token.kind) ? cursor.name() : cursor.integer(),
      );
      cursor.expect('}');
      return { kind: 'enumeration', values, span: cursor.since(first) };
    }
    if (cursor.peek(1).text !== '(' && !cursor.accept('signed')) cursor.accept('unsigned');
    if (cursor.accept('word') || cursor.accept('Word')) {
      cursor.expect('[');
      const width = this.expressions.parse();
      cursor.expect(']');
      return { kind: 'word', signed: first.text === 'signed', width, span: cursor.since(first) };
    }
    if (cursor.token !== first) throw cursor.unexpected('"word"');
    if (cursor.at(';') || cursor.atSection) throw cursor.unexpected('a type');
    return { kind: 'range', ...this.range(), span: cursor.since(first) };
  }

  private range(): Pick<Extract<TypeSyntax, { kind: 'range' }>, 'from' | 'to'> {
    const from = this.expressions.parse(BOUND);
    this.cursor.expect('..');
    return { from, to: this.expressions.parse(BOUND) };
  }

  private define(section: number): Declaration {
    const target = this.expressions.reference();
    this.cursor.expect(':=');
    return { kind: 'define', section, target, body: this.expressions.parse(), span: this.cursor.since(target.span) };
  }

  private assignment(): Declaration {
    const { cursor, expressions } = this;
    const first = cursor.token;
    const time = cursor.accept('init') ? 'init' : cursor.accept('next') ? 'next' : 'always';
    if (time !== 'always') cursor.expect('(');
    const target = expressions.reference();
    if (time !== 'always') cursor.expect(')');
    cursor.expect(':=');
    return { kind: 'assignment', time, target, value: expressions.parse(), span: cursor.since(first) };
  }
}

export function parseModules(tokens: readonly Token[], problems: ProblemList): Module[] {
  return new Parser(new Cursor(tokens), problems).modules();
}

/** Parses sections that have no MODULE above them. */
export function parseSections(tokens: readonly Token[], problems: ProblemList): Declaration[] {
  return new Parser(new Cursor(tokens), problems).looseSections();
}

/** Parses a formula given beside the model. */
export function parseProperty(tokens: readonly Token[], problems: ProblemList): DeclarationOf<'property'> | undefined {
  return problems.attempt(() => new Parser(new Cursor(tokens), problems).loneProperty());
}

export function withoutProperties(tokens: readonly Token[]): Token[] {
  let isInProperty = false;
  return tokens.filter(({ kind, text }) => {
    if (kind === 'end' || SECTIONS.has(text)) isInProperty = PROPERTY_KINDS.has(text);
    return !isInProperty;
  });
}

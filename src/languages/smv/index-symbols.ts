import type { Span } from '../../model/problem';
import type { OutlineEntry, SymbolDeclaration, SymbolIndex, SymbolKind, SymbolReference } from '../symbol-index';
import { tokenize } from './lexer';
import { type Path, type Section, Skimmer, type Stretch, VARIABLE_SECTIONS } from './skim';

const PROPERTY_SECTIONS = ['SPEC', 'CTLSPEC', 'LTLSPEC', 'INVARSPEC', 'PSLSPEC', 'COMPUTE'];
const WHOLE_TEXT = 0;

interface Scope {
  readonly name: string;
  span: Span;
  readonly parent?: number;
  readonly includes: number[];
}

/** What is known of a scope while it is indexed. */
interface Names {
  readonly own: Map<string, number>;
  readonly includedBy: number[];
  readonly parameters: number[];
}

type Declared = SymbolDeclaration & { readonly members: number[] };
type Description = Pick<SymbolDeclaration, 'kind' | 'type' | 'extent' | 'fixed'>;

/** A module is indexed once, for all its instances: a parameter has the members of every instance passed for it. */
class SmvIndexer {
  private readonly scopes: Scope[] = [];
  private readonly names: Names[] = [];
  private readonly declarations: Declared[] = [];
  private readonly references: SymbolReference[] = [];
  private readonly outline: OutlineEntry[] = [];
  private readonly folds: Span[] = [];
  private readonly modules = new Map<string, number>();
  /** The positions of the names that need no looking up. */
  private readonly settled = new Set<number>();
  private readonly actuals: { readonly parameter: number; readonly path: Path; readonly scope: number }[] = [];
  /** Declarations such as `left.ack := …`, which wait until it is known what `left` is. */
  private readonly dotted: (() => void)[] = [];

  constructor(
    private readonly skimmer: Skimmer,
    private readonly length: number,
  ) {}

  index(): SymbolIndex {
    const { scopes, declarations, references, outline, folds, skimmer } = this;
    this.addScope('', { start: 0, end: this.length });
    const placed = this.declareModules();
    for (const { section, scope } of placed) this.declareIn(section, scope);
    this.passInstances();
    for (const declare of this.dotted) declare();
    if (this.dotted.length > 0) this.passInstances();
    for (const { section, scope } of placed) this.referIn(section, scope);
    for (const [from, to] of skimmer.partners) {
      if (skimmer.text(from) === 'case') folds.push(this.span({ from, to: to + 1 }));
    }
    return { scopes, declarations, references, outline, folds };
  }

  private span({ from, to }: Stretch): Span {
    const { tokens } = this.skimmer;
    return { start: tokens[from].start, end: tokens[to - 1].end };
  }

  private spanAt(position: number): Span {
    return this.span({ from: position, to: position + 1 });
  }

  private addScope(name: string, span: Span, parent?: number): number {
    this.names.push({ own: new Map(), includedBy: [], parameters: [] });
    return this.scopes.push({ name, span, parent, includes: [] }) - 1;
  }

  /** A name that its table already has is one more use of it, as when two enumerations share a constant. */
  private declare(position: number, scope: number, description: Description, table = this.names[scope].own): number {
    const name = this.skimmer.text(position);
    const span = this.spanAt(position);
    const earlier = table.get(name);
    this.settled.add(position);
    if (earlier !== undefined) {
      this.references.push({ span, declaration: earlier });
      return earlier;
    }
    table.set(name, this.declarations.length);
    return this.declarations.push({ ...description, name, scope, span, members: [] }) - 1;
  }

  private declareModules(): { section: Section; scope: number }[] {
    const { skimmer } = this;
    const groups: Section[][] = [];
    for (const section of skimmer.sections) {
      if (section.keyword === 'MODULE' || groups.length === 0) groups.push([]);
      groups[groups.length - 1].push(section);
    }
    return groups.flatMap((sections, i) => {
      const extent = this.span({ from: sections[0].from, to: sections[sections.length - 1].to });
      const end = groups[i + 1] ? skimmer.tokens[groups[i + 1][0].from].start : this.length;
      const isNamed = sections[0].keyword === 'MODULE' && skimmer.isName(sections[0].from + 1);
      const name = isNamed ? skimmer.text(sections[0].from + 1) : '';
      const scope = this.addScope(name, { start: extent.start, end }, WHOLE_TEXT);
      if (isNamed) this.declareHeading(sections[0], scope, extent);
      this.folds.push(extent);
      return sections.map((section) => ({ section, scope }));
    });
  }

  private declareHeading(heading: Section, scope: number, whole: Span): void {
    const { skimmer } = this;
    const { from, to } = heading;
    const { name } = this.scopes[scope];
    const extent = this.span(heading);
    const fixed = name === 'main' ? 'Checking starts at the module main, so it keeps its name.' : undefined;
    const type = skimmer.quote({ from: from + 1, to });
    const module = this.declare(from + 1, WHOLE_TEXT, { kind: 'module', type, extent, fixed }, this.modules);
    this.declarations[module].members.push(scope);
    const detail = skimmer.quote({ from: from + 2, to });
    this.outline.push({ name, kind: 'module', detail, span: this.spanAt(from + 1), extent: whole });
    for (let at = from + 2; at < to; at++) {
      if (!skimmer.isName(at)) continue;
      this.names[scope].parameters.push(this.declare(at, scope, { kind: 'parameter', type: '', extent }));
    }
  }

  private declareIn(section: Section, scope: number): void {
    const { skimmer } = this;
    const { keyword, from } = section;
    if (keyword !== 'MODULE') this.folds.push(this.span(section));
    if (VARIABLE_SECTIONS.includes(keyword)) {
      for (const statement of skimmer.statements(section, ':')) this.declareVariable(statement, keyword, scope);
    } else if (keyword === 'DEFINE' || keyword === 'MDEFINE') {
      for (const statement of skimmer.statements(section, ':=')) this.declarePath(statement, scope, 'define', '');
    } else if (keyword === 'CONSTANTS') this.declareConstants(section, '', this.span(section));
    else if (keyword === 'ISA') {
      for (const base of this.referToModule(from + 1)) {
        this.scopes[scope].includes.push(base);
        this.names[base].includedBy.push(scope);
      }
    } else if (PROPERTY_SECTIONS.includes(keyword)) this.declareProperty(section, scope);
  }

  /** Returns the module's scope, if there is such a module. */
  private referToModule(position: number): number[] {
    const declaration = this.modules.get(this.skimmer.text(position));
    this.settled.add(position);
    if (declaration === undefined) return [];
    this.references.push({ span: this.spanAt(position), declaration });
    return this.declarations[declaration].members;
  }

  private declareConstants({ from, to }: Stretch, type: string, extent: Span): void {
    for (let at = from; at < to; at++) {
      if (this.skimmer.isName(at)) this.declare(at, WHOLE_TEXT, { kind: 'constant', type, extent });
    }
  }

  private declareVariable(statement: Stretch & { path: Path }, section: string, scope: number): void {
    const { skimmer } = this;
    const { to } = statement;
    const from = statement.path.to + 1;
    const type = skimmer.quote({ from, to });
    const head = skimmer.text(from) === 'process' ? from + 1 : from;
    const isInstance = head < to && skimmer.isName(head) && (head + 1 === to || '(;'.includes(skimmer.text(head + 1)));
    if (!isInstance) {
      this.declarePath(statement, scope, section === 'IVAR' ? 'input' : 'variable', type);
      let open = from;
      while (open < to && skimmer.text(open) !== '{') open++;
      this.declareConstants({ from: open, to: skimmer.partners.get(open) ?? to }, type, this.span(statement));
      return;
    }
    const members = this.referToModule(head);
    this.declarePath(statement, scope, 'instance', type, members);
    if (members.length === 0 || skimmer.text(head + 1) !== '(') return;
    for (const [i, actual] of skimmer.items(head + 1, to).entries()) {
      const path = skimmer.pathAt(actual.from);
      const parameter = this.names[members[0]].parameters[i];
      if (path?.to === actual.to && parameter !== undefined) this.actuals.push({ parameter, path, scope });
    }
  }

  private declarePath(
    statement: Stretch & { path: Path },
    scope: number,
    kind: SymbolKind,
    type: string,
    members: readonly number[] = [],
  ): void {
    const { names, to } = statement.path;
    const extent = this.span(statement);
    const head = { from: statement.from, to };
    this.outline.push({ name: this.skimmer.quote(head), kind, detail: type, span: this.span(head), extent });
    const declare = (): void => {
      let owners = [scope];
      for (const position of names.slice(0, -1)) owners = this.ownersAfter(position, owners, extent);
      for (const owner of owners) {
        const declaration = this.declare(names[names.length - 1], owner, { kind, type, extent });
        this.declarations[declaration].members.push(...members);
      }
    };
    if (names.length > 1) this.dotted.push(declare);
    else if (this.skimmer.isName(names[0])) declare();
  }

  /** The scopes in which `a.b : …` declares `b`. It needs no instance `a`, and then makes up a scope for one. */
  private ownersAfter(position: number, owners: readonly number[], extent: Span): number[] {
    const name = this.skimmer.text(position);
    if (name === 'self') return [...owners];
    const found = this.find(name, owners);
    if (found.length > 0 || owners.length === 0) return this.membersOf(found);
    const record = this.declare(position, owners[0], { kind: 'instance', type: '', extent });
    this.declarations[record].members.push(this.addScope(name, { start: -1, end: -1 }, WHOLE_TEXT));
    return this.declarations[record].members;
  }

  private declareProperty(section: Section, scope: number): void {
    const { skimmer } = this;
    const { keyword, from, to } = section;
    const extent = this.span(section);
    const isNamed = skimmer.text(from + 1) === 'NAME' && skimmer.isName(from + 2);
    // Nothing refers to a property, so its name is in no table.
    if (isNamed) this.declare(from + 2, scope, { kind: 'property', type: keyword, extent }, new Map());
    const name = isNamed ? skimmer.text(from + 2) : skimmer.quote({ from: from + 1, to }, 20) || keyword;
    this.outline.push({
      name,
      kind: 'property',
      detail: keyword,
      span: this.spanAt(isNamed ? from + 2 : from),
      extent,
    });
  }

  private membersOf(declarations: readonly number[]): number[] {
    return [...new Set(declarations.flatMap((declaration) => this.declarations[declaration].members))];
  }

  /** Looks in the scopes and in what they include. */
  private find(name: string, scopes: readonly number[]): number[] {
    const searched = new Set(scopes);
    for (const scope of searched) for (const base of this.scopes[scope].includes) searched.add(base);
    return [...searched].flatMap((scope) => this.names[scope].own.get(name) ?? []);
  }

  /** The text of a module that others include with ISA may use their names too. */
  private hosts(scope: number): number[] {
    const hosts = new Set([scope]);
    for (const host of hosts) for (const outer of this.names[host].includedBy) hosts.add(outer);
    return [...hosts];
  }

  /** Visits the declarations of each name of a path. Returns the scopes of what the whole path stands for. */
  private follow(path: Path, scope: number, visit?: (position: number, found: number[]) => void): number[] {
    let scopes = this.hosts(scope);
    for (const position of path.names) {
      const name = this.skimmer.text(position);
      if (name === 'self') continue;
      let found = this.find(name, scopes);
      if (found.length === 0 && path.names.length === 1) found = this.find(name, [WHOLE_TEXT]);
      visit?.(position, found);
      scopes = this.membersOf(found);
    }
    return scopes;
  }

  private passInstances(): void {
    for (let grew = true; grew; ) {
      grew = false;
      for (const { parameter, path, scope } of this.actuals) {
        const { members } = this.declarations[parameter];
        const added = this.follow(path, scope).filter((member) => !members.includes(member));
        members.push(...added);
        grew ||= added.length > 0;
      }
    }
  }

  private referIn({ from, to, keyword }: Section, scope: number): void {
    const { skimmer } = this;
    const refer = (position: number, found: number[]): void => {
      if (this.settled.has(position)) return;
      for (const declaration of found) this.references.push({ span: this.spanAt(position), declaration });
    };
    // A property that ends in `IN a` is read in the instance `a`.
    let split = PROPERTY_SECTIONS.includes(keyword) ? from : to;
    while (split < to && skimmer.text(split) !== 'IN') split++;
    const context = split < to ? skimmer.pathAt(split + 1) : undefined;
    const inner = context ? this.follow(context, scope) : [scope];
    for (let at = from + 1; at < to; at++) {
      const path = skimmer.pathAt(at);
      if (path) for (const each of at < split ? inner : [scope]) this.follow(path, each, refer);
    }
  }
}

export function indexSmv(text: string): SymbolIndex {
  return new SmvIndexer(new Skimmer(tokenize(text)), text.length).index();
}

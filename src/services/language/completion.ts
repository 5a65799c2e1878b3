import type { SymbolDeclaration, SymbolKind } from '../../languages/symbol-index';
import { OPERATOR_MEANINGS } from './dialect';
import { type Document, isInComment, nameStart } from './document';

export interface Completion {
  readonly label: string;
  readonly kind: SymbolKind | 'keyword' | 'snippet';
  readonly detail: string;
  /** For a snippet: its text, with tab stops as Monaco writes them. */
  readonly snippet?: string;
}

export interface Completions {
  /** Where the word that a choice replaces starts. */
  readonly from: number;
  /** The likeliest first. They are not filtered by the word. */
  readonly options: Completion[];
}

/** Where a completion is asked for. The text is the document's, or a formula beside it. */
interface Place {
  readonly document: Document;
  readonly text: string;
  readonly scope: number;
}

/** The names of the reference that ends at `end`, without its indices: `a`, `b` for `a[i].b`. */
function pathBefore({ text, document }: Place, end: number): string[] {
  const names: string[] = [];
  for (let at = end; ; at--) {
    for (let depth = 0; at > 0 && (depth > 0 || text[at - 1] === ']'); at--)
      depth += text[at - 1] === ']' ? 1 : text[at - 1] === '[' ? -1 : 0;
    const start = nameStart(text, at, document.dialect);
    names.push(text.slice(start, at));
    at = start;
    if (text[at - 1] !== '.' || text[at - 2] === '.') return names.reverse();
  }
}

function resolve({ document, scope }: Place, [first, ...rest]: readonly string[]): SymbolDeclaration[] {
  const named = (name: string, scopes: readonly number[]): SymbolDeclaration[] =>
    document.declaredIn(scopes).filter((each) => each.name === name && !['module', 'property'].includes(each.kind));
  if (first === 'self' && rest.length > 0) return resolve({ document, scope, text: '' }, rest);
  let found = named(first, document.visibleFrom(scope)).slice(0, 1);
  for (const name of rest) found = named(name, document.withIncluded(found.flatMap(({ members = [] }) => members)));
  return found;
}

function membersAfter(place: Place, dot: number): SymbolDeclaration[] {
  const { document, scope } = place;
  const path = pathBefore(place, dot);
  const scopes = path.join() === 'self' ? [scope] : resolve(place, path).flatMap(({ members = [] }) => members);
  return document.declaredIn(document.withIncluded(scopes));
}

/** After `state =` or `next(state) :=`, the names in the type of `state`. */
function expectedValues(place: Place, from: number): Set<string> {
  const before = place.text.slice(Math.max(0, from - 40), from);
  const comparison = /\)?\s*(?:[:!]?=|\sin\s*\{)\s*$/.exec(before);
  const compared = comparison ? resolve(place, pathBefore(place, from - comparison[0].length)) : [];
  const types = compared.map(({ type }) => {
    const [named] = resolve(place, [/\w*$/.exec(type)?.[0] ?? '']);
    return named?.kind === 'type' ? named.type : type;
  });
  return new Set(types.flatMap((type) => (/\bboolean$/.test(type) ? ['TRUE', 'FALSE'] : type.split(/[\s{},]+/))));
}

function offer(declarations: readonly SymbolDeclaration[]): Completion[] {
  const options = new Map<string, Completion>();
  for (const { name, kind, type } of declarations) {
    // A nearer name hides a farther one, but a module may share its name with an instance.
    const key = kind === 'module' ? `${kind} ${name}` : name;
    const detail = kind === 'constant' || kind === 'module' || type === '' ? kind : type;
    if (kind !== 'property' && !options.has(key)) options.set(key, { label: name, kind, detail });
  }
  return [...options.values()];
}

function keyword(label: string): Completion {
  return { label, kind: 'keyword', detail: OPERATOR_MEANINGS.get(label) ?? '' };
}

function completeAt(
  place: Place,
  offset: number,
  general: (visible: SymbolDeclaration[]) => Completion[],
): Completions {
  const { document, text, scope } = place;
  const from = nameStart(text, offset, document.dialect);
  if (isInComment(text, offset) || /\d/.test(text.slice(from, offset).charAt(0))) return { from, options: [] };
  if (text[from - 1] === '.' && text[from - 2] !== '.') return { from, options: offer(membersAfter(place, from - 1)) };
  const expected = expectedValues(place, from);
  const options = general(document.declaredIn(document.visibleFrom(scope)));
  return { from, options: options.toSorted((a, b) => Number(expected.has(b.label)) - Number(expected.has(a.label))) };
}

export function complete(document: Document, offset: number): Completions {
  const { text, dialect } = document;
  const from = nameStart(text, offset, dialect);
  const wordBefore = /(\w+)[ \t]+$/.exec(text.slice(Math.max(0, from - 40), from))?.[1] ?? '';
  if (dialect.introducers.includes(wordBefore)) return { from, options: [] };
  const snippets = dialect.snippets.map(({ label, detail, body }): Completion => {
    return { label, detail, kind: 'snippet', snippet: body.replace(/\[\[(.*?)\]\]/g, (_, stop) => `\${${stop}}`) };
  });
  return completeAt({ document, text, scope: document.scopeAt(offset) }, offset, (visible) => [
    // A name that is being declared is no completion of itself.
    ...offer(visible.filter(({ span, name, kind }) => span.end !== offset && !(kind === 'module' && name === 'main'))),
    ...[...new Set([...dialect.formulaKeywords, ...dialect.reserved])].map(keyword),
    ...snippets,
  ]);
}

/** Completes a formula that is read in the scope of the document's `main`. */
export function completeFormula(document: Document, formula: string, offset: number): Completions {
  const scope = document.index.scopes.findIndex(({ name }) => name === 'main');
  return completeAt({ document, text: formula, scope: Math.max(0, scope) }, offset, (visible) => [
    ...offer(visible.filter(({ kind }) => kind !== 'module' && kind !== 'type')),
    ...document.dialect.formulaKeywords.map(keyword),
  ]);
}

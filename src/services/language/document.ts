import { detectLanguage } from '../../languages/detect';
import type { Language, ReadOptions } from '../../languages/reader';
import type { SymbolDeclaration, SymbolIndex } from '../../languages/symbol-index';
import type { Span } from '../../model/problem';
import { encloses } from '../../model/spans';
import { CELL_DIALECT } from './cell-dialect';
import type { Dialect } from './dialect';
import { SMV_DIALECT } from './smv-dialect';

/** A text, and how to read it. */
export interface Source {
  readonly text: string;
  readonly options: ReadOptions;
}

/** Netlists have colouring and diagnostics only. */
const DIALECTS: Partial<Record<Language, Dialect>> = { smv: SMV_DIALECT, cell: CELL_DIALECT };

export function dialectOf({ text, options }: Source): Dialect | undefined {
  return DIALECTS[options.language ?? detectLanguage(text, options.fileName)];
}

/** A name where it is declared or used. */
export interface Occurrence {
  readonly span: Span;
  readonly declaration: number;
}

/** An indexed text, with the look-ups that all the editor's questions share. */
export class Document {
  readonly index: SymbolIndex;
  /** In the order of the text. */
  readonly occurrences: readonly Occurrence[];

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
  ) {
    this.index = dialect.index(text);
    const declared = this.index.declarations.map(({ span }, declaration) => ({ span, declaration }));
    this.occurrences = [...declared, ...this.index.references].sort((a, b) => a.span.start - b.span.start);
  }

  /** Those of the name that `offset` touches: several if it stands for several declarations. */
  occurrencesAt(offset: number): Occurrence[] {
    const touching = this.occurrences.filter(({ span }) => span.start <= offset && offset <= span.end);
    return touching.filter(({ span }) => span.start === touching[touching.length - 1].span.start);
  }

  declarationsOf(occurrences: readonly Occurrence[]): SymbolDeclaration[] {
    const numbers = new Set(occurrences.map(({ declaration }) => declaration));
    return [...numbers].map((declaration) => this.index.declarations[declaration]);
  }

  /** Every occurrence that must keep the same name as the one at `offset`. */
  namesakes(offset: number): Occurrence[] {
    const start = this.occurrencesAt(offset)[0];
    if (!start) return [];
    const { declarations } = this.index;
    const { name } = declarations[start.declaration];
    const candidates = this.occurrences.filter(({ declaration }) => declarations[declaration].name === name);
    const [linked, places] = [new Set([start.declaration]), new Set<number>()];
    for (let size = 0; size < linked.size + places.size; ) {
      size = linked.size + places.size;
      for (const { span, declaration } of candidates) {
        if (linked.has(declaration)) places.add(span.start);
        else if (places.has(span.start)) linked.add(declaration);
      }
    }
    return candidates.filter(({ declaration }) => linked.has(declaration));
  }

  /** The innermost scope. */
  scopeAt(offset: number): number {
    const { scopes } = this.index;
    let best = 0;
    for (const [i, { span }] of scopes.entries()) {
      const isInner = span.start > scopes[best].span.start || encloses(scopes[best].span, span);
      if (span.start <= offset && offset <= span.end && isInner) best = i;
    }
    return best;
  }

  /** The scopes and those that they include. */
  withIncluded(scopes: readonly number[]): number[] {
    const all = new Set(scopes);
    for (const scope of all) for (const included of this.index.scopes[scope].includes ?? []) all.add(included);
    return [...all];
  }

  /** The scopes whose names can be used in `scope`, nearest first. */
  visibleFrom(scope: number): number[] {
    const chain: number[] = [];
    for (let at: number | undefined = scope; at !== undefined; at = this.index.scopes[at].parent)
      chain.push(...this.withIncluded([at]));
    return chain;
  }

  /** In the order of the scopes. */
  declaredIn(scopes: readonly number[]): SymbolDeclaration[] {
    const rank = new Map(scopes.map((scope, i) => [scope, i]));
    return this.index.declarations
      .filter(({ scope }) => rank.has(scope))
      .sort((a, b) => (rank.get(a.scope) ?? 0) - (rank.get(b.scope) ?? 0));
  }
}

/** One span for each place. */
export function spansOf(occurrences: readonly { readonly span: Span }[]): Span[] {
  return [...new Map(occurrences.map(({ span }) => [span.start, span])).values()];
}

/** Where the name that ends at `end` starts; `end` itself if there is none. */
export function nameStart(text: string, end: number, { nameCharacter }: Dialect): number {
  let start = end;
  while (start > 0 && nameCharacter.test(text[start - 1])) start--;
  while (start < end && !/\w/.test(text[start])) start++;
  return start;
}

export function isInComment(text: string, offset: number): boolean {
  const before = text.slice(0, offset);
  const comments = [...before.matchAll(/\/--[\s\S]*?(?:--\/|$)|(?<!\w)--.*/g)];
  const last = comments.at(-1);
  return last !== undefined && last.index + last[0].length === offset && !/^\/--[\s\S]*--\/$/.test(last[0]);
}

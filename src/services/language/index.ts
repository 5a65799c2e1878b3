// What the editor asks about a text. Places are offsets, except in diagnostics.

import type { ReadOptions } from '../../languages/reader';
import type { OutlineEntry } from '../../languages/symbol-index';
import type { Edit, Span } from '../../model/problem';
import { encloses } from '../../model/spans';
import type { Diagnostic } from '../load';
import * as completion from './completion';
import { Document, dialectOf, type Source, spansOf } from './document';
import * as hovers from './hover';
import { read } from './read';
import * as renaming from './rename';

export { type FittedParameter, fitParameters } from '../../languages/cells/parameters';
export type { Span } from '../../model/problem';
export { netlistInputs } from '../load';
export type { Completion } from './completion';
export type { Source } from './document';
export { quickFixes } from './quick-fixes';

/** The errors and warnings of syntax, names and types. */
export function diagnose(text: string, options: ReadOptions = {}): Diagnostic[] {
  const { problems, sources } = read({ text, options });
  return sources.diagnostics(problems);
}

/** Several questions are asked about each version of a text. */
let latest: Document | undefined;

/** `otherwise` is the answer for a language that has no index. */
function ask<T>(source: Source, otherwise: T, question: (document: Document) => T): T {
  const dialect = dialectOf(source);
  if (!dialect) return otherwise;
  if (latest?.text !== source.text || latest.dialect !== dialect) latest = new Document(source.text, dialect);
  return question(latest);
}

export function complete(source: Source, offset: number): completion.Completions {
  return ask(source, { from: offset, options: [] }, (document) => completion.complete(document, offset));
}

export function completeFormula(source: Source, formula: string, offset: number): completion.Completions {
  const nothing = { from: offset, options: [] };
  return ask(source, nothing, (document) => completion.completeFormula(document, formula, offset));
}

export function hover(source: Source, offset: number): hovers.Hover | undefined {
  return ask(source, undefined, (document) => hovers.hover(document, offset));
}

export function definitions(source: Source, offset: number): Span[] {
  return ask(source, [], (document) => spansOf(document.declarationsOf(document.occurrencesAt(offset))));
}

/** With the declaration. */
export function references(source: Source, offset: number): Span[] {
  return ask(source, [], (document) => spansOf(document.namesakes(offset)));
}

const NO_RENAMING: renaming.Refusal = { refusal: 'Names cannot be renamed in this language.' };

export function renameTarget(source: Source, offset: number): { readonly span: Span } | renaming.Refusal {
  return ask(source, NO_RENAMING, (document) => renaming.renameTarget(document, offset));
}

export function rename(
  source: Source,
  offset: number,
  name: string,
): { readonly edits: readonly Edit[] } | renaming.Refusal {
  return ask(source, NO_RENAMING, (document) => renaming.rename(document, offset, name, source.options));
}

export interface OutlineNode extends OutlineEntry {
  readonly children: OutlineNode[];
}

export function outline(source: Source): OutlineNode[] {
  const entries = ask(source, [], ({ index }) => index.outline);
  const roots: OutlineNode[] = [];
  const open: OutlineNode[] = [];
  for (const entry of entries.toSorted((a, b) => a.extent.start - b.extent.start || b.extent.end - a.extent.end)) {
    while (open.length > 0 && !encloses(open[open.length - 1].extent, entry.extent)) open.pop();
    const node = { ...entry, children: [] };
    (open.at(-1)?.children ?? roots).push(node);
    open.push(node);
  }
  return roots;
}

export function folds(source: Source): readonly Span[] {
  return ask(source, [], ({ index }) => index.folds);
}

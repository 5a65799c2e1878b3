import type { ReadOptions } from '../../languages/reader';
import type { SymbolDeclaration } from '../../languages/symbol-index';
import type { Edit, Span } from '../../model/problem';
import { applyEdits } from '../../model/spans';
import { Document, isInComment, nameStart, spansOf } from './document';
import { read } from './read';

export interface Refusal {
  readonly refusal: string;
}

/** The name at `offset`, if it can be renamed. */
export function renameTarget(document: Document, offset: number): { readonly span: Span } | Refusal {
  const [occurrence] = document.occurrencesAt(offset);
  if (!occurrence) return { refusal: 'Only a name that this text declares can be renamed.' };
  const fixed = document.declarationsOf(document.namesakes(offset)).find((each) => each.fixed)?.fixed;
  return fixed ? { refusal: fixed } : { span: occurrence.span };
}

/** Modules and properties have names apart from the rest. */
function spaceOf({ kind }: SymbolDeclaration): string {
  return kind === 'module' || kind === 'property' ? kind : 'value';
}

function rivalOf(document: Document, renamed: SymbolDeclaration, name: string): SymbolDeclaration | undefined {
  const sees = (a: SymbolDeclaration, b: SymbolDeclaration): boolean => document.visibleFrom(a.scope).includes(b.scope);
  return document.index.declarations.find(
    (other) =>
      other.name === name && spaceOf(other) === spaceOf(renamed) && (sees(renamed, other) || sees(other, renamed)),
  );
}

/** Which declaration each name stands for. A rename must leave this as it is. */
function bindings({ occurrences }: Document): string {
  return occurrences.map(({ declaration }) => declaration).join();
}

/** Whether `name` stands somewhere that the index says nothing about, such as in a statement that cannot be read. */
function hasUnknownUse({ text, dialect, occurrences }: Document, name: string): boolean {
  const known = new Set(occurrences.map(({ span }) => span.start));
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const end = at + name.length;
    const isWhole = !dialect.nameCharacter.test(text.charAt(end)) && nameStart(text, end, dialect) === at;
    if (isWhole && !known.has(at) && !isInComment(text, at)) return true;
  }
  return false;
}

export function rename(
  document: Document,
  offset: number,
  name: string,
  options: ReadOptions,
): { readonly edits: readonly Edit[] } | Refusal {
  const { text, dialect } = document;
  const target = renameTarget(document, offset);
  if ('refusal' in target) return target;
  if (name === text.slice(target.span.start, target.span.end)) return { edits: [] };
  if (!/^[A-Za-z_]/.test(name) || nameStart(name, name.length, dialect) > 0) {
    return { refusal: `"${name}" is not a name. Start with a letter, and go on with letters, digits and "_".` };
  }
  if (dialect.reserved.has(name)) return { refusal: `"${name}" is a reserved word.` };

  const namesakes = document.namesakes(offset);
  const [rival] = document.declarationsOf(namesakes).flatMap((renamed) => rivalOf(document, renamed, name) ?? []);
  if (rival) {
    const line = text.slice(0, rival.span.start).split('\n').length;
    return { refusal: `"${name}" is taken by the ${rival.kind} on line ${line}.` };
  }

  // Trying it out catches what the index cannot know: built-in names, macros and included files.
  const edits = spansOf(namesakes).map((span) => ({ span, text: name }));
  const renamed = applyEdits(text, edits);
  if (bindings(new Document(renamed, dialect)) !== bindings(document)) {
    return { refusal: `"${name}" is in use, and would then stand for something else.` };
  }
  const [before, after] = [text, renamed].map((each) => read({ text: each, options }).errors);
  if (before.length > 0 && hasUnknownUse(document, text.slice(target.span.start, target.span.end))) {
    return { refusal: 'Mend the errors first: they hide a place where this name may be used.' };
  }
  return after.length > before.length ? { refusal: `That would bring an error. ${after[0].message}` } : { edits };
}

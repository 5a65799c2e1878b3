// What a front end tells the editor about a text, as plain data. Completion, hover, navigation, rename, the outline
// and folding work from this alone. All spans are in the main text.

import type { Span } from '../model/problem';

export type SymbolKind =
  /** A module or a cell. */
  | 'module'
  | 'instance'
  | 'variable'
  | 'input'
  | 'define'
  /** Of a module, a define or the model; also a bound name, such as a loop's index. */
  | 'parameter'
  /** A value of an enumeration. */
  | 'constant'
  | 'type'
  | 'property';

/** A stretch of text with names of its own. A name is looked up in the innermost scope, and then in its parents. */
export interface NameScope {
  /** Such as the module's name. Empty for the whole text, and for a loop or quantifier. */
  readonly name: string;
  /** Completion offers the scope's names anywhere from `start` to `end`, both included. */
  readonly span: Span;
  /** An index into `scopes`. Only scope 0, the whole text, has none. */
  readonly parent?: number;
  /** Scopes whose declarations count as this one's own, as by ISA. */
  readonly includes?: readonly number[];
}

export interface SymbolDeclaration {
  readonly name: string;
  readonly kind: SymbolKind;
  /** Its type or signature, on one line: `0..3`, `counter(a, b)`. May be empty. */
  readonly type: string;
  /** The container: an index into `scopes`. */
  readonly scope: number;
  /** The name itself. */
  readonly span: Span;
  /** The whole declaration, which a hover quotes. */
  readonly extent: Span;
  /** The scopes whose names may follow this one and a dot: for an instance, its module's. */
  readonly members?: readonly number[];
  /** Why it cannot be renamed, as a sentence. */
  readonly fixed?: string;
}

/** A use of a name. One that stands for several declarations is recorded once for each, and renamed with them all. */
export interface SymbolReference {
  /** The name alone: the `b` of `a.b`. */
  readonly span: Span;
  /** An index into `declarations`. */
  readonly declaration: number;
}

/** Entries nest by their extents. */
export interface OutlineEntry {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail: string;
  /** Where choosing it puts the cursor. */
  readonly span: Span;
  readonly extent: Span;
}

export interface SymbolIndex {
  /** The first is the whole text. A formula beside the model is read in the one named `main`. */
  readonly scopes: readonly NameScope[];
  readonly declarations: readonly SymbolDeclaration[];
  readonly references: readonly SymbolReference[];
  readonly outline: readonly OutlineEntry[];
  /** What can be folded away, from its first token to its last. */
  readonly folds: readonly Span[];
}

/** Indexes as much as can be read of a text, which usually has errors while it is typed. It does not throw. */
export type Indexer = (text: string) => SymbolIndex;

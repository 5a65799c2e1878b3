import type { Expression } from '../../model/expression';
import type { Instance } from '../../model/model';
import { ProblemError, type Span } from '../../model/problem';
import type { Variable } from '../../model/variable';
import type { Declaration, Syntax } from './syntax';

export interface ArrayValue {
  readonly first: bigint;
  readonly elements: readonly Meaning[];
}

/** What a piece of syntax stands for. Arrays exist only here: the model has their elements. */
export type Meaning = Expression | ArrayValue;

export function isArray(meaning: Meaning): meaning is ArrayValue {
  return 'elements' in meaning;
}

/** An instance of a module, in which names are looked up. */
export interface Scope extends Instance {
  readonly parent?: Scope;
  /** The path of the process whose steps its `next` assignments belong to; empty for `main`. */
  readonly process: string;
  /** The module's declarations, with each ISA replaced by what it brings in. */
  readonly declarations: readonly Declaration[];
}

/** A define or a parameter: syntax that is elaborated once, when it is first needed. */
export interface Macro {
  readonly kind: 'define' | 'parameter';
  readonly name: string;
  readonly body: Syntax;
  readonly scope: Scope;
  readonly span: Span;
  result?: Meaning | ProblemError;
}

export type Entity =
  | Macro
  | { readonly kind: 'variable'; readonly variable: Variable; readonly span: Span }
  /** An array of variables, or a process's `running`. */
  | { readonly kind: 'value'; readonly meaning: Meaning; readonly span: Span }
  | { readonly kind: 'instance'; readonly scope: Scope; readonly span: Span }
  /** A variable whose type is not known yet, or was in error. */
  | { readonly kind: 'untyped'; readonly span: Span; failure?: ProblemError };

export function qualify(path: string, name: string): string {
  return path === '' ? name : `${path}.${name}`;
}

/** Everything that has a name, by its full name. Symbolic constants are global and have their own space. */
export class SymbolTable {
  readonly entities = new Map<string, Entity>();
  readonly constants = new Map<string, Span>();
  /** The most indices in a row at the end of a declared name, such as 2 for `a[0][1]`. */
  mostIndices = 0;

  declare(name: string, entity: Entity): void {
    const earlier = this.entities.get(name);
    if (earlier) {
      const [first, second] = [earlier.span, entity.span].sort((a, b) => a.start - b.start);
      const related = [{ span: first, message: 'The other declaration.' }];
      throw new ProblemError('duplicate-declaration', `"${name}" is declared twice. Rename or remove one.`, second, {
        related,
      });
    }
    this.entities.set(name, entity);
    let indices = 0;
    for (let end = name.length; name[end - 1] === ']'; end = name.lastIndexOf('[', end - 1)) indices++;
    this.mostIndices = Math.max(this.mostIndices, indices);
  }
}

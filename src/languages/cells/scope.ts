import type { Formula } from '../../model/formula';
import type { Instance } from '../../model/model';
import { ProblemError, type Span } from '../../model/problem';
import type { Variable } from '../../model/variable';
import type { Meaning } from '../smv/symbols';
import type { Name, Syntax } from '../smv/syntax';
import type { StatementOf } from './syntax';

/** One instance, or those of a family such as `stage[i]`. */
export type Component = { readonly scope: Scope } | { readonly family: Map<bigint, Component> };

/** What a piece of syntax stands for. */
export type Denotation = Meaning | { readonly formula: Formula } | Component;

export type Domain = Pick<Variable, 'type' | 'values'>;

/** A definition, or what an instance is given for a formal. It is expanded once for each list of arguments. */
export interface Macro {
  readonly kind: 'def' | 'formal';
  readonly name: string;
  readonly formals: readonly Name[];
  readonly body: Syntax;
  readonly scope: Scope;
  readonly results: Map<string, Denotation | 'pending'>;
  readonly isWritable?: boolean;
}

export type Entity = { readonly span: Span } & (
  | Macro
  | { readonly kind: 'variable'; readonly value: Meaning }
  /** An `index` is bound by a loop, a quantifier or a definition, and is shown by its value. */
  | { readonly kind: 'index' | 'value'; readonly value: Denotation }
  | { readonly kind: 'type'; readonly domain: Domain }
  | { readonly kind: 'cell'; readonly declaration: StatementOf<'cell'> }
  /** Its declaration has an error, which each use repeats, so that it is reported once. */
  | { readonly kind: 'broken'; readonly failure: ProblemError }
);

/** The names of the file, of an instance, of one round of a loop or of one use of a definition. */
export class Scope {
  readonly entities = new Map<string, Entity>();

  /** `suffix` holds the indices of the enclosing loops, such as `[2][0]`. */
  constructor(
    readonly instance: Instance,
    readonly outer?: Scope,
    readonly suffix = '',
  ) {}

  find(name: string): Entity | undefined {
    let entity = this.entities.get(name);
    for (let scope = this.outer; scope && !entity; scope = scope.outer) entity = scope.entities.get(name);
    return entity;
  }

  declare(name: string, entity: Entity): void {
    const earlier = this.entities.get(name);
    if (earlier) throw declaredTwice(name, entity.span, earlier.span);
    this.entities.set(name, entity);
  }

  /** An inner scope in which `name` stands for `value`. */
  binding({ text, span }: Name, value: Denotation, suffix = this.suffix): Scope {
    const inner = new Scope(this.instance, this, suffix);
    inner.entities.set(text, { kind: 'index', value, span });
    return inner;
  }

  *visibleNames(): Generator<string> {
    for (let scope: Scope | undefined = this; scope; scope = scope.outer) yield* scope.entities.keys();
  }
}

export function declaredTwice(name: string, span: Span, earlier: Span): ProblemError {
  const related = [{ span: earlier, message: 'The other declaration.' }];
  return new ProblemError('duplicate-declaration', `"${name}" is declared twice.`, span, { related });
}

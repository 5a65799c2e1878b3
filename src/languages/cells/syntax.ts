import type { Span } from '../../model/problem';
import type { Name, Syntax, TypeSyntax } from '../smv/syntax';

export type CellType =
  Exclude<TypeSyntax, { kind: 'array' }> | { readonly kind: 'named'; readonly name: Name; readonly span: Span };

/** A name with indices: an array's dimensions, or the label of one of a family, such as `starves[i]`. */
export interface IndexedName {
  readonly name: Name;
  readonly indices: readonly Syntax[];
}

export interface Formal extends IndexedName {
  readonly isOut: boolean;
  readonly type?: CellType;
}

export interface AssignmentSyntax {
  readonly target: Syntax;
  readonly value: Syntax;
}

export type Logic = 'invar' | 'ctl' | 'ltl' | 'mu';

export type Statement = { readonly span: Span } & (
  | { readonly kind: 'param'; readonly name: Name; readonly value: Syntax; readonly domain?: CellType }
  | { readonly kind: 'type'; readonly name: Name; readonly type: CellType }
  | { readonly kind: 'def'; readonly name: Name; readonly formals: readonly Name[]; readonly body: Syntax }
  | {
      readonly kind: 'cell';
      readonly name: Name;
      readonly formals: readonly Formal[];
      readonly body: readonly Statement[];
    }
  | {
      readonly kind: 'var';
      readonly role: 'state' | 'input';
      readonly names: readonly IndexedName[];
      readonly type: CellType;
      readonly initial?: Syntax;
    }
  | {
      readonly kind: 'instance';
      readonly label?: IndexedName;
      readonly cell: Name;
      readonly actuals: readonly Syntax[];
    }
  | {
      readonly kind: 'for';
      readonly index: Name;
      readonly from: Syntax;
      readonly to: Syntax;
      readonly body: readonly Statement[];
    }
  | {
      readonly kind: 'if';
      readonly condition: Syntax;
      readonly body: readonly Statement[];
      readonly otherwise: readonly Statement[];
    }
  | { readonly kind: 'init'; readonly body: Syntax }
  | { readonly kind: 'fair'; readonly body: Syntax }
  | ({ readonly kind: 'next' } & AssignmentSyntax)
  | ({ readonly kind: 'gate' } & AssignmentSyntax)
  | {
      readonly kind: 'when';
      readonly label?: IndexedName;
      readonly guard: Syntax;
      readonly assignments: readonly AssignmentSyntax[];
    }
  | { readonly kind: 'property'; readonly logic: Logic; readonly label?: IndexedName; readonly body: Syntax }
  | { readonly kind: 'hazard_free' }
  | { readonly kind: 'order'; readonly items: readonly Syntax[] }
  | { readonly kind: 'part'; readonly items: readonly Syntax[] }
);

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export interface Program {
  readonly statements: readonly Statement[];
  /** The symbolic constants of all its enumerations. */
  readonly constants: ReadonlyMap<string, Span>;
}

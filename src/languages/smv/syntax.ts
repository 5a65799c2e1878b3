import type { PropertyKind } from '../../model/model';
import type { Span } from '../../model/problem';

/** An expression or a temporal formula, as written. */
export interface Syntax {
  readonly kind:
    | 'name'
    | 'number'
    | 'word'
    | 'boolean'
    | 'self'
    /** `operands[0].text` */
    | 'member'
    | 'index'
    | 'slice'
    | 'unary'
    /** A run of `&`, of `|` or of `union` is one node with all its operands. */
    | 'binary'
    | 'conditional'
    /** Operands: condition, value, condition, value… */
    | 'case'
    | 'set'
    | 'array'
    | 'call'
    | 'temporal'
    /** The rest are the cell language's. Operands: the function, then its arguments. */
    | 'apply'
    /** Operands: the index's name, its first and last values, and the body. */
    | 'quantifier'
    /** Operands: the bound name and the body. */
    | 'fixpoint';
  /** The name, the literal or the operator. */
  readonly text: string;
  readonly operands: readonly Syntax[];
  readonly bounds?: { readonly from: number; readonly to: number };
  /** Whether it has a temporal operator anywhere. */
  readonly isTemporal: boolean;
  readonly span: Span;
  /** With the parentheses round it, if it has any. */
  outerSpan: Span;
}

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type TypeSyntax = { readonly span: Span } & (
  | { readonly kind: 'boolean' }
  | { readonly kind: 'word'; readonly signed: boolean; readonly width: Syntax }
  | { readonly kind: 'range'; readonly from: Syntax; readonly to: Syntax }
  | { readonly kind: 'enumeration'; readonly values: readonly Name[] }
  | { readonly kind: 'array'; readonly from: Syntax; readonly to: Syntax; readonly element: TypeSyntax }
);

export type ConstraintSection = 'INIT' | 'INVAR' | 'TRANS' | 'FAIRNESS';

export type Declaration = { readonly span: Span } & (
  | {
      readonly kind: 'variable';
      readonly role: 'state' | 'frozen' | 'input';
      readonly name: Name;
      readonly type: TypeSyntax;
    }
  | {
      readonly kind: 'instance';
      readonly name: Name;
      readonly module: Name;
      readonly isProcess: boolean;
      readonly role: 'state' | 'frozen' | 'input';
      readonly actuals: readonly Syntax[];
    }
  /** `section` is where its keyword DEFINE stands. */
  | { readonly kind: 'define'; readonly target: Syntax; readonly body: Syntax; readonly section: number }
  | { readonly kind: 'constants'; readonly names: readonly Name[] }
  | {
      readonly kind: 'assignment';
      readonly time: 'init' | 'next' | 'always';
      readonly target: Syntax;
      readonly value: Syntax;
    }
  | { readonly kind: 'constraint'; readonly section: ConstraintSection; readonly body: Syntax; readonly text: string }
  | { readonly kind: 'compassion'; readonly request: Syntax; readonly response: Syntax }
  | { readonly kind: 'isa'; readonly module: Name }
  | {
      readonly kind: 'property';
      readonly propertyKind: PropertyKind;
      readonly name?: Name;
      readonly body?: Syntax;
      /** Absent from a formula that is given by itself. */
      readonly keyword?: Span;
      /** The instance after `IN`. */
      readonly context?: Syntax;
      /** On one line, without comments. */
      readonly text: string;
    }
);

export type DeclarationOf<Kind extends Declaration['kind']> = Extract<Declaration, { kind: Kind }>;

export interface Module {
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly declarations: readonly Declaration[];
  readonly span: Span;
}

export function syntax(
  kind: Syntax['kind'],
  text: string,
  operands: readonly Syntax[],
  span: Span,
  bounds?: Syntax['bounds'],
): Syntax {
  const isTemporal = kind === 'temporal' || operands.some((operand) => operand.isTemporal);
  return { kind, text, operands, bounds, isTemporal, span, outerSpan: span };
}

import type { Span } from './problem';
import type { Type, Value } from './types';
import type { Variable } from './variable';

/** Bits of `Expression.uses`. */
export const USES_STATE = 1;
export const USES_INPUT = 2;
export const USES_NEXT = 4;
/** Some valuation may leave the expression without a value. */
export const MAY_FAULT = 8;

export type ArithmeticOperator = 'add' | 'subtract' | 'multiply' | 'divide' | 'modulo';

export type Operation =
  | { readonly operator: 'constant'; readonly value: Value }
  | { readonly operator: 'variable'; readonly variable: Variable }
  /** The operand, in the next state. */
  | { readonly operator: 'next' }
  /** Bitwise on words. On booleans, one operand that decides `and` or `or` hides the others' faults. */
  | { readonly operator: 'not' | 'and' | 'or' | 'xor' }
  | { readonly operator: 'equal' | 'less' }
  /** Exact on integers and wrapping on words. Division truncates towards zero. */
  | { readonly operator: ArithmeticOperator }
  | { readonly operator: 'shiftLeft' | 'shiftRight' | 'concatenate' }
  /** The operand as a number, without its lowest `dropped` bits, wrapped into this expression's type. */
  | { readonly operator: 'convert'; readonly dropped: number }
  /** Operands: condition, value, condition, value… `branches` are the written ones, if a user wrote this case. */
  | { readonly operator: 'case'; readonly branches?: readonly Span[] }
  /** Operands: an index, then the elements from index `first` up. */
  | { readonly operator: 'select'; readonly first: bigint }
  | { readonly operator: 'union' }
  /** All the integers within this expression's bounds. */
  | { readonly operator: 'range' }
  /** Whether every value of the first operand is one of the second's. */
  | { readonly operator: 'in' }
  /** `in`, for a first operand that is `variable` or its next value. Offering a value outside its type is a fault. */
  | { readonly operator: 'assign'; readonly variable: Variable };

/** A node of the DAG that all of a model's expressions share. Build them with `build.ts`. */
export type Expression = Operation & {
  readonly operands: readonly Expression[];
  readonly type: Type;
  /** Whether it stands for a set of values of its type. */
  readonly isSet: boolean;
  readonly uses: number;
  readonly span: Span;
};

export function isConstant(expression: Expression): boolean {
  return (expression.uses & (USES_STATE | USES_INPUT)) === 0;
}

/** The innermost part of `expression` that brings in one of the `uses` bits. */
export function originOf(expression: Expression, uses: number): Expression {
  for (;;) {
    const inner = expression.operands.find((operand) => operand.uses & uses);
    if (!inner) return expression;
    expression = inner;
  }
}

/** Whether it reads inputs or next values, and so has its value on a step and not in a state. */
export function isAboutSteps(expression: Expression): boolean {
  return (expression.uses & (USES_INPUT | USES_NEXT)) !== 0;
}

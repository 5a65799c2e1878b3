import type { Expression } from './expression';
import type { Span } from './problem';

export type Connective = 'not' | 'and' | 'or' | 'xor' | 'iff' | 'implies';
export type CtlOperator = 'EX' | 'AX' | 'EF' | 'AF' | 'EG' | 'AG' | 'EU' | 'AU';
export type LtlOperator = 'X' | 'F' | 'G' | 'U' | 'V' | 'Y' | 'Z' | 'O' | 'H' | 'S' | 'T';

/** A property as its author wrote it, down to the comparisons and names that are its atoms. */
export interface Formula {
  readonly operator: 'atom' | Connective | CtlOperator | LtlOperator | 'MIN' | 'MAX' | 'mu' | 'nu' | 'bound';
  /** For `mu` and `nu` the variable that they bind, and for `bound` the one referred to. Unique within a formula. */
  readonly name?: string;
  /** For an atom whose source would mislead, as after a loop or a macro has been expanded. */
  readonly text?: string;
  readonly operands: readonly Formula[];
  /** The steps that a bounded operator looks at, such as `EBF 2..5`. */
  readonly bounds?: { readonly from: number; readonly to: number };
  /** Present if the formula has no temporal operator: the same condition as one expression. */
  readonly expression?: Expression;
  readonly span: Span;
}

/** A formula's operands, for a walk that stops at the largest parts without temporal operators. */
export function temporalOperands(formula: Formula): readonly Formula[] {
  return formula.expression ? [] : formula.operands;
}

/** The largest parts of a formula that have no temporal operator. */
export function conditionsOf(formula: Formula): Expression[] {
  const conditions: Expression[] = [];
  const pending = [formula];
  const seen = new Set<Formula>();
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (seen.has(part)) continue;
    seen.add(part);
    if (part.expression) conditions.push(part.expression);
    else for (const operand of part.operands.toReversed()) pending.push(operand);
  }
  return conditions;
}

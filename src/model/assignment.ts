import type { Expression } from './expression';

export type AssignExpression = Expression & {
  readonly operator: 'assign';
  /** The left side as its module writes it, which may be a parameter or have an index. Where a front end gives it. */
  readonly writtenTarget?: () => string;
};

/** The parts of an expression whose values can become its own: itself, and the choices of cases and sets within. */
export function resultsOf(value: Expression): Expression[] {
  const results = new Set([value]);
  for (const { operator, operands, type } of results) {
    const passesOn = operator === 'union' || (operator === 'convert' && type.kind === 'boolean');
    for (const [i, operand] of operands.entries()) {
      if (passesOn || (operator === 'case' && i % 2 === 1)) results.add(operand);
    }
  }
  return [...results];
}

import { not as negation } from './build';
import type { Formula } from './formula';

/** f, if the formula is AG f or ¬EF ¬f. */
export function everywhereRequired(formula: Formula): Formula | undefined {
  const { operator, operands, bounds } = formula.operator === 'not' ? formula.operands[0] : formula;
  if (bounds || operator !== (formula.operator === 'not' ? 'EF' : 'AG')) return undefined;
  const [{ expression, span }] = operands;
  return operator === 'AG'
    ? operands[0]
    : { operator: 'not', operands, span, expression: expression && negation(expression, span) };
}

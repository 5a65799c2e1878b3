import { not as negation } from './build';
import { type Expression, isAboutSteps } from './expression';
import type { Formula } from './formula';
import type { Model } from './model';
import { areAllPathsFair } from './totality';

/** f, if the formula is AG f or ¬EF ¬f. */
export function everywhereRequired(formula: Formula): Formula | undefined {
  const { operator, operands, bounds } = formula.operator === 'not' ? formula.operands[0] : formula;
  if (bounds || operator !== (formula.operator === 'not' ? 'EF' : 'AG')) return undefined;
  const [{ expression, span }] = operands;
  return operator === 'AG'
    ? operands[0]
    : { operator: 'not', operands, span, expression: expression && negation(expression, span) };
}

/** p, if the question is an invariant p or `AG p`, and asks no more than whether p holds in every reachable state. */
export function invariantOf(
  model: Model,
  { kind, formula }: { readonly kind: string; readonly formula?: Formula },
): Expression | undefined {
  if (kind === 'invar') return formula?.expression;
  const body =
    kind === 'ctl' && formula && areAllPathsFair(model) ? everywhereRequired(formula)?.expression : undefined;
  return body && !isAboutSteps(body) ? body : undefined;
}

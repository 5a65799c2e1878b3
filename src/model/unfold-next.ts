import * as build from './build';
import { type Expression, USES_INPUT, USES_NEXT } from './expression';
import { type Formula, temporalOperands } from './formula';
import type { Model } from './model';
import { foldUp, walk } from './recursion';
import { substitution } from './substitute';
import type { Variable } from './variable';

/** The next value of each variable that the state alone determines, or undefined if a state may lack a successor. */
function nextValues(model: Model): Map<Variable, Expression> | undefined {
  if (model.interleaving || model.invariants.length > 0) return undefined;
  const values = new Map<Variable, Expression>();
  for (const { expression } of model.transitions) {
    if (expression.operator !== 'assign') return undefined;
    const value = expression.operands[1];
    if (!value.isSet && (value.uses & (USES_INPUT | USES_NEXT)) === 0) values.set(expression.variable, value);
  }
  return values;
}

/**
 * A CTL formula as a condition on the state, if its only temporal operators are AX and EX, over variables whose next
 * values the state determines. Fairness is not considered.
 */
export function unfoldNext(formula: Formula, model: Model): Expression | undefined {
  const values = nextValues(model);
  const stepped = substitution((node) => (node.operator === 'variable' ? values?.get(node.variable) : undefined));
  const combine = (
    { operator, expression, span }: Formula,
    parts: (Expression | undefined)[],
  ): Expression | undefined => {
    if (expression) return expression;
    if (!parts.every((part) => part !== undefined)) return undefined;
    switch (operator) {
      case 'AX':
      case 'EX': {
        const isKnown = [...walk(parts)].every((node) => node.operator !== 'variable' || values?.has(node.variable));
        return values && isKnown ? stepped(parts[0]) : undefined;
      }
      case 'not':
        return build.not(parts[0], span);
      case 'and':
      case 'or':
      case 'xor':
        return build.logical(operator, parts, span);
      case 'iff':
        return build.not(build.logical('xor', parts, span), span);
      case 'implies':
        return build.logical('or', [build.not(parts[0], span), parts[1]], span);
      default:
        return undefined;
    }
  };
  return foldUp(formula, new Map(), combine, temporalOperands);
}

// LTL formulas that say the same as a CTL formula, which needs no tableau and shares the model's reachable states.
import * as build from '../model/build';
import { isAboutSteps } from '../model/expression';
import type { Formula } from '../model/formula';
import type { Model } from '../model/model';

/** Deeper formulas are left to the tableau, so that this may recurse. */
const MOST_DEPTH = 50;
const MOST_PARTS = 500;

class Rewriting {
  private parts = 0;

  /** The CTL form of the formula, or of its negation. */
  of(formula: Formula, isPositive: boolean, depth = 0): Formula | undefined {
    const { operator, operands, expression, span } = formula;
    if (depth > MOST_DEPTH || ++this.parts > MOST_PARTS || formula.bounds) return undefined;
    if (expression && isAboutSteps(expression)) return undefined;
    if (expression)
      return isPositive
        ? formula
        : { operator: 'not', operands: [formula], expression: build.not(expression, span), span };
    const parts: Formula[] = [];
    for (const [i, operand] of operands.entries()) {
      const flips = operator === 'not' || (operator === 'implies' && i === 0);
      const part = this.of(operand, isPositive !== flips, depth + 1);
      if (!part) return undefined;
      parts.push(part);
    }
    const temporal = parts.filter((part) => !part.expression).length;
    const made = (name: Formula['operator'], of: Formula[] = parts): Formula => ({
      operator: name,
      operands: of,
      span,
    });
    switch (isPositive ? operator : DUALS[operator]) {
      case 'not':
        return parts[0];
      case 'and':
        return made('and');
      // One path must refute all the members, so only one may look beyond the present state.
      case 'implies':
      case 'or':
        return temporal <= 1 ? made('or') : undefined;
      case 'X':
        return made('AX');
      case 'G':
        return made('AG');
      case 'F':
        return temporal === 0 ? made('AF') : undefined;
      case 'U':
        return temporal === 0 ? made('AU') : undefined;
      default:
        return undefined;
    }
  }
}

/** What a negation makes of an operator, once it has moved to the operands. */
const DUALS: Partial<Record<Formula['operator'], Formula['operator']>> = {
  not: 'not',
  and: 'or',
  or: 'and',
  implies: 'and',
  X: 'X',
  F: 'G',
  G: 'F',
  V: 'U',
};

/**
 * The CTL formula that holds exactly where an LTL formula does, if it is within Maidl's common fragment in its plain form:
 * conditions on states, conjunctions, disjunctions with one temporal member, X and G of those, and F and U of conditions.
 * One path refutes it, and refutes the LTL formula too. CTL ignores compassion, so the model must have none.
 */
export function branchingFormOf(model: Model, formula: Formula): Formula | undefined {
  return model.compassion.length === 0 ? new Rewriting().of(formula, true) : undefined;
}

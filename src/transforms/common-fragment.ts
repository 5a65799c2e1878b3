// LTL formulas that say the same as a CTL formula, which needs no tableau and shares the model's reachable states.

import * as build from '../model/build';
import { isAboutSteps } from '../model/expression';
import type { Formula } from '../model/formula';
import type { Model } from '../model/model';
import type { Span } from '../model/problem';

/** Deeper formulas are left to the tableau, so that this may recurse. */
const MOST_DEPTH = 50;
const MOST_PARTS = 400;

/** Thrown at a formula that is not in the fragment. */
const OUTSIDE = new Error('outside the fragment');

/** What it builds has CTL's operators, and may be read as LTL too, by leaving out each A. */
class Rewriting {
  private parts = 0;

  constructor(private readonly span: Span) {}

  /** The CTL form of the formula, or of its negation. */
  of(formula: Formula, isPositive: boolean, depth = 0): Formula {
    const { operator, operands, expression, span } = formula;
    if (depth > MOST_DEPTH || formula.bounds || (expression && isAboutSteps(expression))) throw OUTSIDE;
    if (expression)
      return isPositive
        ? formula
        : { operator: 'not', operands: [formula], expression: build.not(expression, span), span };
    const part = (i: number, sign: boolean): Formula => this.of(operands[i], sign, depth + 1);
    if (operator === 'not') return part(0, !isPositive);
    if (operator === 'iff' || operator === 'xor') {
      const agree = isPositive === (operator === 'iff');
      return this.made(
        'and',
        [true, false].map((sign) => this.either([part(0, !sign), part(1, sign === agree)])),
      );
    }
    const parts = operands.map((_, i) => part(i, isPositive !== (operator === 'implies' && i === 0)));
    const isPlain = parts.every((each) => each.expression);
    switch (isPositive ? operator : DUALS[operator]) {
      case 'and':
        return this.made('and', parts);
      case 'implies':
      case 'or':
        return this.either(parts);
      case 'X':
        return this.made('AX', parts);
      case 'G':
        return this.made('AG', parts);
      case 'F':
        if (isPlain) return this.made('AF', parts);
        break;
      case 'U':
        if (isPlain) return this.made('AU', parts);
    }
    throw OUTSIDE;
  }

  private made(operator: Formula['operator'], operands: readonly Formula[]): Formula {
    const { span } = this;
    if (++this.parts > MOST_PARTS) throw OUTSIDE;
    if (operator !== 'and' && operator !== 'or') return { operator, operands, span };
    if (operands.length === 1) return operands[0];
    const conditions = operands.flatMap(({ expression }) => expression ?? []);
    const expression = conditions.length === operands.length ? build.logical(operator, conditions, span) : undefined;
    return { operator, operands, span, expression };
  }

  /** One path must refute all the members, so in the end only one may look beyond the present state. */
  private either(given: readonly Formula[]): Formula {
    const members = given.flatMap((each) => (each.operator === 'or' && !each.expression ? each.operands : each));
    const temporal = members.filter(({ expression }) => !expression);
    if (temporal.length <= 1) return this.made('or', members);
    const beside = (one: Formula, ...others: Formula[]): Formula =>
      this.either([...members.toSpliced(members.indexOf(one), 1), ...others]);
    const conjunction = temporal.find(({ operator }) => operator === 'and');
    if (conjunction)
      return this.made(
        'and',
        conjunction.operands.map((each) => beside(conjunction, each)),
      );
    const [lasting, ...more] = temporal.filter(({ operator }) => operator !== 'AX');
    if (more.length > 0) throw OUTSIDE;
    if (!lasting) {
      // X f ∨ X g = X (f ∨ g)
      const later = this.made('AX', [this.either(temporal.map(({ operands }) => operands[0]))]);
      return this.made('or', [...members.filter(({ expression }) => expression), later]);
    }
    // G f = f ∧ X G f, F f = f ∨ X F f, and f U g = g ∨ (f ∧ X (f U g)).
    const [f, g] = lasting.operands;
    const again = this.made('AX', [lasting]);
    if (lasting.operator === 'AF') return beside(lasting, f, again);
    return beside(lasting, ...(g ? [g] : []), this.made('and', [f, again]));
  }
}

/** What a negation makes of an operator, once it has moved to the operands. */
const DUALS: Partial<Record<Formula['operator'], Formula['operator']>> = {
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
 * conditions on states, conjunctions, disjunctions with one temporal member beside any X, X and G of those, and F and U of conditions.
 * One path refutes it, and refutes the LTL formula too. Its quantifiers must heed compassion, which must be about states.
 */
export function branchingFormOf(model: Model, formula: Formula): Formula | undefined {
  if (model.compassion.flat().some(({ expression }) => isAboutSteps(expression))) return undefined;
  try {
    return new Rewriting(formula.span).of(formula, true);
  } catch (error) {
    if (error !== OUTSIDE) throw error;
    return undefined;
  }
}

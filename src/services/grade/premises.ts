// What a formula's form says of how it could be true for the wrong reason.
import * as build from '../../model/build';
import type { Formula } from '../../model/formula';
import { atom, NOWHERE, negation, over } from './variants';

const ALWAYS_OR_NEXT = new Set(['AG', 'AX', 'G', 'X']);

export interface Premise {
  readonly premise: Formula;
  /** Holds if the premise never does where the formula asks about it. */
  readonly isNeverMet: Formula;
}

function implication(premise: Formula, conclusion: Formula): Formula {
  if (!premise.expression || !conclusion.expression) return over('implies', premise, conclusion);
  return atom(build.logical('or', [build.not(premise.expression, NOWHERE), conclusion.expression], NOWHERE));
}

/** The p of each `p -> q`, and each side of `!(p & q)`, that the formula demands outright. It recurses on the rubric's own. */
export function premisesOf(formula: Formula): Premise[] {
  const { operator, operands } = formula;
  const own = (premise: Formula): Premise => ({ premise, isNeverMet: negation(premise) });
  const within = (operand: Formula, wrap: (inner: Formula) => Formula): Premise[] =>
    premisesOf(operand).map(({ premise, isNeverMet }) => ({ premise, isNeverMet: wrap(isNeverMet) }));
  if (operator === 'and') return operands.flatMap(premisesOf);
  if (operator === 'not') return operands[0].operator === 'and' ? operands[0].operands.map(own) : [];
  if (operator === 'implies') {
    const [premise, conclusion] = operands;
    const isDenial = conclusion.expression?.operator === 'constant';
    return [...(isDenial ? [] : [own(premise)]), ...within(conclusion, (inner) => implication(premise, inner))];
  }
  return ALWAYS_OR_NEXT.has(operator) ? within(operands[0], (inner) => ({ ...formula, operands: [inner] })) : [];
}

/** Whether the formula, or with `holds` false its negation, only says that certain paths exist. Losing paths cannot make it so. */
export function isExistential({ operator, operands, expression }: Formula, holds: boolean): boolean {
  if (expression) return true;
  if (operator === 'not') return isExistential(operands[0], !holds);
  if (operator === 'xor' || operator === 'iff' || operator === 'mu' || operator === 'nu') return false;
  if (/^[AE]/.test(operator) && (operator[0] === 'E') !== holds) return false;
  return operands.every((operand, i) => isExistential(operand, operator === 'implies' && i === 0 ? !holds : holds));
}

import type { Formula } from '../../model/formula';

const SIGNS: Partial<Record<Formula['operator'], string>> = {
  and: '&',
  or: '|',
  xor: 'xor',
  iff: '<->',
  implies: '->',
};

function temporal({ operator, bounds }: Formula, [first, second]: readonly string[]): string {
  const steps = bounds && `${bounds.from}..${bounds.to}`;
  if (operator === 'MIN' || operator === 'MAX') return `${operator} [ ${first}, ${second} ]`;
  if (operator === 'EU' || operator === 'AU')
    return `${operator[0]} [ ${first} ${steps ? `BU ${steps}` : 'U'} ${second} ]`;
  const boundedLtl = `${operator} [${bounds?.from}, ${bounds?.to}]`;
  const sign = !bounds ? operator : operator.length === 2 ? `${operator[0]}B${operator[1]} ${steps}` : boundedLtl;
  return second === undefined ? `(${sign} ${first})` : `(${first} ${sign} ${second})`;
}

/** A connective or a temporal operator as SMV. The operands' texts, and the result, can stand as operands anywhere. */
export function writeOperator(formula: Formula, operands: readonly string[]): string {
  if (formula.operator === 'not') return `!${operands[0]}`;
  const sign = SIGNS[formula.operator];
  return sign ? `(${operands.reduce((text, operand) => `${text} ${sign} ${operand}`)})` : temporal(formula, operands);
}

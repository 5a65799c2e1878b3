// Putting formulas together, and the rules of each logic.
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import { type Connective, conditionsOf, type Formula, temporalOperands } from '../../model/formula';
import { ProblemError, type Span } from '../../model/problem';
import { foldUp, walk } from '../../model/recursion';
import { connect } from '../smv/operators';
import { checkPlacement, STATE_ONLY } from '../smv/placement';
import type { Logic } from './syntax';

export const CONNECTIVES = new Map<string, Connective>([
  ['!', 'not'],
  ['&', 'and'],
  ['|', 'or'],
  ['xor', 'xor'],
  ['!=', 'xor'],
  ['xnor', 'iff'],
  ['<->', 'iff'],
  ['=', 'iff'],
  ['->', 'implies'],
]);

/** `sign` is one of `CONNECTIVES`. */
export function connectFormulas(sign: string, operands: readonly Formula[], span: Span): Formula {
  const operator = CONNECTIVES.get(sign) as Connective;
  if (operands.some(({ expression }) => !expression)) return { operator, operands, span };
  const parts = operands.map((operand) => operand.expression as Expression);
  const expression = sign === '!' ? build.not(parts[0], span) : connect(operator === 'xor' ? 'xor' : sign, parts, span);
  return { operator, operands, expression, span };
}

const POSITIVE = 1;
const NEGATIVE = 2;

/** Refuses a fixpoint whose variable is not under an even number of negations. */
export function checkMonotone(fixpoint: Formula, written: string): void {
  const flip = (signs: number): number => (signs & POSITIVE ? NEGATIVE : 0) | (signs & NEGATIVE ? POSITIVE : 0);
  const combine = ({ operator, name }: Formula, operands: number[]): number => {
    if (operator === 'bound') return name === fixpoint.name ? POSITIVE : 0;
    if (operator === 'implies') return flip(operands[0]) | operands[1];
    const signs = operands.reduce((a, b) => a | b, 0);
    if (operator === 'not') return flip(signs);
    return operator === 'xor' || operator === 'iff' ? signs | flip(signs) : signs;
  };
  if ((foldUp(fixpoint, new Map(), combine, temporalOperands) & NEGATIVE) === 0) return;
  const message = `This is not monotone in ${written}, so it may have no fixpoint. ${written} must be under an even number of negations, and under no xor or <->.`;
  throw new ProblemError('not-monotone', message, fixpoint.span);
}

function logicOfOperator({ operator }: Formula): Logic | undefined {
  if (operator === 'mu' || operator === 'nu') return 'mu';
  if (!/^[A-Z]/.test(operator)) return undefined;
  return operator.length === 1 ? 'ltl' : 'ctl';
}

/** The logic of a formula that no keyword introduces. */
export function logicOf(formula: Formula): Logic {
  const used = new Set([...walk([formula])].map(logicOfOperator));
  return used.has('mu') ? 'mu' : used.has('ltl') ? 'ltl' : 'ctl';
}

const LOGIC_NAMES: Record<Logic, string> = { invar: 'an invariant', ctl: 'CTL', ltl: 'LTL', mu: 'the μ-calculus' };

/** Refuses the operators and the inputs that `logic` does not have. `span` is the formula's place. */
export function checkLogic(formula: Formula, logic: Logic, span: Span): void {
  if (formula.expression && logic === 'invar') return;
  for (const part of walk([formula])) {
    const needed = logicOfOperator(part);
    if (!needed || needed === logic || (needed === 'ctl' && logic === 'mu')) continue;
    const message = `${part.operator} belongs to ${LOGIC_NAMES[needed]}, and not to ${LOGIC_NAMES[logic]}. It needs a property that begins with "${needed}".`;
    throw new ProblemError('wrong-logic', message, part.span);
  }
  if (logic === 'ltl') return;
  for (const condition of conditionsOf(formula)) checkPlacement(condition, STATE_ONLY, LOGIC_NAMES[logic], span);
}

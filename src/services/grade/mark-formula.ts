// Marks a student's formula on all structures.
import { type Comparison, compareFormulas } from '../equivalence';
import type { ModelFile } from '../examples';
import type { FormulaTask } from '../lessons';
import type { Budget, Outcome } from './marks';
import { firstError, optionsOf } from './variants';

const IN_ANOTHER_LOGIC = {
  ctl: 'Write it in CTL, where each of X, F, G and U comes after an A or an E.',
  ltl: 'Write it in LTL: X, F, G and U, with no A or E.',
};

const DIFFERENCES = {
  stronger: 'It is too weak: it holds in this structure, and should not.',
  weaker: 'It is too strong: it fails in this structure, and should hold.',
  incomparable: 'It says something else: it holds in this structure, and should not.',
};

export function markFormula(task: FormulaTask, model: ModelFile, text: string, budget: Budget): Outcome {
  const { answer, logic, assumptions, mistakes } = task;
  const deadline = Date.now() + 1000 * budget.seconds;
  const compareWith = (other: string): Comparison => {
    const options = optionsOf(model, { ...budget, seconds: (deadline - Date.now()) / 1000 });
    return compareFormulas({ formulas: [other, text], assumptions, source: model.source, options });
  };
  const comparison = compareWith(answer ?? 'TRUE');
  const { status, relation, logics, satisfiability, differences, reason } = comparison;
  if (status === 'error') return { passed: false, reason: firstError(comparison) };
  if (logic && logics[1] === (logic === 'ctl' ? 'ltl' : 'ctl'))
    return { passed: false, reason: IN_ANOTHER_LOGIC[logic] };
  if (relation === 'not decided') return { passed: false, undecided: true, reason: `Not decided. ${reason}` };
  if (answer && relation === 'equivalent')
    return { passed: true, reason: 'It agrees with the answer on every structure.' };

  const advice = mistakes.find(({ formula }) => compareWith(formula).relation === 'equivalent')?.advice;
  const extreme =
    satisfiability[1] !== 'satisfiable' && `It holds in ${satisfiability[1] === 'valid' ? 'every' : 'no'} structure.`;
  if (!answer || relation === 'equivalent') {
    const fault = advice ?? (extreme || (logic && logics[1] === 'none' && 'The sentence needs a temporal operator.'));
    if (fault) return { passed: false, reason: fault };
    return {
      passed: false,
      undecided: true,
      reason: 'It is well formed, and none of the usual mistakes. It is marked once you hand it in.',
    };
  }
  const difference = differences[differences.length - 1];
  return { passed: false, reason: [DIFFERENCES[relation], advice].filter(Boolean).join(' '), difference };
}

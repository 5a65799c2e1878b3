// Puts a model's properties to the portfolio.

import type { Question, Slices } from '../../engines/engine';
import { constant } from '../../model/build';
import { isLinear } from '../../model/model';
import { areAllPathsFair } from '../../model/totality';
import { isModular } from '../../portfolio/engine-choice';
import type { Request } from '../../portfolio/request';
import type { Progress } from './progress';

/** A second worker starts from the last, and leaves it to the first to find out whether they hold vacuously. */
export function* decideProperties(progress: Progress, isSecondWorker: boolean): Slices {
  const { options, symbolic, engines, portfolio, results } = progress;
  const { properties } = symbolic.model;
  const requestFor = (index: number): Request => ({
    question: properties[index],
    engines: engines.enginesFor(properties[index]),
    activity: `Checking property ${index + 1} of ${properties.length}`,
    isWithdrawn: () => results.isDecided(index),
    onAnswer: (answer) => results.setAnswer(index, answer),
    onCounterexample: options.traces === false ? undefined : (found) => results.setCounterexample(index, found),
  });
  // With no initial state these hold whatever the relation is, which may be costly to build.
  for (const [index, { kind }] of symbolic.hasInitialState ? [] : properties.entries())
    if (kind === 'ctl' || kind === 'ltl' || kind === 'invar')
      results.setAnswer(index, { verdict: 'true', vacuous: true });
  // A modular method is chosen for the sake of the invariants, so they come first.
  const rank = ({ question }: Request): number => (isModular(options) && question.kind === 'invar' ? 0 : 1);
  const requests = [...properties.keys()].filter((index) => !results.isDecided(index)).map(requestFor);
  if (isSecondWorker) return yield* portfolio.decide(requests.reverse());
  yield* portfolio.decide(requests.sort((a, b) => rank(a) - rank(b)));
  yield* findLinearVacuity(progress);
}

/** LTL properties hold vacuously if even FALSE does. A counterexample to any of them shows that it does not. */
function* findLinearVacuity({ symbolic, engines, portfolio, results }: Progress): Slices {
  const { properties } = symbolic.model;
  const indices = [...properties.keys()].filter((index) => isLinear(properties[index]));
  if (indices.length === 0 || indices.some((index) => results.all[index].verdict !== 'true')) return;
  if (symbolic.hasInitialState && areAllPathsFair(symbolic.model) && symbolic.model.compassion.length === 0) return;
  const { span } = properties[indices[0]];
  const question: Question = {
    kind: 'ltl',
    formula: { operator: 'atom', operands: [], expression: constant(false, span), span },
  };
  const onAnswer: Request['onAnswer'] = ({ verdict }) => {
    if (verdict === 'true') for (const index of indices) results.setAnswer(index, { verdict, vacuous: true });
  };
  const activity = 'Looking for a fair path';
  yield* portfolio.decide([{ question, engines: engines.enginesFor(question), activity, onAnswer }]);
}

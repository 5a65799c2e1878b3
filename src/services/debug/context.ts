import type { Answer, Counterexample, Engine, Question, Slices } from '../../engines/engine';
import type { Model } from '../../model/model';
import { Portfolio } from '../../portfolio/portfolio';
import { Slicer } from '../../portfolio/slicer';
import type { Progress } from '../check';
import type { Explainer } from '../explain';
import type { Program } from './program';

/** What the debugger's symbolic questions work with. */
export interface Context {
  readonly program: Program;
  readonly progress: Progress;
  readonly explainer: Explainer;
}

interface Variation {
  /** The model with other fairness constraints. It must have the same variables and steps. */
  readonly model?: Model;
  readonly wantsPath?: boolean;
  /** Default: the BDDs alone. */
  readonly engines?: readonly Engine[];
}

/** Undefined if `effort` was not enough. */
export function* decide(
  { progress }: Context,
  question: Question,
  effort: number,
  { model, wantsPath, engines = [progress.engines.bdd] }: Variation = {},
): Slices<(Answer & Partial<Counterexample>) | undefined> {
  const { loader, options } = progress;
  const purpose = { states: () => undefined, isWatched: false };
  const portfolio = model
    ? new Portfolio(model, new Slicer(model, options, false), loader.limits, purpose)
    : progress.portfolio;
  let result: (Answer & Partial<Counterexample>) | undefined;
  const note = (found: Answer | Partial<Counterexample>): void => {
    result = { ...(result as Answer), ...found };
  };
  yield* portfolio.decide(
    [
      {
        question,
        engines,
        activity: 'Debugging',
        onAnswer: note,
        onCounterexample: wantsPath ? note : undefined,
      },
    ],
    effort,
  );
  return result;
}

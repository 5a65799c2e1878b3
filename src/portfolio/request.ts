import type { Answer, Counterexample, Engine, Question } from '../engines/engine';
import type { Limits } from '../model/limits';
import type { Model } from '../model/model';
import type { SearchStatistics } from './group';
import type { Slicer } from './slicer';

/** A question, the engines that may answer it, and who wants to know. */
export interface Request {
  readonly question: Question;
  readonly engines: readonly Engine[];
  /** For progress reports. */
  readonly activity: string;
  /** Whether the answer has come from outside the portfolio meanwhile. */
  readonly isWithdrawn?: () => boolean;
  /** Called once, with the first verdict; with `unknown` only if no engine is left. */
  readonly onAnswer: (answer: Answer) => void;
  /** If given, it follows the verdict `false`: with a replayed run of the whole model, or why there is none. */
  readonly onCounterexample?: (found: Partial<Counterexample>) => void;
}

export interface Purpose {
  /** Whether the core's reachable states are known, or will be sought after the verdicts. */
  readonly states: (core?: Model) => 'known' | 'wanted' | undefined;
  /** Whether a user is waiting for the verdicts. */
  readonly isWatched: boolean;
  /** Takes in a second worker's answers. It is called often, and must not touch a BDD. */
  readonly hear?: () => void;
  /** Set if such answers can come only between slices, so that no turn may be endless. */
  readonly hearsBetweenTurns?: boolean;
}

/** What the rounds of one portfolio share. */
export interface Setting {
  readonly model: Model;
  readonly slicer: Slicer;
  readonly limits: Limits;
  readonly purpose: Purpose;
  readonly statistics: SearchStatistics;
  readonly answersByShape: Map<string, Answer>;
}

import type { SearchOutcome } from '../../engines/bdd/reachability/reachability';
import type { SymbolicModel } from '../../engines/bdd/symbolic-model';
import type { LoadedModel } from '../../languages/reader';
import type { EngineChoice } from '../../portfolio/engine-choice';
import type { Portfolio } from '../../portfolio/portfolio';
import type { Loader } from '../load';
import type { CheckOptions } from './report';
import type { Results } from './results';

/** A check whose model has loaded, as far as it has come. */
export interface Progress {
  readonly options: CheckOptions;
  readonly loader: Loader;
  readonly loaded: LoadedModel;
  readonly symbolic: SymbolicModel;
  readonly engines: EngineChoice;
  readonly portfolio: Portfolio;
  readonly results: Results;
  /** Taken over from the check before an edit. */
  readonly inherited: { readonly effort: number; readonly states?: SearchOutcome };
}

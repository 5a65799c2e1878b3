import * as otherEngines from '../../portfolio/other-engines';
import { Check } from './check';
import type { CheckOptions, Report } from './report';

/** For a host that has all the code at hand. The page fetches these when it needs them. */
export const ALL_ENGINES = { otherEngines };

export function check(source: string, options: CheckOptions = {}): Report {
  const run = new Check(source, options, undefined, ALL_ENGINES);
  while (run.advance());
  return run.report();
}

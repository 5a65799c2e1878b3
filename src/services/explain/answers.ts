import type { Counterexample } from '../../engines/engine';
import { finish } from '../../engines/engine';
import type { Path } from '../../model/replay';
import type { Request } from '../../portfolio/request';
import type { Progress, PropertyResult } from '../check';
import type { FormulaSource } from './queries';
import { RecentlyUsed } from './recently-used';
import type { Subjects } from './subjects';

type Result = Pick<PropertyResult, 'verdict' | 'vacuous' | 'value'>;

/** Verdicts and counterexamples: the check's own where it has them, and otherwise found on demand. */
export class Answers {
  private readonly found = new RecentlyUsed<Result & Partial<Counterexample>>(16);

  constructor(
    private readonly progress: Progress,
    private readonly subjects: Subjects,
  ) {}

  verdictOf(source: FormulaSource): Result {
    const { verdict, vacuous, value } =
      'property' in source ? this.progress.results.all[source.property] : this.decide(source);
    return { verdict, vacuous, ...(value && { value }) };
  }

  /** Throws if there is one that cannot be listed. */
  counterexampleOf(source: FormulaSource): Path | undefined {
    const { all, paths } = this.progress.results;
    const own = 'property' in source ? { ...all[source.property], path: paths.get(source.property) } : undefined;
    if (own?.verdict === 'true') return undefined;
    const { verdict, path, reason } = own?.path || (own?.verdict === 'false' && own.reason) ? own : this.decide(source);
    if (verdict === 'false' && !path) throw new Error(reason);
    return path;
  }

  private decide(source: FormulaSource): Result & Partial<Counterexample> {
    return this.found.get(JSON.stringify(source), () => {
      const { symbolic, engines, portfolio } = this.progress;
      let result: Result & Partial<Counterexample> = { verdict: 'unsupported', vacuous: false };
      const request: Request = {
        question:
          'property' in source ? symbolic.model.properties[source.property] : this.subjects.outline(source).property,
        engines: [engines.bdd],
        activity: 'Checking a formula',
        onAnswer({ verdict, vacuous = false, value }) {
          result = { verdict, vacuous, value };
        },
        onCounterexample(found) {
          result = { ...result, ...found };
        },
      };
      finish(portfolio.decide([request]));
      return result;
    });
  }
}

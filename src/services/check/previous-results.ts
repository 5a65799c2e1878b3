import type { Bit } from '../../engines/bdd/encoding';
import type { SearchOutcome } from '../../engines/bdd/reachability/reachability';
import type { SymbolicModel } from '../../engines/bdd/symbolic-model';
import { Identities } from '../../model/identity';
import type { Model } from '../../model/model';
import { TUNING } from '../../portfolio/tuning';
import type { Progress } from './progress';
import type { CheckOptions } from './report';
import type { Results } from './results';

/**
 * The check before an edit that changed only properties. The next takes over its order, states and verdicts. The two
 * must have the same options, and models that `Identities` cannot tell apart.
 */
export class PreviousResults {
  readonly effort: number;
  private readonly identities = new Identities();

  private constructor(
    private readonly earlier: Progress,
    private readonly model: Model,
  ) {
    this.effort = earlier.inherited.effort + earlier.symbolic.effort + (earlier.engines.sat?.effort ?? 0);
  }

  /** The same text is checked afresh, since that is what its user has asked for. */
  static of(earlier: Progress, source: string, options: CheckOptions, model: Model): PreviousResults | undefined {
    const previous = new PreviousResults(earlier, model);
    const { effort, identities } = previous;
    const isEdited = source !== earlier.loader.source || options.additions !== earlier.options.additions;
    if (effort < TUNING.leastEffortToKeep || !isEdited) return undefined;
    // A netlist's properties are among its options.
    const methodsOf = (given: CheckOptions): string => JSON.stringify({ ...given, additions: undefined });
    if (methodsOf(options) !== methodsOf(earlier.options)) return undefined;
    return identities.ofModel(model) === identities.ofModel(earlier.symbolic.model) ? previous : undefined;
  }

  /** What sifting has made of `start`, unless the properties have led to another start than before. */
  siftedOrder(start: readonly Bit[]): Bit[] | undefined {
    const { symbolic } = this.earlier;
    const { startOrder } = symbolic;
    const { owners, bitsOf } = symbolic.encoding;
    const isSame = startOrder.every(
      ({ variable, position }, i) => start[i].variable.index === variable.index && start[i].position === position,
    );
    if (!isSame) return undefined;
    return symbolic.bdd.table.variableAt.flatMap((bit) => {
      const { variable, position } = owners[bit];
      const own = this.model.variables[variable.index];
      return own && bitsOf[own.index][position] === bit ? { variable: own, position } : [];
    });
  }

  /** The whole model's reachable states in `target`, which must have the sifted order. The caller must keep them. */
  statesIn(target: SymbolicModel): SearchOutcome | undefined {
    const { symbolic, engines, inherited } = this.earlier;
    const { whole } = engines.bdd;
    const known = whole.isComplete ? whole.reachability.outcome : inherited.states;
    if (!known) return undefined;
    const states = target.bdd.copy(symbolic.bdd, known.states, (bit) => {
      const { variable, position } = symbolic.encoding.owners[bit];
      return target.encoding.bitsOf[variable.index][position];
    });
    return { ...known, states };
  }

  handOverVerdicts(results: Results): void {
    const { identities, earlier } = this;
    const places = new Map(
      earlier.symbolic.model.properties.map((property, i) => [identities.ofProperty(property), i]),
    );
    for (const [index, property] of this.model.properties.entries()) {
      const place = places.get(identities.ofProperty(property));
      if (place !== undefined) results.adopt(index, earlier.results, place);
    }
  }
}

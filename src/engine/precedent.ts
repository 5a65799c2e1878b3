import type { Agenda } from '../checking/agenda';
import { Identities } from '../model/identity';
import type { Model } from '../model/model';
import type { Bit } from '../symbolic/encoding';
import type { CheckOptions } from './report';
import type { Verdicts } from './verdicts';

/** A check that took less is simply done again, so that what a small model shows never depends on its history. */
const LEAST_EFFORT = 500_000;

/** A check as far as it has come. */
export interface Progress {
  readonly source: string;
  readonly options: CheckOptions;
  readonly startOrder: readonly Bit[];
  readonly agenda: Agenda;
  readonly verdicts: Verdicts;
  /** Of the checks whose results it has taken over. */
  readonly earlierEffort: number;
}

/** The check before an edit that changed only properties. The next takes over its order, states and verdicts. */
export class Precedent {
  readonly effort: number;
  private readonly identities = new Identities();

  private constructor(
    private readonly earlier: Progress,
    private readonly model: Model,
  ) {
    this.effort = earlier.earlierEffort + earlier.agenda.bdd.effort;
  }

  /** The same text is checked afresh, since that is what its user has asked for. */
  static of(earlier: Progress, source: string, options: CheckOptions, model: Model): Precedent | undefined {
    const precedent = new Precedent(earlier, model);
    const { effort, identities } = precedent;
    const isEdited = source !== earlier.source || options.additions !== earlier.options.additions;
    if (effort < LEAST_EFFORT || !isEdited) return undefined;
    // A netlist's properties are among its options.
    const methodsOf = (given: CheckOptions): string => JSON.stringify({ ...given, additions: undefined });
    if (methodsOf(options) !== methodsOf(earlier.options)) return undefined;
    return identities.ofModel(model) === identities.ofModel(earlier.agenda.model) ? precedent : undefined;
  }

  /** What sifting has made of `start`, unless the properties have led to another start than before. */
  siftedOrder(start: readonly Bit[]): Bit[] | undefined {
    const { startOrder, agenda } = this.earlier;
    const { owners, bitsOf } = agenda.encoding;
    const isSame = startOrder.every(
      ({ variable, position }, i) => start[i].variable.index === variable.index && start[i].position === position,
    );
    if (!isSame) return undefined;
    return agenda.bdd.table.variableAt.flatMap((bit) => {
      const { variable, position } = owners[bit];
      const own = this.model.variables[variable.index];
      return own && bitsOf[own.index][position] === bit ? { variable: own, position } : [];
    });
  }

  /** The agenda must have the sifted order. */
  handOverStates(agenda: Agenda): void {
    const { encoding, bdd, knownStates } = this.earlier.agenda;
    if (!knownStates) return;
    const states = agenda.bdd.copy(bdd, knownStates.states, (bit) => {
      const { variable, position } = encoding.owners[bit];
      return agenda.encoding.bitsOf[variable.index][position];
    });
    agenda.adopt({ ...knownStates, states });
  }

  handOverVerdicts(verdicts: Verdicts): void {
    const { identities, earlier } = this;
    const places = new Map(earlier.agenda.model.properties.map((property, i) => [identities.ofProperty(property), i]));
    for (const [index, property] of this.model.properties.entries()) {
      const place = places.get(identities.ofProperty(property));
      if (place !== undefined) verdicts.adopt(index, earlier.verdicts, place);
    }
  }
}

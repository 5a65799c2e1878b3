import type { Constraint, Model, Property } from './model';
import { Transcriber } from './transcriber';
import { formatDomain } from './variable';

/** Numbers models and properties, so that two share a number only if they differ in nothing but places and wording. */
export class Identities {
  private readonly numbers = new Map<string, number>();
  private readonly transcriber = new Transcriber(
    (line) => this.numberOf(line),
    ({ index }) => this.numberOf(`variable ${index}`),
  );

  /** Its properties do not count. */
  ofModel(model: Model): number {
    const { transcriber } = this;
    const of = (constraints: readonly Constraint[]): number[] =>
      constraints.map(({ expression }) => transcriber.expression(expression));
    // Listing every key makes a new one a type error here.
    const parts: Record<keyof Model, unknown> = {
      variables: model.variables.map((variable) => [variable.name, variable.role, formatDomain(variable)]),
      initial: of(model.initial),
      invariants: of(model.invariants),
      transitions: of(model.transitions),
      interleaving: model.interleaving && [
        model.interleaving.selector.index,
        model.interleaving.actions.map(({ name, stutters, constraints, writes }) => [
          name,
          stutters,
          of(constraints),
          writes.map(({ index }) => index),
        ]),
      ],
      justice: of(model.justice),
      compassion: model.compassion.map(of),
      temporalJustice: model.temporalJustice?.map(({ formula }) => transcriber.formula(formula)),
      gates: model.gates?.map(({ name, output, value }) => [name, output.index, transcriber.expression(value)]),
      mealy: model.mealy,
      stuck: model.stuck && transcriber.expression(model.stuck),
      factor: model.factor && this.ofModel(model.factor),
      // These change no answer.
      properties: undefined,
      instances: undefined,
      parameters: undefined,
      order: undefined,
      partition: undefined,
      summaries: undefined,
    };
    return this.numberOf(JSON.stringify(parts));
  }

  ofProperty({ kind, formula }: Property): number {
    return this.numberOf(`property ${kind} ${formula && this.transcriber.formula(formula)}`);
  }

  private numberOf(line: string): number {
    if (!this.numbers.has(line)) this.numbers.set(line, this.numbers.size);
    return this.numbers.get(line) as number;
  }
}

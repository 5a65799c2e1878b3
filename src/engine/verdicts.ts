import type { Agenda, Question } from '../checking/agenda';
import { noFairPathGoal } from '../checking/fair-paths';
import type { Outcome } from '../checking/goals';
import type { Slices } from '../checking/meter';
import type { PathBuilder } from '../checking/path-builder';
import type { ProblemList } from '../languages/problem-list';
import { constant } from '../model/build';
import type { Formula } from '../model/formula';
import { objectToCounterexample } from '../model/lasso';
import type { Model, Property } from '../model/model';
import type { Path } from '../model/replay';
import { isLinear, questionFor } from './questions';
import type { CheckOptions, PropertyResult } from './report';
import type { SourceMap } from './source-map';
import { traceOf } from './traces';

/** The path as a run of the whole model. An LTL counterexample is also evaluated on its lasso. */
export function concludePath(agenda: Agenda, property: Property, found: PathBuilder): Path | undefined {
  const path = agenda.conclude(found);
  if (!path || !isLinear(property)) return path;
  const objection = objectToCounterexample(agenda.model, property.formula as Formula, {
    ...path,
    loopStart: path.loopStart as number,
  });
  if (objection) throw new Error(`A counterexample does not replay: ${objection}.`);
  return path;
}

/** The results of a model's properties, as they come in. */
export class Verdicts {
  readonly results: PropertyResult[];
  readonly paths = new Map<number, Path>();
  /** The properties whose results come from the check before. */
  readonly adopted = new Set<number>();
  onChange: (index: number) => void = () => {};

  constructor(
    private readonly model: Model,
    sources: SourceMap,
    private readonly problems: ProblemList,
  ) {
    this.results = model.properties.map(({ kind, instance, name, text, span }) => ({
      kind,
      instance,
      ...(name && { name }),
      text,
      ...sources.locate(span),
      verdict: kind === 'psl' ? 'unsupported' : 'unknown',
      vacuous: false,
      ...(kind === 'psl' && { reason: 'PSL is not supported.' }),
    }));
  }

  update(index: number, change: Partial<PropertyResult>): void {
    this.results[index] = { ...this.results[index], ...change };
    this.onChange(index);
  }

  /** Takes the result of the same property of the same model, if that is complete. */
  adopt(index: number, earlier: Verdicts, place: number): void {
    const { verdict, vacuous, reason, trace, value } = earlier.results[place];
    const path = earlier.paths.get(place);
    // A vacuous verdict comes with a warning at a place of this text.
    if (vacuous || (verdict !== 'true' && !(verdict === 'false' && path))) return;
    this.adopted.add(index);
    if (path) this.paths.set(index, path);
    this.update(index, { verdict, ...(reason && { reason }), ...(trace && { trace }), ...(value && { value }) });
  }

  /** Gives each property that is still open the reason why it will stay so. */
  abandon(reason: string): void {
    for (const [index, result] of this.results.entries()) {
      if (result.verdict === 'unknown' && !result.reason) this.results[index] = { ...result, reason };
    }
  }

  /** Decides the properties with these indices. */
  *decide(agenda: Agenda, indices: readonly number[], { traces = true, method }: CheckOptions): Slices {
    const { properties } = this.model;
    const partial = new Map<number, PathBuilder>();
    const settle = (index: number, { holds, vacuous = false, path, value, reason }: Outcome): void => {
      const isPostponed = path && agenda.isPartial(path);
      if (isPostponed) partial.set(index, path);
      this.update(index, {
        verdict: holds ? 'true' : 'false',
        vacuous,
        ...(value && { value }),
        ...(reason && { reason }),
        ...(vacuous && { reason: this.noteVacuity(agenda, properties[index]) }),
        ...(path && !isPostponed && this.traceFor(agenda, index, path)),
      });
    };
    const direction = method === 'forward' || method === 'backward' ? method : undefined;
    const questions = indices.flatMap((index): Question[] => {
      const body = !this.adopted.has(index) && questionFor(this.model, properties[index], direction);
      const activity = `Checking property ${index + 1} of ${properties.length}`;
      return body ? [{ ...body, activity, traces, settle: (outcome) => settle(index, outcome) }] : [];
    });
    yield* agenda.decide(questions);
    for (const [index, path] of partial) {
      agenda.meter.activity = `Completing the trace of property ${index + 1}`;
      this.update(index, this.traceFor(agenda, index, path));
      yield;
    }
    yield* this.findLinearVacuity(
      agenda,
      indices.filter((index) => isLinear(properties[index])),
    );
  }

  private traceFor(agenda: Agenda, index: number, found: PathBuilder): Partial<PropertyResult> {
    const path = concludePath(agenda, this.model.properties[index], found);
    if (!path) return { reason: 'Its counterexample loops, but takes too many steps to show.' };
    this.paths.set(index, path);
    return { trace: traceOf(this.model, path) };
  }

  /** LTL properties hold vacuously if even FALSE does. A counterexample to any of them shows that it does not. */
  private *findLinearVacuity(agenda: Agenda, indices: readonly number[]): Slices {
    if (indices.length === 0 || indices.some((index) => this.results[index].verdict !== 'true')) return;
    const { span } = this.model.properties[indices[0]];
    const tableau: Formula = { operator: 'atom', operands: [], expression: constant(false, span), span };
    const settle = ({ holds }: Outcome): void => {
      for (const index of holds ? indices : [])
        this.update(index, { vacuous: true, reason: this.noteVacuity(agenda, this.model.properties[index]) });
    };
    yield* agenda.decide([
      { goal: noFairPathGoal(), reads: [], tableau, traces: false, activity: 'Looking for a fair path', settle },
    ]);
  }

  /** Returns the reason. */
  private noteVacuity(agenda: Agenda, property: Property): string {
    if (!agenda.hasInitialState) return 'The model has no initial state.';
    const { justice, temporalJustice = [], compassion } = this.model;
    const [fairness] = [...justice, ...temporalJustice, ...(isLinear(property) ? compassion.flat() : [])];
    const reason = fairness
      ? 'No initial state starts an infinite path that meets the fairness constraints.'
      : 'Every path from an initial state ends in a deadlock, and temporal logic speaks of infinite paths only.';
    if (!this.problems.all.some(({ code }) => code === 'vacuous')) {
      this.problems.warn('vacuous', `Temporal properties hold vacuously. ${reason}`, (fairness ?? property).span);
    }
    return reason;
  }
}

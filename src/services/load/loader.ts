import { errorsOfMeaning } from '../../engines/bdd/meaning/errors';
import type { Methods } from '../../engines/bdd/methods';
import { bitsNamed } from '../../engines/bdd/order/order';
import type { SymbolicOptions } from '../../engines/bdd/symbolic-model';
import { SymbolicModel } from '../../engines/bdd/symbolic-model';
import { readModel } from '../../languages';
import { ProblemList } from '../../languages/problem-list';
import type { LoadedModel, ReadOptions } from '../../languages/reader';
import { type LimitOptions, Limits } from '../../model/limits';
import type { Model } from '../../model/model';
import type { Problem } from '../../model/problem';
import type { Diagnostic } from './diagnostics';
import { describeFailure } from './failure';
import { SourceMap } from './source-map';

const NOWHERE = { start: 0, end: 0 };
const MOST_NAMES_LISTED = 5;

export interface LoadOptions extends ReadOptions, Methods, LimitOptions {
  /** Formulas to check after the file's own properties. */
  readonly specs?: readonly string[];
}

/**
 * Turns a text into a model that has no errors, under a run's limits, and collects the run's problems. It runs no engine.
 * Call its methods within `limits.enforce`.
 */
export class Loader {
  readonly sources: SourceMap;
  readonly problems = new ProblemList();
  readonly limits: Limits;

  constructor(
    readonly source: string,
    private readonly options: LoadOptions,
  ) {
    this.sources = new SourceMap(source);
    this.limits = new Limits(options);
  }

  get diagnostics(): Diagnostic[] {
    return this.sources.diagnostics(this.problems.all);
  }

  /** `read`, and then `encode`. */
  load(options?: SymbolicOptions): SymbolicModel | undefined {
    const loaded = this.read();
    return loaded && this.encode(loaded.model, options);
  }

  /** The model with the options' parameters and formulas, or undefined after errors of syntax, names or types. */
  read(): LoadedModel | undefined {
    const { options, sources, problems } = this;
    this.limits.activity = 'Reading the model';
    const loaded = readModel(this.source, problems, options, (text, file) => sources.addText(text, file));
    if (!loaded) return undefined;
    const { model } = loaded;
    this.checkParameters(model);
    const added = (options.specs ?? []).flatMap(
      (text) => loaded.readProperty(text, sources.addText(text), problems) ?? [],
    );
    if (problems.hasErrors) return undefined;
    this.checkOrder(model);
    return {
      smv: loaded.smv,
      model: { ...model, properties: [...model.properties, ...added] },
      readProperty: (...text) => loaded.readProperty(...text),
    };
  }

  /** The model's variables as bits, or undefined after errors of meaning, such as a case that is not exhaustive. */
  encode(model: Model, options?: SymbolicOptions): SymbolicModel | undefined {
    const { problems, limits } = this;
    limits.activity = 'Looking for errors of meaning';
    const symbolic = new SymbolicModel(model, this.options, limits, options);
    const errors = errorsOfMeaning(
      () => symbolic.forExpressions.encoding,
      model,
      (test) => symbolic.passesQuickly(test),
    );
    for (const problem of errors) problems.add(problem);
    return problems.hasErrors ? undefined : symbolic;
  }

  /** Adds what has ended the run to its problems, and returns the run's status. */
  fail(error: unknown, cause?: Pick<Problem, 'message' | 'span'>): 'limit' | 'internal' {
    const problem = describeFailure(error, this.limits.megabytes);
    this.problems.add(
      cause ? { ...problem, span: cause.span, message: `${problem.message} ${cause.message}` } : problem,
    );
    return problem.code === 'internal' ? 'internal' : 'limit';
  }

  /** Runs a request on the loaded model under a time limit of its own. A limit is thrown as an `Error` with a `code`. */
  answer<T>(seconds: number, request: () => T): T {
    try {
      return this.limits.aside(seconds, request);
    } catch (error) {
      const { code, message } = describeFailure(error, this.limits.megabytes);
      throw code === 'internal' ? error : Object.assign(new Error(message), { code });
    }
  }

  private checkParameters({ parameters = [] }: Model): void {
    const known = parameters.map(({ name }) => name);
    const unknown = Object.keys(this.options.parameters ?? {}).find((name) => !known.includes(name));
    if (unknown === undefined) return;
    const advice = known.length > 0 ? ` It has ${known.join(', ')}.` : '';
    this.problems.error('unknown-parameter', `The model has no parameter "${unknown}".${advice}`, NOWHERE);
  }

  private checkOrder({ variables }: Model): void {
    const { order } = this.options;
    if (typeof order !== 'object') return;
    const byName = new Map(variables.map((variable) => [variable.name, variable]));
    const strays = order.filter((name) => !bitsNamed(byName, name)).slice(0, MOST_NAMES_LISTED);
    if (strays.length > 0)
      this.problems.warn('order', `The variable order names what the model lacks: ${strays.join(', ')}.`, NOWHERE);
  }
}

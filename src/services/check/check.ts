import { type HeapOptions, Roots } from '../../bdd';
import { deadBranchesOf } from '../../engines/bdd/meaning/dead-branches';
import { bitOrderOf } from '../../engines/bdd/order/order';
import type { Reachability } from '../../engines/bdd/reachability/reachability';
import type { SymbolicModel } from '../../engines/bdd/symbolic-model';
import type { Slices } from '../../engines/engine';
import type { LoadedModel } from '../../languages/reader';
import type { Model } from '../../model/model';
import { type Company, EngineChoice, isModular } from '../../portfolio/engine-choice';
import { Portfolio } from '../../portfolio/portfolio';
import { Slicer } from '../../portfolio/slicer';
import { TUNING } from '../../portfolio/tuning';
import { describeFailure, Loader } from '../load';
import { Findings } from './findings';
import { whatWasHard } from './hardness';
import { IterationLog } from './iteration-log';
import { PreviousResults } from './previous-results';
import type { Progress } from './progress';
import { decideProperties } from './properties';
import type { CheckEvent, CheckOptions, PortableResult, Report } from './report';
import { Results } from './results';
import { statisticsOf } from './statistics';
import { declaredVariables, summarize } from './traces';
import { reserveForWorkers } from './workers';

const MILLISECONDS_OF_AN_ADVANCE = 20;

/** What the host offers a check. The rest is for tests, and for a check of a model that is made from the text's own. */
export interface Host extends HeapOptions, Company {
  /** Called often, even within a long BDD operation, to hand in a second worker's results. */
  readonly hear?: () => void;
  /** Told of each result once it is whole, for another worker's `handIn`. */
  readonly onResult?: (index: number, result: PortableResult) => void;
  readonly derive?: (loaded: LoadedModel, loader: Loader) => Model;
  readonly engines?: (symbolic: SymbolicModel) => EngineChoice;
}

/** One check of one text, done a slice at a time. */
export class Check {
  protected readonly loader: Loader;
  /** Set once the model has loaded. */
  protected progress?: Progress;
  /** Call it when the second worker has ended, so that this one may have its memory. */
  readonly releaseWorker: () => void;
  private readonly work: Slices;
  private status: Report['status'] = 'ok';
  private checked?: Model;
  private results?: Results;
  private engines?: EngineChoice;
  private findings?: Findings;
  private log?: IterationLog;
  private milliseconds = 0;
  /** Only until the model has loaded, so that no chain of checks stays in memory. */
  private earlier?: Progress;

  constructor(
    source: string,
    protected readonly options: CheckOptions = {},
    private readonly listener?: (event: CheckEvent) => void,
    private readonly host: Host = {},
  ) {
    this.loader = new Loader(source, options);
    this.releaseWorker = reserveForWorkers(this.loader.limits, host.worker);
    this.work = this.run();
  }

  /** Before the first slice: lets this check keep what an earlier one has found, if only properties have changed. */
  follow(earlier: Check): void {
    this.earlier = earlier.progress;
  }

  /** Does a slice of the check, usually of about 30 ms, and returns whether more remains. It never throws. */
  advance(): boolean {
    return this.resume(MILLISECONDS_OF_AN_ADVANCE);
  }

  /** Only loads the model. The other engines must be at hand, or absent. */
  load(): boolean {
    let goesOn = true;
    while (goesOn && !this.progress) goesOn = this.resume(0);
    return goesOn;
  }

  get isLoaded(): boolean {
    return this.progress !== undefined;
  }

  /** Whether a second worker could still be of use. */
  get hasOpenProperties(): boolean {
    return this.results?.all.some(({ verdict }) => verdict === 'unknown') ?? true;
  }

  /** What is known so far. */
  report(): Report {
    return {
      status: this.status,
      diagnostics: this.loader.diagnostics,
      ...this.findings?.known,
      properties: [...(this.results?.all ?? [])],
      ...(this.progress && { statistics: statisticsOf(this.progress, this.milliseconds) }),
    };
  }

  /** The report of a check that its host has cut off in the middle of a slice, at the time limit. No BDD is read. */
  reportAfterCutOff(): Report {
    this.progress = undefined;
    this.fail(this.loader.limits.timeLimitError);
    return this.report();
  }

  /** A property's result for `handIn`, once it is decided. */
  handOut(index: number): PortableResult | undefined {
    return this.results?.handOut(index);
  }

  /**
   * Takes a result from another check of the same text and options, in place of deciding it here. The model must have
   * loaded. It throws if the counterexample does not replay.
   */
  handIn(index: number, result: PortableResult): void {
    if (!this.progress) throw new Error('The model has not been loaded.');
    this.progress.results.handIn(index, result);
  }

  private resume(milliseconds: number): boolean {
    const { limits } = this.loader;
    const start = Date.now();
    let done = true;
    limits.onTick = () => this.tellProgress(this.milliseconds + Date.now() - start);
    try {
      limits.enforce(() => {
        do {
          this.host.hear?.();
          done = this.work.next().done === true;
        } while (!done && Date.now() - start < milliseconds && !this.engines?.isLoading);
      });
    } catch (error) {
      done = true;
      this.fail(error);
    }
    limits.onTick = () => {};
    this.milliseconds += Date.now() - start;
    if (done) this.tellIterations();
    return !done;
  }

  /** A limit that strikes when all that was asked for is known is no failure. */
  private fail(error: unknown): void {
    const { loader, results, findings } = this;
    const { limits, problems } = loader;
    const { code, message, span } = describeFailure(error, limits.megabytes);
    const isAnswered = findings?.isComplete && results?.all.every((_, index) => results.isDecided(index));
    findings?.warnOfDeadlock();
    results?.abandon(message, this.options.traces ?? true);
    const isOutOfMeans = code === 'time-limit' || code === 'memory-limit';
    const cause =
      isOutOfMeans && this.checked && whatWasHard(this.checked, limits.activity, results?.all ?? [], this.options);
    if (code === 'internal' || !isAnswered) this.status = loader.fail(error, cause || undefined);
    else
      problems.warn(
        code,
        `${message} The verdicts were known by then, and the check was ${limits.activity.toLowerCase()}.`,
        span,
      );
  }

  private *run(): Slices {
    const progress = yield* this.prepare();
    this.earlier = undefined;
    if (!progress) {
      this.status = 'error';
      this.results = undefined;
      return;
    }
    const { options, listener } = this;
    const { onResult, worker } = this.host;
    const { symbolic } = progress;
    const { problems, limits } = this.loader;
    const findings = new Findings(progress, listener);
    this.progress = progress;
    this.findings = findings;
    if (listener) this.tellLoaded(listener, progress);
    if (onResult) progress.results.onChange = (index) => this.tellResult(onResult, index);
    yield;
    yield* decideProperties(progress, worker === 'second');
    if (worker === 'second') return;
    // Such notes are not worth encoding a model that is too large for BDDs.
    const isWithinReach = symbolic.isEncoded || !progress.engines.isLarge || options.reach;
    limits.activity = 'Looking for branches that are never taken';
    for (const problem of isWithinReach ? deadBranchesOf(symbolic, TUNING.deadBranchEffort) : []) problems.add(problem);
    if (options.reach && !listener) yield* findings.count();
    // A localized proof promises to build nothing of the whole design.
    if (options.method !== 'localized')
      yield* findings.findDeadlock(isWithinReach ? TUNING.deadlockEffort + symbolic.effort * TUNING.deadlockShare : 0);
    if (options.reach) yield* findings.count();
    if (options.reach || options.deadlock) yield* findings.findDeadlock();
    findings.warnOfDeadlock();
    const isVacuous = problems.all.some(({ code }) => code === 'no-initial-state' || code === 'vacuous');
    if (findings.known.deadlock === undefined && !isVacuous) {
      const message = 'A deadlock has not been ruled out: that needs the reachable states, which were not asked for.';
      problems.add({ severity: 'info', code: 'deadlock-unknown', message, span: symbolic.model.instances[0].span });
    }
  }

  private *prepare(): Slices<Progress | undefined> {
    const { loader, options, listener } = this;
    const { engines: chooseEngines, derive, otherEngines, worker, hear, onResult: _, ...heap } = this.host;
    const read = loader.read();
    if (!read) return undefined;
    const loaded = derive ? { ...read, model: derive(read, loader) } : read;
    const { model } = loaded;
    // A limit may strike before the model is encoded, and the report then has its properties all the same.
    const results = new Results(model, loader, () => this.progress?.symbolic.hasInitialState ?? true);
    this.results = results;
    this.checked = model;
    const previous = this.earlier && PreviousResults.of(this.earlier, loader.source, options, model);
    const siftedOrder = previous?.siftedOrder(bitOrderOf(model, options));
    const symbolic = loader.encode(model, { bits: siftedOrder, heap, isSecondChoice: worker === 'second' });
    if (!symbolic) return undefined;
    const engines =
      chooseEngines?.(symbolic) ??
      new EngineChoice(symbolic, options, { otherEngines, worker, willCount: options.reach && !listener });
    this.engines = engines;
    if (!(yield* engines.hasInitialState())) {
      const { span } = model.initial.at(-1) ?? model.invariants.at(-1) ?? model.instances[0];
      loader.problems.warn(
        'no-initial-state',
        'The model has no initial state, so every property holds vacuously.',
        span,
      );
    }

    // A watcher will look at the whole model's states, so they are counted there.
    const slicer = new Slicer(model, options, !listener);
    const portfolio = new Portfolio(model, slicer, loader.limits, {
      states: (core) =>
        core && engines.bdd.checkerOf(core).isComplete ? 'known' : options.reach ? 'wanted' : undefined,
      isWatched: listener !== undefined,
      hear,
      hearsBetweenTurns: worker === 'first' && !hear,
    });
    const states = siftedOrder && symbolic.bdd.discarding(() => previous?.statesIn(symbolic));
    if (states) new Roots(symbolic.bdd).keep(states.states);
    engines.bdd.whole.onBuilt = (reachability) => {
      reachability.outcome = states;
      if (listener) this.logIterations(reachability);
    };
    // A modular proof of one invariant rests on the others.
    if (!isModular(options)) previous?.handOverVerdicts(results);
    const inherited = { effort: previous?.effort ?? 0, states };
    return { options, loader, loaded, symbolic, engines, portfolio, results, inherited };
  }

  private logIterations(reachability: Reachability): void {
    const { rings, machine } = reachability;
    const log = new IterationLog(machine.encoding);
    this.log = log;
    reachability.onRing = () => {
      if (rings.converged || log.isAffordable) log.record(rings.value, rings.frontier, rings.index);
    };
    reachability.onRing();
  }

  private tellLoaded(listener: (event: CheckEvent) => void, { symbolic: { model }, results }: Progress): void {
    results.onChange = (index) => listener({ type: 'property', index, result: results.all[index] });
    listener({
      type: 'loaded',
      diagnostics: this.loader.diagnostics,
      properties: [...results.all],
      variables: declaredVariables(model).map(summarize),
      parameters: model.parameters?.map(({ name, value, domain }) => ({ name, value, domain })) ?? [],
    });
    for (const index of results.adopted) results.onChange(index);
  }

  private tellResult(onResult: NonNullable<Host['onResult']>, index: number): void {
    const result = this.handOut(index);
    if (result && (result.verdict === 'true' || result.counterexample || this.options.traces === false))
      onResult(index, result);
  }

  private tellIterations(): void {
    const batch = this.log?.take();
    if (batch) this.listener?.({ type: 'iterations', batch });
  }

  private tellProgress(milliseconds: number): void {
    const nodes = this.progress?.symbolic.isEncoded ? this.progress.symbolic.bdd.table.used : 0;
    this.tellIterations();
    this.listener?.({ type: 'progress', activity: this.loader.limits.activity, nodes, milliseconds });
  }
}

import { BddManager, type HeapOptions } from '../bdd';
import { Agenda } from '../checking/agenda';
import type { Checker } from '../checking/checker';
import { deadlockGoal, type Outcome } from '../checking/goals';
import { Meter, type Slices } from '../checking/meter';
import { ProblemList } from '../languages/problem-list';
import type { LoadedModel } from '../languages/reader';
import { isTotal } from '../model/cone';
import type { Model } from '../model/model';
import { deadBranches } from '../symbolic/dead-branches';
import { errorsOfMeaning } from '../symbolic/meaning';
import { bitOrderOf, bitsNamed, encodingOf } from '../symbolic/order';
import { Explainer } from './explaining/explainer';
import { DEFAULT_MEGABYTES, describeFailure } from './failure';
import { IterationLog } from './iteration-log';
import { decideByMethod, isModular } from './methods';
import type { Diagram } from './pictures';
import { Precedent, type Progress } from './precedent';
import type { QueryAnswer, QueryName, QueryRequest, SetReference } from './queries';
import { readWithOptions } from './read';
import type { CheckEvent, CheckOptions, Report, Trace } from './report';
import { SourceMap } from './source-map';
import { statisticsOf } from './strategy';
import { declaredVariables, summarize, traceOf } from './traces';
import { Verdicts } from './verdicts';

/** Before the count, or without it, the search for deadlocks may take this much effort and a share of the verdicts'. */
const DEADLOCK_EFFORT = 500_000;
const DEAD_BRANCH_EFFORT = 100_000;
const QUERY_SECONDS = 20;
const NOWHERE = { start: 0, end: 0 };

function describeDeadlock({ stuck }: Model, trace?: Trace): string {
  const steps = trace && trace.states.length - 1;
  const when =
    steps === undefined ? '' : steps === 0 ? ' from the start' : ` after ${steps} step${steps > 1 ? 's' : ''}`;
  const effect = stuck
    ? 'no transition is enabled, so the state repeats for ever'
    : 'a reachable state has no successor. CTL and LTL ignore the paths that end there';
  return `The model can deadlock${when}: ${effect}.`;
}

/** One check of one text, done a slice at a time. It also answers questions about what it has computed. */
export class Session {
  private readonly sources: SourceMap;
  private readonly problems = new ProblemList();
  private readonly bdd: BddManager;
  private readonly meter: Meter;
  private readonly work: Slices;
  private status: Report['status'] = 'ok';
  private findings: Pick<Report, 'reachable' | 'depth' | 'deadlock' | 'deadlockTrace'> = {};
  private verdicts?: Verdicts;
  private explainer?: Explainer;
  private log?: IterationLog;
  private milliseconds = 0;
  private progress?: Progress;
  /** Only until the model has loaded, so that no chain of sessions stays in memory. */
  private earlier?: Progress;

  /** `heap` is for tests. */
  constructor(
    private readonly source: string,
    private readonly options: CheckOptions = {},
    private readonly listener?: (event: CheckEvent) => void,
    heap: HeapOptions = {},
  ) {
    this.sources = new SourceMap(source);
    const maxBytes = (options.maxMemoryMegabytes ?? DEFAULT_MEGABYTES) * 2 ** 20;
    this.bdd = new BddManager({ maxBytes, reorder: options.sifting ?? true, ...heap });
    this.meter = new Meter(this.bdd);
    this.meter.allow(options.timeoutSeconds);
    this.work = this.check();
  }

  /** Before the first slice: lets this check keep what an earlier one has found, if only properties have changed. */
  follow(earlier: Session): void {
    this.earlier = earlier.progress;
  }

  /** Does a slice of the check, usually of about 30 ms, and returns whether more remains. It never throws. */
  advance(): boolean {
    return this.resume(20);
  }

  /** Does only the first slice, after which the session answers queries. */
  load(): boolean {
    return this.resume(0);
  }

  private resume(milliseconds: number): boolean {
    const start = Date.now();
    let done = true;
    this.meter.onTick = () => this.tellProgress(this.milliseconds + Date.now() - start);
    try {
      do done = this.work.next().done === true;
      while (!done && Date.now() - start < milliseconds);
    } catch (error) {
      done = true;
      const problem = describeFailure(error, this.options.maxMemoryMegabytes);
      this.problems.add(problem);
      this.status = problem.code === 'internal' ? 'internal' : 'limit';
      this.verdicts?.abandon(problem.message);
    }
    this.meter.onTick = () => {};
    this.milliseconds += Date.now() - start;
    if (done) this.tellIterations();
    return !done;
  }

  /** What is known so far. */
  report(): Report {
    return {
      status: this.status,
      diagnostics: this.sources.diagnostics(this.problems.all),
      ...this.findings,
      properties: [...(this.verdicts?.results ?? [])],
      ...(this.progress && { statistics: statisticsOf(this.progress, this.milliseconds) }),
    };
  }

  /** May be called between slices and after the last, once the model has loaded. */
  query<Name extends QueryName>(name: Name, request: QueryRequest<Name>): QueryAnswer<Name> {
    const { explainer } = this;
    if (!explainer) throw new Error('The model has not been loaded.');
    try {
      return this.meter.aside(this.options.timeoutSeconds ?? QUERY_SECONDS, () =>
        this.bdd.discarding(() => explainer.answer(name, request)),
      );
    } catch (error) {
      const { code, message } = describeFailure(error, this.options.maxMemoryMegabytes);
      throw code === 'internal' ? error : Object.assign(new Error(message), { code });
    }
  }

  diagram(set: SetReference, maxNodes: number): Diagram {
    return this.query('diagram', { set, maxNodes });
  }

  private *check(): Slices {
    const { options, problems } = this;
    const loaded = this.read();
    const agenda = loaded && this.prepare(loaded);
    this.earlier = undefined;
    if (!agenda || !this.verdicts) {
      this.status = 'error';
      this.verdicts = undefined;
      return;
    }
    yield;
    const { model } = agenda;
    yield* decideByMethod(agenda, this.verdicts, options);
    this.meter.within(DEAD_BRANCH_EFFORT, () => {
      for (const problem of deadBranches(agenda)) problems.add(problem);
    });
    if (options.reach && !this.listener) yield* this.count(agenda.main);
    // A localized proof promises to build nothing of the whole design.
    if (options.method !== 'localized') yield* this.findDeadlock(agenda, DEADLOCK_EFFORT + this.bdd.effort / 4);
    if (options.reach) {
      yield* this.count(agenda.main);
      yield* this.findDeadlock(agenda);
    }
    if (this.findings.deadlock === undefined) {
      const message = 'A deadlock has not been ruled out: that needs the reachable states, which were not asked for.';
      problems.add({ severity: 'info', code: 'deadlock-unknown', message, span: model.instances[0].span });
    }
  }

  private read(): LoadedModel | undefined {
    const { problems, sources, options } = this;
    const loaded = readWithOptions(this.source, options, sources, problems);
    if (!loaded) return undefined;
    const { model } = loaded;
    const byName = new Map(model.variables.map((variable) => [variable.name, variable]));
    const strays = typeof options.order === 'object' ? options.order.filter((name) => !bitsNamed(byName, name)) : [];
    if (strays.length > 0)
      problems.warn(
        'order',
        `The variable order names what the model lacks: ${strays.slice(0, 5).join(', ')}.`,
        NOWHERE,
      );
    return loaded;
  }

  private prepare(loaded: LoadedModel): Agenda | undefined {
    const { bdd, meter, options, problems, source, sources, listener } = this;
    const { model } = loaded;
    const verdicts = new Verdicts(model, sources, problems);
    this.verdicts = verdicts;
    meter.activity = 'Looking for errors of meaning';
    const precedent = this.earlier && Precedent.of(this.earlier, source, options, model);
    const startOrder = bitOrderOf(model, options);
    const siftedOrder = precedent?.siftedOrder(startOrder);
    const encoding = encodingOf(bdd, model, options, siftedOrder ?? startOrder);
    for (const problem of errorsOfMeaning(encoding, model)) problems.add(problem);
    if (problems.hasErrors) return undefined;

    const agenda = new Agenda(model, encoding, options, meter, {
      counts: options.reach === true,
      isWatched: !!listener,
    });
    if (!agenda.hasInitialState) {
      const { span } = model.initial.at(-1) ?? model.invariants.at(-1) ?? model.instances[0];
      problems.warn('no-initial-state', 'The model has no initial state, so every property holds vacuously.', span);
    }
    if (siftedOrder) bdd.discarding(() => precedent?.handOverStates(agenda));
    // A modular proof of one invariant rests on the others.
    if (!isModular(options)) precedent?.handOverVerdicts(verdicts);
    this.progress = { source, options, startOrder, agenda, verdicts, earlierEffort: precedent?.effort ?? 0 };
    this.explainer = new Explainer(agenda, loaded, sources, verdicts);
    if (listener) this.startTelling(listener, agenda, verdicts);
    return agenda;
  }

  private startTelling(listener: (event: CheckEvent) => void, agenda: Agenda, verdicts: Verdicts): void {
    const { model, encoding } = agenda;
    verdicts.onChange = (index) => listener({ type: 'property', index, result: verdicts.results[index] });
    agenda.onWhole = ({ reachability }) => {
      const log = new IterationLog(encoding);
      this.log = log;
      const { rings } = reachability;
      reachability.onRing = () => {
        if (rings.converged || log.isAffordable) log.record(rings.value, rings.frontier, rings.index);
      };
      reachability.onRing();
    };
    const { diagnostics, properties } = this.report();
    const parameters = model.parameters?.map(({ name, value, domain }) => ({ name, value, domain })) ?? [];
    listener({
      type: 'loaded',
      diagnostics,
      properties,
      variables: declaredVariables(model).map(summarize),
      parameters,
    });
    for (const index of verdicts.adopted) verdicts.onChange(index);
  }

  private *count({ reachability, machine }: Checker): Slices {
    const { depth = true, search = 'auto' } = this.options;
    // A watcher gets the states by the fastest search, since the views need them, and the rings afterwards.
    if (!depth || search !== 'auto' || this.listener) yield* reachability.findStates();
    else yield* reachability.findRings();
    this.findings = { ...this.findings, reachable: String(machine.encoding.count(reachability.states as number)) };
    if (!depth) return;
    yield* reachability.findRings();
    this.findings = { ...this.findings, depth: reachability.rings.index };
  }

  private *findDeadlock(agenda: Agenda, effort?: number): Slices {
    if (this.findings.deadlock !== undefined) return;
    const { model } = agenda;
    const outcomes: Outcome[] = [];
    const settle = (outcome: Outcome): void => void outcomes.push(outcome);
    const reads = model.stuck ? undefined : [];
    const traces = this.options.traces ?? true;
    if (isTotal(model) && !model.stuck) settle({ holds: true });
    else
      yield* agenda.decide([{ goal: deadlockGoal, reads, traces, activity: 'Looking for deadlocks', settle }], effort);
    for (const outcome of outcomes) this.noteDeadlock(model, agenda, outcome);
  }

  private noteDeadlock(model: Model, agenda: Agenda, { holds, path }: Outcome): void {
    const run = path && agenda.conclude(path);
    const trace = run && traceOf(model, run);
    this.findings = { ...this.findings, deadlock: !holds, ...(trace && { deadlockTrace: trace }) };
    if (!holds) this.problems.warn('deadlock', describeDeadlock(model, trace), model.instances[0].span);
    this.listener?.({ type: 'deadlock', deadlock: !holds, ...(trace && { trace }) });
  }

  private tellIterations(): void {
    const batch = this.log?.take();
    if (batch) this.listener?.({ type: 'iterations', batch });
  }

  private tellProgress(milliseconds: number): void {
    this.tellIterations();
    this.listener?.({ type: 'progress', activity: this.meter.activity, nodes: this.bdd.table.used, milliseconds });
  }
}

/** Checks a model to the end. */
export function check(source: string, options: CheckOptions = {}): Report {
  const session = new Session(source, options);
  while (session.advance());
  return session.report();
}

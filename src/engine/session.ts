import { type Bdd, BddManager, FALSE, type HeapOptions, MemoryLimitError, not, TRUE } from '../bdd';
import { Checker, type Slices, type Task } from '../checking/checker';
import { ctlGoal, deadlockGoal, invariantGoal, type Outcome } from '../checking/goals';
import { Meter } from '../checking/meter';
import { readModel } from '../languages';
import { ProblemList } from '../languages/problem-list';
import { type Expression, USES_INPUT, USES_NEXT } from '../model/expression';
import type { Model, Property } from '../model/model';
import { LimitError, type Span } from '../model/problem';
import { Machine, MeaningError } from '../symbolic/machine';
import { drawDiagram } from './diagrams';
import { IterationLog } from './iteration-log';
import type { Diagram } from './pictures';
import type { SetReference } from './queries';
import type { CheckEvent, CheckOptions, PropertyResult, Report } from './report';
import { SourceMap } from './source-map';
import { declaredVariables, summarize, traceOf } from './traces';

const DEFAULT_MEGABYTES = 1024;
/** Without `reach`, the search for deadlocks may take this much effort, and as much again as the verdicts took. */
const DEADLOCK_EFFORT = 3_000_000;
const UNSUPPORTED: Partial<Record<Property['kind'], string>> = {
  ltl: 'LTL properties are not checked yet.',
  compute: 'COMPUTE is not evaluated yet.',
  psl: 'PSL is not supported.',
};

/** One check of one text, done a slice at a time. Afterwards it answers questions about what it has computed. */
export class Session {
  private readonly sources: SourceMap;
  private readonly problems = new ProblemList();
  private readonly bdd: BddManager;
  private readonly meter: Meter;
  private readonly work: Slices;
  private status: Report['status'] = 'ok';
  private results: PropertyResult[] = [];
  private findings: Pick<Report, 'reachable' | 'depth' | 'deadlock' | 'deadlockTrace'> = {};
  private checker?: Checker;
  private log?: IterationLog;
  private milliseconds = 0;

  /** `heap` is for tests. */
  constructor(
    private readonly source: string,
    private readonly options: CheckOptions = {},
    private readonly listener?: (event: CheckEvent) => void,
    heap: HeapOptions = {},
  ) {
    this.sources = new SourceMap(source);
    this.bdd = new BddManager({
      maxBytes: (options.maxMemoryMegabytes ?? DEFAULT_MEGABYTES) * 2 ** 20,
      reorder: true,
      ...heap,
    });
    this.meter = new Meter(this.bdd);
    this.meter.allow(options.timeoutSeconds);
    this.work = this.check();
  }

  /** Does a slice of the check, usually of about 30 ms, and returns whether more remains. It never throws. */
  advance(): boolean {
    const start = Date.now();
    let done = true;
    this.meter.onTick = () => this.tellProgress(this.milliseconds + Date.now() - start);
    try {
      do done = this.work.next().done === true;
      while (!done && Date.now() - start < 20);
    } catch (error) {
      done = true;
      this.fail(error);
    }
    this.meter.onTick = () => {};
    this.milliseconds += Date.now() - start;
    if (done) {
      this.tellIterations();
      this.meter.allow();
    }
    return !done;
  }

  /** What is known so far. */
  report(): Report {
    const { bdd, checker } = this;
    const statistics = checker && {
      milliseconds: this.milliseconds,
      stateBits: checker.machine.encoding.stateBits.length,
      peakNodes: Math.max(bdd.peakNodes, bdd.table.used),
      reorderings: bdd.reorderings,
    };
    const diagnostics = this.sources.diagnostics(this.problems.all);
    return {
      status: this.status,
      diagnostics,
      ...this.findings,
      properties: [...this.results],
      ...(statistics && { statistics }),
    };
  }

  diagram(reference: SetReference, maxNodes: number): Diagram {
    if (!this.checker) throw new Error('The model has not been loaded.');
    const { checker } = this;
    const { encoding } = checker.machine;
    return this.bdd.discarding(() => {
      const states = this.resolve(checker, reference);
      return drawDiagram(encoding, states, maxNodes, encoding.count(states));
    });
  }

  private resolve({ machine, reachability, ctl }: Checker, reference: SetReference): Bdd {
    const { bdd } = this;
    switch (reference.kind) {
      case 'initial':
        return machine.initial;
      case 'reachable':
        return reachability.value;
      case 'reached':
        return reachability.at(reference.iteration);
      case 'frontier':
        return bdd.and(
          reachability.at(reference.iteration),
          not(reference.iteration > 0 ? reachability.at(reference.iteration - 1) : FALSE),
        );
      case 'property': {
        const { kind, formula } = machine.model.properties[reference.index];
        if (!formula || UNSUPPORTED[kind]) throw new Error('This property has no set of states.');
        const holds = ctl.satisfying(formula);
        const isAboutSteps = (formula.expression?.uses ?? 0) & (USES_INPUT | USES_NEXT);
        return bdd.and(ctl.universe, isAboutSteps ? not(ctl.predecessors(TRUE, not(holds))) : holds);
      }
      default:
        throw new Error('This set cannot be drawn.');
    }
  }

  private *check(): Slices {
    const model = this.read();
    if (!model) {
      this.status = 'error';
      return;
    }
    this.results = model.properties.map((property) => this.undecided(property));
    this.meter.activity = 'Building the transition relation';
    const machine = new Machine(this.bdd, model);
    const checker = new Checker(machine, this.meter, this.options.traces ?? true);
    this.checker = checker;
    this.announce(checker);
    yield;

    yield* checker.decide(model.properties.flatMap((property, index) => this.taskFor(machine, property, index) ?? []));
    if (this.options.reach) {
      yield* checker.search();
      const { value, index } = checker.reachability;
      this.findings = { reachable: String(machine.encoding.count(value)), depth: index };
    }
    const settle = (outcome: Outcome): void => this.noteDeadlock(model, outcome);
    const effort = this.options.reach ? undefined : DEADLOCK_EFFORT + this.bdd.effort;
    yield* checker.decide([{ goal: deadlockGoal(machine), activity: 'Looking for deadlocks', settle }], effort);
    if (this.findings.deadlock === undefined) {
      const message = 'A deadlock has not been ruled out: that needs the reachable states, which were not asked for.';
      this.problems.add({ severity: 'info', code: 'deadlock-unknown', message, span: model.instances[0].span });
    }
  }

  private read(): Model | undefined {
    const { problems, sources } = this;
    const loaded = readModel(this.source, problems, this.options, (text, file) => sources.addText(text, file));
    if (!loaded) return undefined;
    for (const name of Object.keys(this.options.parameters ?? {})) {
      if (loaded.model.parameters?.some((parameter) => parameter.name === name)) continue;
      problems.error('unknown-parameter', `The model has no parameter "${name}".`, { start: 0, end: 0 });
    }
    const added = (this.options.specs ?? []).flatMap(
      (text) => loaded.readProperty(text, sources.addText(text), problems) ?? [],
    );
    return problems.hasErrors ? undefined : { ...loaded.model, properties: [...loaded.model.properties, ...added] };
  }

  private announce(checker: Checker): void {
    const { machine, reachability } = checker;
    const { model } = machine;
    if (machine.initial === FALSE) {
      const span = (model.initial.at(-1) ?? model.invariants.at(-1) ?? model.instances[0]).span;
      this.problems.warn(
        'no-initial-state',
        'The model has no initial state, so every property holds vacuously.',
        span,
      );
    }
    if (!this.listener) return;
    const { diagnostics, properties } = this.report();
    this.listener({ type: 'loaded', diagnostics, properties, variables: declaredVariables(model).map(summarize) });
    const log = new IterationLog(machine.encoding);
    this.log = log;
    checker.onIteration = () => log.record(reachability.value, reachability.frontier);
    checker.onIteration();
  }

  private undecided({ kind, instance, name, text, span }: Property): PropertyResult {
    const reason = UNSUPPORTED[kind];
    const verdict = reason ? 'unsupported' : 'unknown';
    return {
      kind,
      instance,
      ...(name && { name }),
      text,
      ...this.sources.locate(span),
      verdict,
      vacuous: false,
      ...(reason && { reason }),
    };
  }

  private taskFor(machine: Machine, { kind, formula, span }: Property, index: number): Task | undefined {
    if (!formula || UNSUPPORTED[kind]) return undefined;
    const goal =
      kind === 'invar' ? invariantGoal(machine, formula.expression as Expression) : ctlGoal(machine, formula);
    const settle = ({ holds, vacuous, path }: Outcome): void => {
      this.results[index] = {
        ...this.results[index],
        verdict: holds ? 'true' : 'false',
        vacuous,
        ...(vacuous && { reason: this.noteVacuity(machine, span) }),
        ...(path && { trace: traceOf(machine.model, path) }),
      };
      this.listener?.({ type: 'property', index, result: this.results[index] });
    };
    return { goal, activity: `Checking property ${index + 1} of ${this.results.length}`, settle };
  }

  /** Returns the reason. */
  private noteVacuity({ initial, model }: Machine, property: Span): string {
    if (initial === FALSE) return 'The model has no initial state.';
    const reason =
      model.justice.length > 0
        ? 'No initial state starts an infinite path that meets the fairness constraints.'
        : 'Every path from an initial state ends in a deadlock, and CTL speaks of infinite paths only.';
    if (!this.problems.all.some(({ code }) => code === 'vacuous')) {
      this.problems.warn(
        'vacuous',
        `Every CTL property holds vacuously. ${reason}`,
        model.justice[0]?.span ?? property,
      );
    }
    return reason;
  }

  private noteDeadlock(model: Model, { holds, path }: Outcome): void {
    this.findings = { ...this.findings, deadlock: !holds, ...(path && { deadlockTrace: traceOf(model, path) }) };
    if (holds) return;
    const steps = path && path.states.length - 1;
    const when =
      steps === undefined ? '' : steps === 0 ? ' from the start' : ` after ${steps} ${steps === 1 ? 'step' : 'steps'}`;
    const message = `The model can deadlock${when}: a reachable state has no successor. CTL ignores the paths that end there.`;
    this.problems.warn('deadlock', message, model.instances[0].span);
  }

  private fail(error: unknown): void {
    const { problems } = this;
    if (error instanceof MeaningError) {
      for (const problem of error.problems) problems.add(problem);
      this.results = [];
      this.status = 'error';
      return;
    }
    const megabytes = this.options.maxMemoryMegabytes ?? DEFAULT_MEGABYTES;
    const isMemory =
      error instanceof MemoryLimitError || (error instanceof RangeError && /allocation failed/i.test(error.message));
    const limit = isMemory ? new LimitError('memory-limit', `The memory limit of ${megabytes} MB was reached.`) : error;
    const reason =
      limit instanceof LimitError ? limit.message : `Internal error: ${error instanceof Error ? error.message : error}`;
    if (limit instanceof LimitError) problems.error(limit.code, reason, limit.span);
    else problems.error('internal', reason, { start: 0, end: 0 });
    this.status = limit instanceof LimitError ? 'limit' : 'internal';
    this.results = this.results.map((result) => (result.verdict === 'unknown' ? { ...result, reason } : result));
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

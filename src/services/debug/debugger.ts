import type { Answer } from '../../engines/engine';
import { finish, inOneSlice, type Slices, UNLIMITED } from '../../engines/engine';
import { detectLanguage } from '../../languages/detect';
import { conditionsOf } from '../../model/formula';
import { isLinear } from '../../model/model';
import type { Variable } from '../../model/variable';
import { findStates } from '../../portfolio/search-turns';
import type { CheckOptions, Progress, Trace } from '../check';
import { traceOf } from '../check';
import type { FormulaSource } from '../explain';
import { Session } from '../explain';
import type { WITH_SAT } from '../sat-steps';
import { annotateStep, hoverStep } from './annotations';
import { explainConflict, explainUnfairness, NO_FAIR_PATH } from './conflicts';
import { type Context, decide } from './context';
import { findUncovered } from './coverage';
import { analyse, type Failure } from './failure';
import { offerFairness } from './fairness';
import { collectFindings } from './findings';
import { findNearestMiss } from './nearest-miss';
import { Observations, Program, variablesIn } from './program';
import type { DebugAnswer, DebugName, DebugRequest, FailureRequest } from './queries';
import { explainValue } from './reasons';
import { drawSchematic } from './schematic';
import { drawMachine } from './state-machine';
import { tellStory } from './story';
import { rankSuspects } from './suspects';
import { TUNING } from './tuning';
import { findExample } from './vacuity';

const SECONDS_FOR_A_SLICE = 20;

type Handlers = { [Name in DebugName]: (request: DebugRequest<Name>) => Slices<DebugAnswer<Name>> };

/** A session that also knows where in the text each expression stands, and so can lead from a verdict to its lines. */
export class Debugger extends Session {
  private readonly observations: Observations;
  private known?: Context;

  /** Without `sat` it has BDDs alone, which spares a small model the other engines' code. */
  constructor(
    source: string,
    options: CheckOptions = {},
    private readonly sat?: typeof WITH_SAT,
  ) {
    const observer = new Observations();
    super(source, { ...options, observer }, undefined, { otherEngines: sat?.otherEngines });
    this.observations = observer;
  }

  /** The model must have loaded. The work pauses now and then, and other questions may be put meanwhile. */
  *inSlices<Name extends DebugName>(name: Name, request: DebugRequest<Name>): Slices<DebugAnswer<Name>> {
    const { bdd } = this.context.progress.symbolic;
    const { timeoutSeconds } = this.options;
    const work = this.handlers[name](request);
    try {
      for (;;) {
        const resume = (): IteratorResult<void, DebugAnswer<Name>> => bdd.discarding(() => work.next());
        const step =
          timeoutSeconds === undefined
            ? this.loader.answer(SECONDS_FOR_A_SLICE, resume)
            : this.loader.limits.enforce(resume);
        if (step.done) return step.value;
        yield;
      }
    } finally {
      work.return(undefined as never);
    }
  }

  debug<Name extends DebugName>(name: Name, request: DebugRequest<Name>): DebugAnswer<Name> {
    return finish(this.inSlices(name, request));
  }

  /** Decides one property, or looks for a deadlock, and leaves the others alone. */
  decideOne(property: number | 'deadlock'): (Answer & { readonly trace?: Trace }) | undefined {
    const { context } = this;
    const { model } = context.program;
    const question = property === 'deadlock' ? ({ kind: 'deadlock' } as const) : model.properties[property];
    const answer = this.loader.limits.enforce(() =>
      finish(
        decide(context, question, UNLIMITED, {
          wantsPath: true,
          engines: context.progress.engines.enginesFor(question),
        }),
      ),
    );
    if (answer && property !== 'deadlock') {
      const isIdle =
        answer.verdict === 'true' &&
        isLinear(question) &&
        this.loader.limits.enforce(() => finish(decide(context, NO_FAIR_PATH, UNLIMITED)))?.verdict === 'true';
      context.progress.results.setAnswer(property, { ...answer, vacuous: answer.vacuous || isIdle });
      if (answer.verdict === 'false') context.progress.results.setCounterexample(property, answer);
    }
    return answer && { ...answer, trace: answer.path && traceOf(model, answer.path) };
  }

  private get context(): Context {
    const { explainer } = this;
    const progress = this.progress as Progress;
    this.known ??= {
      explainer,
      progress,
      program: new Program(progress.symbolic.model, this.loader.sources, this.observations),
    };
    return this.known;
  }

  private readonly handlers: Handlers = {
    annotations: (request) => inOneSlice(() => annotateStep(this.context.program, request)),
    hover: (request) => inOneSlice(() => hoverStep(this.context.program, request)),
    value: (request) => inOneSlice(() => explainValue(this.context.program, request)),
    story: (request) => inOneSlice(() => tellStory(this.context.program, this.failure(request))),
    suspects: (request) => rankSuspects(this.context, this.failure(request), request.tryChanges),
    conflict: (request) => inOneSlice(() => explainConflict(this.context, request)),
    unfairness: (request) => explainUnfairness(this.context, request),
    nearestMiss: (request) => this.withStates(() => inOneSlice(() => findNearestMiss(this.context, request))),
    fairness: (request) =>
      this.withStates(() =>
        offerFairness(
          this.context,
          this.failure(request),
          this.options.language ?? detectLanguage(this.loader.source, this.options.fileName),
        ),
      ),
    example: ({ source }) => findExample(this.context, source),
    lint: (request) => collectFindings(this.context, request),
    machine: (request) => this.machine(request),
    schematic: (request) =>
      inOneSlice(() => drawSchematic(this.context.program, request, this.mentionedBy(request.source))),
    satSteps: (request) => this.satSteps(request),
    coverage: () => findUncovered(this.context),
  };

  private failure(request: FailureRequest): Failure {
    const { program, explainer } = this.context;
    const { source } = request.of;
    const { outline } = explainer.subjects.read(source);
    const property =
      'property' in source ? program.model.properties[source.property] : explainer.subjects.outline(source).property;
    return analyse(program, property, outline, request);
  }

  private *satSteps({ source, method }: DebugRequest<'satSteps'>): Slices<DebugAnswer<'satSteps'>> {
    const { explainer, progress } = this.context;
    const property = explainer.subjects.read(source).outline?.property;
    return (
      (property && this.sat && (yield* this.sat.watchSat(progress.symbolic, property, method, this.options.bound))) ??
      null
    );
  }

  private mentionedBy(source?: FormulaSource): Variable[] {
    const formula = source && this.explainer.subjects.read(source).outline?.formula;
    return formula ? variablesIn(conditionsOf(formula)) : [];
  }

  /** Over the reachable states, if they can be had. */
  private *machine({ variable, source }: DebugRequest<'machine'>): Slices<DebugAnswer<'machine'>> {
    const { engine } = this.explainer;
    yield* findStates(engine, engine.whole, TUNING.effortForLint);
    return drawMachine(this.context.program, engine.whole.ctl, variable, this.mentionedBy(source));
  }

  /** Null if the reachable states are too costly to find. */
  private *withStates<T>(work: () => Slices<T>): Slices<T | null> {
    const { engine } = this.explainer;
    yield* findStates(engine, engine.whole, TUNING.effortForLint);
    return engine.whole.isComplete ? yield* work() : null;
  }
}

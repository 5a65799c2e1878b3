import {
  type Answer,
  type Counterexample,
  type Engine,
  type ForwardSearch,
  INTERRUPTED,
  inOneSlice,
  type Slices,
  type Task,
  UNLIMITED,
} from '../engines/engine';
import { isLimit } from '../model/limits';
import type { Model } from '../model/model';
import { noteShortCut } from '../model/short-cuts';
import { BackgroundTurns } from './background';
import { confirmCounterexample } from './confirm';
import { Group } from './group';
import type { Request, Setting } from './request';
import type { Slice } from './slicer';
import { TUNING } from './tuning';

/** A failed question whose counterexample has yet to be found. */
interface Refutation {
  readonly request: Request;
  readonly task: Task;
  readonly model: Model;
}

/** The engines' attempts at one request. */
interface Contest {
  readonly request: Request;
  readonly tasks: Set<Task>;
  /** How many of its engines have yet to start. */
  waiting: number;
  shape?: string;
}

/** One call of `Portfolio.decide`. */
export class Round {
  private readonly unanswered: Set<Contest>;
  private readonly engines: readonly Engine[];
  private readonly groups = new Map<ForwardSearch | Task | Engine, Group>();
  private readonly foreground = new Set<Group>();
  private readonly background: BackgroundTurns;
  /** The tasks that have not been disposed of, and those of them that are only waiting for an engine's pause to end. */
  private readonly tasks = new Set<Task>();
  private readonly lost: Task[] = [];
  private readonly postponed: Refutation[] = [];
  private readonly effortLeft: () => number;
  private slices?: Map<Request, Slice>;
  /** The last limit that ended a task. */
  private failure?: Error;
  private isInPause = false;
  private isSettling = false;

  constructor(
    private readonly portfolio: Setting,
    requests: readonly Request[],
    effort: number,
  ) {
    this.unanswered = new Set(
      requests.map((request) => ({ request, tasks: new Set(), waiting: request.engines.length })),
    );
    this.engines = [...new Set(requests.flatMap((request) => request.engines))];
    const since = (engines: readonly Engine[]): (() => number) => {
      const total = (): number => engines.reduce((sum, engine) => sum + engine.effort, 0);
      const start = total();
      return () => total() - start;
    };
    const spent = since(this.engines);
    this.effortLeft = () => effort - spent();
    const inForeground = this.engines.filter(({ background }) => !background);
    this.background = new BackgroundTurns(since(inForeground), (group, turn) => this.takeTurn(group, turn));
  }

  *run(): Slices {
    try {
      // What an engine decides at once needs no cone and no BDD.
      const isFirst = (engine: Engine): boolean => engine.background?.delay === 0;
      this.start(isFirst);
      yield* this.background.catchUp();
      this.start((engine) => !isFirst(engine));
      yield* this.takeTurns();
      yield* this.background.goOnAlone(this.effortLeft);
      for (const refutation of this.postponed) yield* this.findCounterexample(refutation, this.effortLeft());
      if (this.failure && [...this.unanswered].some((contest) => this.isWanted(contest))) throw this.failure;
    } finally {
      for (const task of this.tasks) task.dispose();
    }
  }

  private sliceFor(request: Request): Slice {
    if (!this.slices) {
      const { slicer, purpose } = this.portfolio;
      const cut = [...this.unanswered].flatMap((contest) =>
        contest.request.engines.some(({ needsWholeModel }) => !needsWholeModel) ? contest.request : [],
      );
      const questions = cut.map(({ question }) => question);
      this.slices = new Map(slicer.slices(questions, purpose.states(slicer.core)).map((slice, i) => [cut[i], slice]));
    }
    return this.slices.get(request) as Slice;
  }

  private start(isChosen: (engine: Engine) => boolean): void {
    for (const contest of this.unanswered) {
      for (const engine of contest.request.engines)
        if (isChosen(engine) && this.isWanted(contest)) this.enter(contest, engine);
      if (contest.waiting + contest.tasks.size === 0 && !this.failure) this.unanswered.delete(contest);
    }
  }

  /** Starts a task, and puts it in its group. */
  private enter(contest: Contest, engine: Engine): void {
    const { portfolio } = this;
    const { request, tasks } = contest;
    const { model, shape } = engine.needsWholeModel
      ? { model: portfolio.model, shape: undefined }
      : this.sliceFor(request);
    const task = engine.start(model, request.question, request.onCounterexample !== undefined);
    contest.shape ??= shape;
    contest.waiting--;
    if (!task) return;
    tasks.add(task);
    this.tasks.add(task);
    const drop = (): void => {
      tasks.delete(task);
      this.dispose(task);
    };
    const settle = (answer: Answer, effort: number): Slices => {
      const isOthersLeft = tasks.size + contest.waiting > 1;
      // An engine that merely does not take the question must not hide the limit that ended the one that does.
      if (answer.verdict === 'unknown' && (isOthersLeft || (engine.background && this.failure)))
        return inOneSlice(drop);
      this.close(contest, task);
      if (contest.shape !== undefined && answer.verdict !== 'unknown')
        portfolio.answersByShape.set(contest.shape, answer);
      return this.conclude({ request, task, model }, answer, effort);
    };
    const key = task.search ?? (engine.background ? engine : task);
    if (!this.groups.has(key)) {
      const group = new Group(engine, task.search, portfolio.statistics, portfolio.limits);
      this.groups.set(key, group);
      if (engine.background) this.background.add(engine, group);
      else this.foreground.add(group);
    }
    this.groups
      .get(key)
      ?.add({ task, activity: request.activity, isWanted: () => this.isWanted(contest), drop, settle });
  }

  private isWanted(contest: Contest): boolean {
    if (!this.unanswered.has(contest)) return false;
    const { request, shape } = contest;
    const isWithdrawn = request.isWithdrawn?.();
    const known = shape === undefined ? undefined : this.portfolio.answersByShape.get(shape);
    // A counterexample speaks of its own cone's variables, so it cannot be passed on.
    if (!isWithdrawn && (!known || (known.verdict === 'false' && request.onCounterexample))) return true;
    this.close(contest);
    if (known && !isWithdrawn) {
      noteShortCut('isomorphic question');
      request.onAnswer(known);
    }
    return false;
  }

  private close(contest: Contest, winner?: Task): void {
    this.unanswered.delete(contest);
    for (const task of contest.tasks) if (task !== winner) this.dispose(task);
  }

  private dispose(task: Task): void {
    if (this.isInPause) this.lost.push(task);
    else if (this.tasks.delete(task)) task.dispose();
  }

  private *takeTurns(): Slices {
    const { foreground, effortLeft } = this;
    for (let turn = TUNING.firstGroupTurn; foreground.size > 0 && effortLeft() > 0; turn *= TUNING.groupTurnGrowth) {
      for (const group of foreground) {
        const isShared = foreground.size > 1 || this.portfolio.purpose.hearsBetweenTurns;
        yield* this.withPauses(group, this.takeTurn(group, Math.min(isShared ? turn : UNLIMITED, effortLeft())));
        for (const task of this.lost.splice(0)) this.dispose(task);
        if (group.isDone) foreground.delete(group);
        yield* this.background.catchUp();
      }
    }
  }

  private *takeTurn(group: Group, effort: number): Slices {
    try {
      yield* group.takeTurn(effort);
    } catch (error) {
      if (isLimit(error, 'memory-limit', 'size-limit')) this.failure = error;
      else if (error !== INTERRUPTED) throw error;
    }
  }

  /** The pauses are taken only within the turn's own slices, since the views' questions come between them. */
  private *withPauses(group: Group, turn: Slices): Slices {
    const onPause = (): boolean => this.pause(group);
    for (let isDone = false; !isDone; ) {
      for (const engine of this.engines) engine.onPause = onPause;
      try {
        isDone = turn.next().done === true;
      } finally {
        for (const engine of this.engines) engine.onPause = undefined;
      }
      if (!isDone) yield;
    }
  }

  /** Returns whether the group's work is to be abandoned. */
  private pause(group: Group): boolean {
    const { limits, purpose } = this.portfolio;
    const { activity } = limits;
    if (this.isSettling) return false;
    this.isInPause = true;
    try {
      purpose.hear?.();
      // Building a relation has no budget of its own.
      return !this.background.catchUpNow() || group.isWorkingInVain || (group.isPreparing && this.effortLeft() < 0);
    } finally {
      this.isInPause = false;
      limits.activity = activity;
    }
  }

  /** Gives the verdict, and then the counterexample if that comes cheaply. */
  private *conclude(refutation: Refutation, answer: Answer, effort: number): Slices {
    const { request, task } = refutation;
    request.onAnswer(answer);
    if (answer.verdict !== 'false' || !request.onCounterexample) return this.dispose(task);
    const allowed = TUNING.effortForATrace + TUNING.traceMultiple * effort;
    const isFound = this.unanswered.size > 0 && (yield* this.findCounterexample(refutation, allowed));
    if (!isFound) this.postponed.push(refutation);
  }

  /** Returns whether the matter is closed. */
  private *findCounterexample({ request, task, model: part }: Refutation, effort: number): Slices<boolean> {
    const { limits, model, slicer } = this.portfolio;
    let found: Partial<Counterexample> | undefined;
    limits.activity = 'Finding a counterexample';
    this.isSettling = true;
    try {
      found = yield* task.findCounterexample(effort);
      if (!found?.path) return false;
      found = { ...found, path: confirmCounterexample(model, request.question, slicer.extend(part, found.path)) };
    } catch (error) {
      if (!isLimit(error, 'trace-limit', 'memory-limit')) throw error;
      const isMemory = error.code === 'memory-limit';
      found = {
        reason: isMemory ? `Its counterexample needs more than the ${limits.megabytes} MB allowed.` : error.message,
      };
    } finally {
      this.isSettling = false;
    }
    this.dispose(task);
    request.onCounterexample?.(found);
    return true;
  }
}

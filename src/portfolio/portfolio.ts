import {
  type Answer,
  type Counterexample,
  type Engine,
  type ForwardSearch,
  inOneSlice,
  type Question,
  type Slices,
  type Task,
  UNLIMITED,
} from '../engines/engine';
import { isLimit, type Limits } from '../model/limits';
import type { Model } from '../model/model';
import { noteShortCut } from '../model/short-cuts';
import { confirmCounterexample } from './confirm';
import { Group, type SearchStatistics } from './group';
import type { Slice, Slicer } from './slicer';
import { TUNING } from './tuning';

/** A question, the engines that may answer it, and who wants to know. */
export interface Request {
  readonly question: Question;
  readonly engines: readonly Engine[];
  /** For progress reports. */
  readonly activity: string;
  /** Whether the answer has come from outside the portfolio meanwhile. */
  readonly isWithdrawn?: () => boolean;
  /** Called once, with the first verdict; with `unknown` only if no engine is left. */
  readonly onAnswer: (answer: Answer) => void;
  /** If given, it follows the verdict `false`: with a replayed run of the whole model, or why there is none. */
  readonly onCounterexample?: (found: Partial<Counterexample>) => void;
}

export interface Purpose {
  /** Whether the core's reachable states are known, or will be sought after the verdicts. */
  readonly states: () => 'known' | 'wanted' | undefined;
  /** Whether a user is waiting for the verdicts. */
  readonly isWatched: boolean;
}

/** A failed question whose counterexample has yet to be found. */
interface Refutation {
  readonly request: Request;
  readonly task: Task;
  readonly model: Model;
}

/** The work of one call of `decide`. */
interface Round {
  readonly groups: Map<ForwardSearch | Task | Engine, Group>;
  /** The tasks that have not been disposed of. */
  readonly tasks: Set<Task>;
  readonly unanswered: Set<Request>;
  readonly postponed: Refutation[];
  readonly effortLeft: () => number;
}

/**
 * Gives each question the smallest model that answers it, lets the engines' tasks take turns, and checks their evidence.
 * All verdicts come before any counterexample that is hard to find.
 */
export class Portfolio {
  private readonly answersByShape = new Map<string, Answer>();
  private readonly statistics: SearchStatistics;

  constructor(
    private readonly model: Model,
    readonly slicer: Slicer,
    private readonly limits: Limits,
    private readonly purpose: Purpose,
  ) {
    this.statistics = { willCount: purpose.states() !== undefined && !purpose.isWatched };
  }

  /** Answers the requests, or as many as `effort` allows. A limit of memory or size is thrown once the others are done. */
  *decide(requests: readonly Request[], effort: number = UNLIMITED): Slices {
    const engines = [...new Set(requests.flatMap((request) => request.engines))];
    const spent = (): number => engines.reduce((sum, engine) => sum + engine.effort, 0);
    const end = spent() + effort;
    const round: Round = {
      groups: new Map(),
      tasks: new Set(),
      unanswered: new Set(),
      postponed: [],
      effortLeft: () => end - spent(),
    };
    try {
      const slices = this.slicesFor(requests);
      for (const request of requests) this.start(request, slices.get(request) ?? { model: this.model }, round);
      const failure = yield* this.takeTurns(round);
      for (const refutation of round.postponed) yield* this.findCounterexample(refutation, round.effortLeft(), round);
      if (failure && round.unanswered.size > 0) throw failure;
    } finally {
      for (const task of round.tasks) task.dispose();
    }
  }

  private slicesFor(requests: readonly Request[]): Map<Request, Slice> {
    const cut = requests.filter(({ engines }) => engines.some(({ needsWholeModel }) => !needsWholeModel));
    const questions = cut.map(({ question }) => question);
    return new Map(this.slicer.slices(questions, this.purpose.states()).map((slice, i) => [cut[i], slice]));
  }

  /** Starts a task in each of the request's engines, and puts it in its group. */
  private start(request: Request, { model: part, shape }: Slice, round: Round): void {
    const { question, activity, onCounterexample } = request;
    const rivals = new Set<Task>();
    const close = (winner?: Task): void => {
      round.unanswered.delete(request);
      for (const task of rivals) if (task !== winner) dispose(task, round);
    };
    const isWanted = (): boolean => {
      if (!round.unanswered.has(request)) return false;
      const isWithdrawn = request.isWithdrawn?.();
      const known = shape === undefined ? undefined : this.answersByShape.get(shape);
      // A counterexample speaks of its own cone's variables, so it cannot be passed on.
      if (!isWithdrawn && (!known || (known.verdict === 'false' && onCounterexample))) return true;
      close();
      if (known && !isWithdrawn) {
        noteShortCut('isomorphic question');
        request.onAnswer(known);
      }
      return false;
    };
    for (const engine of request.engines) {
      const model = engine.needsWholeModel ? this.model : part;
      const task = engine.start(model, question, onCounterexample !== undefined);
      if (!task) continue;
      rivals.add(task);
      round.tasks.add(task);
      round.unanswered.add(request);
      const drop = (): void => {
        rivals.delete(task);
        dispose(task, round);
      };
      const settle = (answer: Answer, effort: number): Slices => {
        if (answer.verdict === 'unknown' && rivals.size > 1) return inOneSlice(drop);
        close(task);
        if (shape !== undefined && answer.verdict !== 'unknown') this.answersByShape.set(shape, answer);
        return this.conclude({ request, task, model }, answer, effort, round);
      };
      const key = task.search ?? (engine.turnShare ? engine : task);
      const group = round.groups.get(key) ?? new Group(engine, task.search, this.statistics, this.limits);
      round.groups.set(key, group);
      group.add({ task, activity, isWanted, drop, settle });
    }
  }

  /** Returns the last limit that ended a task. */
  private *takeTurns({ groups, effortLeft }: Round): Slices<Error | undefined> {
    let failure: Error | undefined;
    // An engine that is not the first choice waits until all the other groups have had a turn.
    for (const [key, group] of [...groups].slice(1)) if (group.isShared && groups.delete(key)) groups.set(key, group);
    for (let turn = TUNING.firstGroupTurn; groups.size > 0 && effortLeft() > 0; turn *= TUNING.groupTurnGrowth) {
      for (const [key, group] of groups) {
        try {
          yield* group.takeTurn(
            Math.min(groups.size > 1 || group.hasRivalTasks ? turn * group.share : UNLIMITED, effortLeft()),
          );
        } catch (error) {
          if (!isLimit(error, 'memory-limit', 'size-limit')) throw error;
          failure = error;
        }
        if (group.isDone) groups.delete(key);
      }
    }
    return failure;
  }

  /** Gives the verdict, and then the counterexample if that comes cheaply. */
  private *conclude(refutation: Refutation, answer: Answer, effort: number, round: Round): Slices {
    const { request, task } = refutation;
    request.onAnswer(answer);
    if (answer.verdict !== 'false' || !request.onCounterexample) return dispose(task, round);
    const allowed = TUNING.effortForATrace + TUNING.traceMultiple * effort;
    const isFound = round.unanswered.size > 0 && (yield* this.findCounterexample(refutation, allowed, round));
    if (!isFound) round.postponed.push(refutation);
  }

  /** Returns whether the matter is closed. */
  private *findCounterexample({ request, task, model }: Refutation, effort: number, round: Round): Slices<boolean> {
    const { limits } = this;
    let found: Partial<Counterexample> | undefined;
    limits.activity = 'Finding a counterexample';
    try {
      found = yield* task.findCounterexample(effort);
      if (!found?.path) return false;
      const path = confirmCounterexample(this.model, request.question, this.slicer.extend(model, found.path));
      found = { ...found, path };
    } catch (error) {
      if (!isLimit(error, 'trace-limit', 'memory-limit')) throw error;
      const isMemory = error.code === 'memory-limit';
      found = {
        reason: isMemory ? `Its counterexample needs more than the ${limits.megabytes} MB allowed.` : error.message,
      };
    }
    dispose(task, round);
    request.onCounterexample?.(found);
    return true;
  }
}

function dispose(task: Task, { tasks }: Round): void {
  if (tasks.delete(task)) task.dispose();
}

// What every engine offers the portfolio: a model, a question and a budget go in, and a verdict or "not yet" comes out.
// Effort is counted in an engine's own steps and not in time, so that a run is the same on every machine.
import type { Formula } from '../model/formula';
import type { Model, PropertyKind } from '../model/model';
import type { Path } from '../model/replay';

/** A property, or `deadlock`, which holds if no reachable state is deadlocked. */
export interface Question {
  readonly kind: PropertyKind | 'deadlock';
  readonly formula?: Formula;
}

export interface Answer {
  /** `unknown` is final: this engine will never know. */
  readonly verdict: 'true' | 'false' | 'unknown';
  /** It holds because there is no initial state, or none that starts a fair path. */
  readonly vacuous?: boolean;
  /** The number that a COMPUTE asks for. */
  readonly value?: string;
  /** Absent for BDDs. */
  readonly engine?: 'bmc' | 'induction' | 'ic3' | 'explicit';
  /** A sentence on why it is unknown. */
  readonly reason?: string;
}

export interface Counterexample {
  /** Concrete values for the variables of the task's model. The portfolio replays them before anyone sees them. */
  readonly path: Path;
  /** A sentence on what goes wrong, where the question does not say it. */
  readonly reason?: string;
}

/** Work that pauses now and then, so that a worker can hear its messages. */
export type Slices<Result = void> = Generator<void, Result, void>;

export function finish<Result>(work: Slices<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Work that cannot pause once it has begun. */
export function* inOneSlice<Result>(work: () => Result): Slices<Result> {
  yield;
  return work();
}

export const UNLIMITED = Number.POSITIVE_INFINITY;

export const INTERRUPTED = new Error('interrupted');

/** An engine's effort, measured against that of the engines in the foreground. */
export interface Background {
  /** What they may spend before it starts. */
  readonly delay: number;
  /** What it may spend at once when it does. */
  readonly firstTurn: number;
  /** What it may spend afterwards, for each of their steps. */
  readonly share: number;
}

export interface Engine {
  /** Spent so far, on all tasks. */
  readonly effort: number;
  /** Set if it reads the model's instances or other properties, and so must not be given a cone of influence. */
  readonly needsWholeModel?: boolean;
  /** Set if its tasks can pause anywhere and lose nothing. They then run in the other engines' pauses. */
  readonly background?: Background;
  /** Set while its code is being fetched. Its tasks then do nothing but yield. */
  readonly isLoading?: boolean;
  /**
   * An engine whose work cannot be resumed calls this often, and other engines work meanwhile. If it returns true, the
   * engine throws `INTERRUPTED`, and stays sound.
   */
  onPause?: () => boolean;
  /** Does no work yet. Tasks on the same `Model` object may share theirs. Undefined if the question is beyond it. */
  start(model: Model, question: Question, wantsCounterexample: boolean): Task | undefined;
}

/**
 * One engine's work on one question. Each call takes about `effort`, and gives undefined for "not yet"; the next call
 * goes on, as far as the method allows. A limit of time or memory is thrown.
 */
export interface Task {
  decide(effort: number): Slices<Answer | undefined>;
  /** Only after the verdict `false`, and if one was wanted. */
  findCounterexample(effort: number): Slices<Counterexample | undefined>;
  dispose(): void;
  /** Only for an engine that has one. Tasks with the same search take their turn together. */
  readonly search?: ForwardSearch;
  /** Whether the task has `none` for the search, finds it `helpful`, or needs its `progress` or its `completion`. */
  readonly useOfSearch?: 'none' | 'helpful' | 'progress' | 'completion';
}

/** The search for a model's reachable states, which makes most questions easier and some possible. */
export interface ForwardSearch {
  /** Does what no budget can cut short, such as building the transition relation. */
  prepare(): void;
  readonly isComplete: boolean;
  /** The ways of searching that are worth a turn now. Either may complete it. A user's choice comes alone. */
  methods(): { readonly breadthFirst?: SearchMethod; readonly faster?: SearchMethod };
}

export interface SearchMethod {
  readonly name: string;
  resume(effort: number): Slices;
}

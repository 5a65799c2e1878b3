import { invariantOf } from '../../model/everywhere';
import { type Expression, isAboutSteps } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { Allowance, isLimit, type Limits } from '../../model/limits';
import { isLinear, type Model } from '../../model/model';
import type { Path } from '../../model/replay';
import type { Engine, Question, Slices, Task } from '../engine';
import { type Decision, ResumableTask, UNDECIDED } from '../resumable';
import { tooLarge } from './evaluator';
import { Product } from './product';
import { StateSpace } from './state-space';
import { TUNING } from './tuning';

type Search = (space: StateSpace) => Slices<(() => Path) | undefined>;

/** Lists the states one by one, which beats BDDs where they are few and the paths long, or the properties many. */
export class ExplicitEngine implements Engine {
  readonly open = new Set<Task>();
  readonly mostOpen = 4;
  /** Null for a model that has proved too large. */
  private readonly spaces = new Map<Model, StateSpace | null>();
  private readonly memory: Allowance;
  private readonly counted = new WeakMap<object, number>();
  private steps = 0;

  constructor(
    readonly limits: Limits,
    memoryShare: number,
  ) {
    this.memory = new Allowance(limits, memoryShare);
  }

  get effort(): number {
    return Math.floor(this.steps / TUNING.stepsInAnEffort);
  }

  start(model: Model, question: Question): Task | undefined {
    const search = this.searchFor(model, question);
    return search && new ResumableTask(this, () => this.decide(model, search));
  }

  private searchFor(model: Model, question: Question): Search | undefined {
    const { kind, formula } = question;
    if (model.variables.length > TUNING.mostVariables) return undefined;
    if (kind === 'deadlock') return model.stuck ? undefined : (space) => this.findDeadlock(space);
    if (!formula) return undefined;
    if (isLinear(question))
      return model.compassion.length > 0 || model.temporalJustice?.length
        ? undefined
        : (space) => this.findLasso(space, formula);
    const invariant = invariantOf(model, question);
    return invariant ? (space) => this.findViolation(space, invariant) : undefined;
  }

  private *decide(model: Model, search: Search): Slices<Decision> {
    try {
      const findPath = yield* search(this.spaceOf(model));
      const counterexample = findPath && (() => ({ path: findPath() }));
      return { answer: { verdict: findPath ? 'false' : 'true', engine: 'explicit' }, counterexample };
    } catch (error) {
      if (!isLimit(error, 'size-limit', 'memory-limit')) throw error;
      const space = this.spaces.get(model);
      if (!space?.graph.isComplete) this.spaces.set(model, null);
      if (space && !space.graph.isComplete) this.count(space, 0);
      return UNDECIDED;
    }
  }

  private spaceOf(model: Model): StateSpace {
    if (!this.spaces.has(model)) this.spaces.set(model, new StateSpace(model));
    const space = this.spaces.get(model);
    if (!space) throw tooLarge();
    return space;
  }

  private count(holder: object, bytes: number): void {
    this.memory.allocate(bytes - (this.counted.get(holder) ?? 0));
    this.counted.set(holder, bytes);
  }

  /** Repeats `step` until it returns false. Work counts for less if it is sure to end, and for more if that is unlikely. */
  private *repeat(space: StateSpace, holder: { readonly bytes: number }, step: () => boolean): Slices {
    const { evaluator, graph, model } = space;
    for (let goesOn = true; goesOn; ) {
      // Another task may have given it up, in the middle of a state.
      if (this.spaces.get(model) !== space) throw tooLarge();
      const wasComplete = graph.isComplete;
      do goesOn = step();
      while (goesOn && evaluator.steps < TUNING.stepsInASlice);
      const isExploding = graph.nodes.count > TUNING.explodingGrowth * graph.expanded;
      this.steps +=
        evaluator.steps * (wasComplete ? TUNING.weightOfCompleteWork : isExploding ? TUNING.weightOfExplodingWork : 1);
      evaluator.steps = 0;
      this.count(holder, holder.bytes);
      if (goesOn) yield;
    }
  }

  /** The first state, in the order of their distances, for which `test` gives a result. */
  private *scan<Found>(space: StateSpace, test: (state: number) => Found | undefined): Slices<Found | undefined> {
    const { graph } = space;
    let state = 0;
    let found: Found | undefined;
    yield* this.repeat(space, space, () => {
      if (state === graph.nodes.count) return false;
      if (state === graph.expanded) space.expand();
      found = test(state++);
      return found === undefined;
    });
    return found;
  }

  private findDeadlock(space: StateSpace): ReturnType<Search> {
    const { graph } = space;
    return this.scan(space, (state) => {
      space.evaluator.steps++;
      if (graph.firstEdge(state) < graph.firstEdge(state + 1)) return undefined;
      return () => ({ states: space.statesAlong(graph.edgesTo(state), state), loopStart: null, claims: [] });
    });
  }

  private findViolation(space: StateSpace, expression: Expression): ReturnType<Search> {
    const { graph } = space;
    const holds = space.compile(expression);
    const pathTo = (state: number, edge?: number) => (): Path => {
      const edges = graph.edgesTo(state);
      const states =
        edge === undefined
          ? space.statesAlong(edges, state)
          : space.statesAlong([...edges, edge], graph.targets.items[edge]);
      return { states, loopStart: null, claims: [{ step: edges.length, expression, value: false }] };
    };
    return this.scan(space, (state) => {
      space.enter(state);
      if (!isAboutSteps(expression)) return holds() ? undefined : pathTo(state);
      for (let edge = graph.firstEdge(state); edge < graph.firstEdge(state + 1); edge++) {
        space.follow(edge);
        if (!holds()) return pathTo(state, edge);
      }
      return undefined;
    });
  }

  private *findLasso(space: StateSpace, formula: Formula): ReturnType<Search> {
    yield* this.complete(space, space);
    const product = new Product(space, formula);
    try {
      yield* this.complete(space, product);
      return product.counterexample();
    } finally {
      this.count(product, 0);
    }
  }

  private complete(space: StateSpace, growing: StateSpace | Product): Slices {
    return this.repeat(space, growing, () => {
      if (!growing.graph.isComplete) growing.expand();
      return !growing.graph.isComplete;
    });
  }
}

// An explicit-state checker for the tests. It lists every valuation, and decides fairness by strongly connected
// components, so it shares no method with the symbolic one.

import { readModel } from '../../languages';
import { ProblemList } from '../../languages/problem-list';
import type { Formula } from '../../model/formula';
import { Interpreter, type State } from '../../model/interpreter';
import type { Model } from '../../model/model';
import { PathValidator } from '../../model/replay';
import { boundsOf } from '../../model/types';
import type { Variable } from '../../model/variable';

export function modelOf(source: string, options = {}): Model {
  const problems = new ProblemList();
  const loaded = readModel(source, problems, options, () => 0);
  if (!loaded) throw new Error(`${problems.all[0].message}\n${source}`);
  return loaded.model;
}

export function valuesOf({ type, values }: Variable) {
  if (values) return values;
  if (type.kind === 'boolean') return [false, true];
  const { min, max } = boundsOf(type);
  return Array.from({ length: Number(max - min) + 1 }, (_, i) => min + BigInt(i));
}

/** Every way to give the `varied` variables values, the others as in `base`. */
export function valuations(base: State, varied: readonly Variable[]): State[] {
  return varied.reduce(
    (states, variable) =>
      states.flatMap((state) => valuesOf(variable).map((value) => state.with(variable.index, value))),
    [base],
  );
}

export class ExplicitModel {
  readonly states: State[];
  readonly initial: boolean[];
  /** For each state, its steps: the target, an interpreter of the step, and which fairness constraints it meets. */
  readonly steps: { to: number; at: Interpreter; meets: boolean[] }[][];
  /** From the initial states; Infinity if there is no way. */
  readonly distance: number[];
  readonly fair: boolean[];

  constructor(readonly model: Model) {
    const validator = new PathValidator(model);
    const base = model.variables.map((variable) => valuesOf(variable)[0]);
    const inputs = model.variables.filter(({ role }) => role === 'input');
    const stateVariables = model.variables.filter(({ role }) => role !== 'input');
    this.states = valuations(base, stateVariables).filter((state) => !validator.stateViolation(new Interpreter(state)));
    const targets = this.states.map((state) => new Interpreter(state));
    this.initial = targets.map((at) => !validator.initialViolation(at));
    this.steps = this.states.map((state) =>
      valuations(state, inputs).flatMap((from) =>
        targets.flatMap((target, to) => {
          const at = new Interpreter(from, target);
          if (validator.stepViolation(at, target.state)) return [];
          return [{ to, at, meets: model.justice.map(({ expression }) => at.holds(expression)) }];
        }),
      ),
    );
    this.distance = this.distancesFrom(this.initial, this.all(true));
    const { temporalJustice = [] } = model;
    const unfair = temporalJustice.length > 0 && new ExplicitModel({ ...model, justice: [], temporalJustice: [] });
    for (const { formula } of temporalJustice) {
      const holds = unfair.satisfying(formula);
      for (const [s, steps] of this.steps.entries()) for (const { meets } of steps) meets.push(holds[s]);
    }
    this.fair = this.EG(this.all(true));
  }

  all(value: boolean): boolean[] {
    return this.states.map(() => value);
  }

  get reachable(): boolean[] {
    return this.distance.map(Number.isFinite);
  }

  /** The distance of the nearest reachable state that `accepts`, or Infinity. */
  nearest(accepts: (state: number) => boolean): number {
    return Math.min(...this.distance.filter((_, state) => accepts(state)));
  }

  distancesFrom(sources: boolean[], within: boolean[]): number[] {
    const distance = sources.map((source) => (source ? 0 : Number.POSITIVE_INFINITY));
    const queue = [...sources.keys()].filter((state) => sources[state]);
    for (const state of queue) {
      for (const { to } of this.steps[state]) {
        if (!within[to] || Number.isFinite(distance[to])) continue;
        distance[to] = distance[state] + 1;
        queue.push(to);
      }
    }
    return distance;
  }

  /** `[s][t]`: whether a path of zero or more steps leads from s to t within f. */
  private paths(f: boolean[]): boolean[][] {
    return f.map((inside, s) =>
      this.distancesFrom(
        f.map((_, t) => inside && t === s),
        f,
      ).map(Number.isFinite),
    );
  }

  EG(f: boolean[]): boolean[] {
    const paths = this.paths(f);
    const onFairCycle = f.map((_, s) => {
      const inComponent = (t: number) => paths[s][t] && paths[t][s];
      const inner = this.steps.flatMap((steps, t) => (inComponent(t) ? steps.filter(({ to }) => inComponent(to)) : []));
      return inner.length > 0 && inner[0].meets.every((_, k) => inner.some(({ meets }) => meets[k]));
    });
    return paths.map((row) => row.some((leads, t) => leads && onFairCycle[t]));
  }

  EX(f: boolean[]): boolean[] {
    return this.steps.map((steps) => steps.some(({ to }) => f[to] && this.fair[to]));
  }

  EU(f: boolean[], g: boolean[]): boolean[] {
    const last = this.EX(g);
    return this.paths(f).map((row, s) => (g[s] && this.fair[s]) || row.some((leads, t) => leads && last[t]));
  }

  /** Tries every fair path prefix up to the bound. */
  private bounded({ operator, bounds }: Formula, f: boolean[], g: boolean[]): boolean[] {
    const { from, to } = bounds;
    const satisfies = (path: number[]) =>
      operator[1] === 'G'
        ? path.every((state, i) => i < from || g[state])
        : path.some((state, i) => i >= from && g[state] && path.slice(0, i).every((before) => f[before]));
    const prefixes = (path: number[]): number[][] => {
      if (path.length > to) return [path];
      const successors = new Set(this.steps[path.at(-1)].map((step) => step.to).filter((state) => this.fair[state]));
      return [...successors].flatMap((state) => prefixes([...path, state]));
    };
    return f.map((_, s) => (operator[0] === 'E' ? prefixes([s]).some(satisfies) : prefixes([s]).every(satisfies)));
  }

  /** Exact on fair states, which are the only ones that a verdict looks at. */
  satisfying(formula: Formula): boolean[] {
    if (formula.operator === 'atom')
      return this.states.map((state) => new Interpreter(state).holds(formula.expression));
    const operands = formula.operands.map((operand) => this.satisfying(operand));
    const [f, g] = operands;
    const not = (set: boolean[]) => set.map((value) => !value);
    const always = this.all(true);
    if (formula.bounds) return g ? this.bounded(formula, f, g) : this.bounded(formula, always, f);
    return {
      not: () => not(f),
      and: () => f.map((_, s) => operands.every((set) => set[s])),
      or: () => f.map((_, s) => operands.some((set) => set[s])),
      xor: () => f.map((value, s) => value !== g[s]),
      iff: () => f.map((value, s) => value === g[s]),
      implies: () => f.map((value, s) => !value || g[s]),
      EX: () => this.EX(f),
      AX: () => not(this.EX(not(f))),
      EF: () => this.EU(always, f),
      AG: () => not(this.EU(always, not(f))),
      EG: () => this.EG(f),
      AF: () => not(this.EG(not(f))),
      EU: () => this.EU(f, g),
      AU: () => {
        const stuck = this.EU(
          not(g),
          f.map((value, s) => !value && !g[s]),
        );
        return this.EG(not(g)).map((forever, s) => !forever && !stuck[s]);
      },
    }[formula.operator]();
  }

  holds(formula: Formula): boolean {
    return this.satisfying(formula).every((value, s) => value || !this.initial[s] || !this.fair[s]);
  }
}

// Bounded checking one problem at a time: paths of exactly k steps, with a given loop or with none.
import { FALSE, type Literal, not, TRUE } from '../../bits/algebra';
import { type SequentialCircuit, sequentialCircuitOf } from '../../bits/circuit';
import { type Expression, isAboutSteps } from '../../model/expression';
import { conditionsOf, type Formula, temporalOperands } from '../../model/formula';
import type { State } from '../../model/interpreter';
import { roundsNeeded } from '../../model/lasso';
import type { Model } from '../../model/model';
import { foldUp } from '../../model/recursion';
import type { Slices } from '../engine';
import { Clauses } from './clauses';
import type { SolverPool } from './solver-pool';
import { type System, Unrolling } from './system';
import { statesOf } from './translation';

/** By time: where a formula is sure to hold, and where it is sure to fail. On a path without a loop it may be neither. */
type Values = readonly [holds: readonly Literal[], fails: readonly Literal[]];

const negated = ([holds, fails]: Values): Values => [fails, holds];

export class Unrolled {
  private readonly circuit: SequentialCircuit;
  private readonly system: System;
  private readonly unrolling: Unrolling;
  private readonly clauses: Clauses;
  private readonly conditions: Map<Expression, Literal>;

  /** Without `isFromTheStart`, paths begin in any state. */
  constructor(
    private readonly model: Model,
    private readonly formula: Formula,
    pool: SolverPool,
    isFromTheStart: boolean,
  ) {
    const fairness = [...model.justice, ...model.compassion.flat()].map(({ expression }) => expression);
    const conditions = [...conditionsOf(formula), ...fairness];
    this.circuit = sequentialCircuitOf(model, conditions);
    this.conditions = new Map(conditions.map((condition, i) => [condition, this.circuit.values[i]]));
    const { aig, latches, bad } = this.circuit;
    this.system = {
      aig,
      bad: bad[0],
      latches: isFromTheStart ? latches : latches.map((latch) => ({ ...latch, initial: false })),
    };
    this.unrolling = new Unrolling(this.system, isFromTheStart);
    this.clauses = new Clauses(this.unrolling.aig, pool);
  }

  /** A path on which the formula, an invariant, first fails after k steps. With `isSimple`, no state comes twice. */
  *firstViolation(k: number, isSimple: boolean): Slices<State[] | undefined> {
    const { aig } = this.unrolling;
    const invariant = this.formula.expression as Expression;
    const earlier = Array.from({ length: k }, (_, time) => time);
    const apart = isSimple
      ? earlier.flatMap((to) => earlier.slice(0, to).map((from) => not(this.areEqual(from, to))))
      : [];
    const goal = aig.andAll([
      this.unrolling.at(k, this.system.bad),
      ...earlier.map((time) => this.at(time, invariant)),
      ...apart,
    ]);
    return (yield* this.clauses.solve({ assumptions: [goal] }))
      ? this.states(k + Number(isAboutSteps(invariant)))
      : undefined;
  }

  /**
   * A path of k steps on which the formula, in LTL, fails. Its last state repeats the one at a loop's start. Null stands
   * for no loop, where the formula must fail however the path goes on; that counts only if there is no fairness.
   */
  *counterexample(
    k: number,
    loops: readonly (number | null)[],
  ): Slices<{ states: State[]; loopStart: number | null } | undefined> {
    const { model, clauses, unrolling } = this;
    const hasFairness = model.justice.length + model.compassion.length > 0;
    const isPath = unrolling.at(k, this.circuit.isLegal);
    if (loops.includes(null) && !hasFairness && (yield* clauses.solve({ assumptions: [isPath, this.fails(k, null)] })))
      return { states: this.states(k), loopStart: null };
    const lassos = loops.flatMap((start) => (start === null ? [] : [{ start, holds: this.isFairLoop(k, start) }]));
    const goals = lassos.map(({ start, holds }) => unrolling.aig.and(holds, this.fails(k, start)));
    // As a clause, each goal gets a value that can be read.
    if (goals.length === 0 || !(yield* clauses.solve({ assumptions: [isPath], clause: goals }))) return undefined;
    return { states: this.states(k), loopStart: lassos[goals.findIndex((goal) => clauses.valueOf(goal))].start };
  }

  private states(last: number): State[] {
    const { unrolling, clauses } = this;
    unrolling.at(last, TRUE);
    return statesOf(
      this.model,
      this.circuit,
      this.system,
      unrolling.stimulus(last, (input) => clauses.valueOf(input)),
    );
  }

  private at(time: number, condition: Expression): Literal {
    return this.unrolling.at(time, this.conditions.get(condition) as Literal);
  }

  private areEqual(one: number, other: number): Literal {
    const { circuit, unrolling } = this;
    const bits = circuit.stateVariables.flatMap(({ index }) => circuit.bitsOf[index]);
    return unrolling.aig.andAll(bits.map((bit) => unrolling.aig.iff(unrolling.at(one, bit), unrolling.at(other, bit))));
  }

  private isFairLoop(k: number, start: number): Literal {
    const { aig } = this.unrolling;
    const recurs = ({ expression }: { readonly expression: Expression }): Literal =>
      aig.orAll(Array.from({ length: k - start }, (_, time) => this.at(start + time, expression)));
    const answered = this.model.compassion.map(([request, response]) => aig.or(not(recurs(request)), recurs(response)));
    return aig.andAll([this.areEqual(start, k), ...this.model.justice.map(recurs), ...answered]);
  }

  private fails(k: number, start: number | null): Literal {
    const { aig } = this.unrolling;
    const period = start === null ? 0 : k - start;
    const length = start === null ? k + 1 : k + period * roundsNeeded(this.formula, period);
    const times = Array.from({ length }, (_, time) => time);
    const forward = (time: number): number => (time + 1 < length ? time + 1 : length - period);
    const backward = (time: number): number => time - 1;
    const both = (f: Values, g: Values): Values => [
      times.map((time) => aig.and(f[0][time], g[0][time])),
      times.map((time) => aig.or(f[1][time], g[1][time])),
    ];
    const either = (f: Values, g: Values): Values => negated(both(negated(f), negated(g)));
    // Before the start it fails, and past the end of a path without a loop it is unknown.
    const moved = ([holds, fails]: Values, move: typeof forward): Values => [
      times.map((time) => holds[move(time)] ?? FALSE),
      times.map((time) => (move(time) < 0 ? TRUE : (fails[move(time)] ?? FALSE))),
    ];
    const until = ({ operator, bounds }: Formula, hold: Values, goal: Values): Values => {
      const move = 'UVFG'.includes(operator) ? forward : backward;
      if (bounds) {
        let values = goal;
        for (let step = bounds.to - 1; step >= 0; step--) {
          const goesOn = both(hold, moved(values, move));
          values = step >= bounds.from ? either(goal, goesOn) : goesOn;
        }
        return values;
      }
      const [holds, fails] = [times.map(() => FALSE), times.map(() => TRUE)];
      const sweep = move === backward ? times : [...times, ...times.slice(length - period)].reverse();
      for (const time of sweep) {
        const then = move(time);
        holds[time] = aig.or(goal[0][time], aig.and(hold[0][time], holds[then] ?? FALSE));
        fails[time] = aig.and(goal[1][time], aig.or(hold[1][time], then < 0 ? TRUE : (fails[then] ?? FALSE)));
      }
      return [holds, fails];
    };
    const always: Values = [times.map(() => TRUE), times.map(() => FALSE)];
    const combine = (part: Formula, operands: Values[]): Values => {
      const { expression, operator } = part;
      const [f, g] = operands;
      if (expression) {
        const known = start === null && isAboutSteps(expression) ? k : length;
        const valueAt = (time: number): Literal =>
          this.at(start === null || time < k ? time : start + ((time - start) % period), expression);
        return [0, 1].map((sign) =>
          times.map((time) => (time < known ? valueAt(time) ^ sign : FALSE)),
        ) as unknown as Values;
      }
      if (operator === 'U' || operator === 'S') return until(part, f, g);
      if (operator === 'F' || operator === 'O') return until(part, always, f);
      if (operator === 'G' || operator === 'H') return negated(until(part, always, negated(f)));
      if (operator === 'V' || operator === 'T') return negated(until(part, negated(f), negated(g)));
      if (operator === 'X' || operator === 'Y') return moved(f, operator === 'X' ? forward : backward);
      if (operator === 'Z') return negated(moved(negated(f), backward));
      if (operator === 'and' || operator === 'or') return operands.reduce(operator === 'and' ? both : either);
      if (operator === 'not') return negated(f);
      if (operator === 'implies') return either(negated(f), g);
      const agree = either(both(f, g), both(negated(f), negated(g)));
      return operator === 'iff' ? agree : negated(agree);
    };
    return foldUp(this.formula, new Map(), combine, temporalOperands)[1][0];
  }
}

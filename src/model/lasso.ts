// LTL on one lasso, straight from the definitions. It shares nothing with the tableau, whose answers it checks.
import { type Formula, temporalOperands } from './formula';
import { Interpreter, type State } from './interpreter';
import type { Model } from './model';
import { foldUp, walk } from './recursion';

export interface Lasso {
  readonly states: readonly State[];
  readonly loopStart: number;
}

function interpreters({ states, loopStart }: Lasso): Interpreter[] {
  return states.map((state, i) => new Interpreter(state, new Interpreter(states[i + 1] ?? states[loopStart])));
}

/** A past operator can tell one more round of a loop from the next, and a bounded one as many as it looks back. */
export function roundsNeeded(formula: Formula, period: number): number {
  return foldUp(
    formula,
    new Map<Formula, number>(),
    ({ operator, bounds }, inner) =>
      inner.reduce((most, each) => Math.max(most, each), 0) +
      ('YZOHST'.includes(operator) ? Math.ceil(((bounds?.to ?? 0) + 1) / period) : 0),
  );
}

/** Each subformula's value at each state, on the first time round the loop and then on as many more as the past needs. */
export function evaluateOnLasso(formula: Formula, lasso: Lasso): Map<Formula, boolean[]> {
  const steps = interpreters(lasso);
  const period = steps.length - lasso.loopStart;
  const length = steps.length + roundsNeeded(formula, period) * period;
  const times = Array.from({ length }, (_, time) => time);
  const forward = (time: number): number => (time + 1 < length ? time + 1 : length - period);
  const backward = (time: number): number => time - 1;

  const until = ({ operator, bounds }: Formula, hold: readonly boolean[], goal: readonly boolean[]): boolean[] => {
    const move = 'UVFG'.includes(operator) ? forward : backward;
    if (bounds) {
      return times.map((start) => {
        for (let step = 0, time = start; step <= bounds.to && time >= 0; step++, time = move(time)) {
          if (step >= bounds.from && goal[time]) return true;
          if (!hold[time]) break;
        }
        return false;
      });
    }
    // The least solution; going round twice carries a goal early in the loop to the states late in it.
    const values = times.map(() => false);
    const sweep = move === forward ? [...times, ...times].reverse() : times;
    for (const time of sweep) values[time] = goal[time] || (hold[time] && values[move(time)] === true);
    return values;
  };
  const not = (values: readonly boolean[]): boolean[] => values.map((value) => !value);
  const always = times.map(() => true);
  const combine = (part: Formula, operands: boolean[][]): boolean[] => {
    const { expression, operator } = part;
    if (expression)
      return times.map((time) =>
        steps[time < steps.length ? time : lasso.loopStart + ((time - lasso.loopStart) % period)].holds(expression),
      );
    const [f, g] = operands;
    if (operator === 'U' || operator === 'S') return until(part, f, g);
    if (operator === 'F' || operator === 'O') return until(part, always, f);
    if (operator === 'G' || operator === 'H') return not(until(part, always, not(f)));
    if (operator === 'V' || operator === 'T') return not(until(part, not(f), not(g)));
    return times.map((time) => {
      if (operator === 'X') return f[forward(time)];
      if (operator === 'Y' || operator === 'Z') return time === 0 ? operator === 'Z' : f[time - 1];
      if (operator === 'and') return operands.every((values) => values[time]);
      if (operator === 'or') return operands.some((values) => values[time]);
      if (operator === 'implies') return !f[time] || g[time];
      return operator === 'not' ? !f[time] : (f[time] === g[time]) === (operator === 'iff');
    });
  };
  const values = new Map<Formula, boolean[]>();
  for (const part of walk([formula])) foldUp(part, values, combine, temporalOperands);
  return values;
}

/** Why a lasso that is a run of the model is no counterexample to `formula`, or undefined if it is one. */
export function counterexampleViolation(model: Model, formula: Formula, lasso: Lasso): string | undefined {
  const loop = interpreters(lasso).slice(lasso.loopStart);
  const isUnkind = model.compassion.some(
    ([p, q]) => loop.some((at) => at.holds(p.expression)) && !loop.some((at) => at.holds(q.expression)),
  );
  if (isUnkind) return 'its loop breaks a compassion constraint';
  return evaluateOnLasso(formula, lasso).get(formula)?.[0] ? 'the formula holds on it' : undefined;
}

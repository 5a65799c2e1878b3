// The causes of a formula's value on a path (Beer, Ben-David, Chockler, Orni and Trefler, Explaining Counterexamples
// Using Causality). Each operator passes the question to those operands, at those times, that give it its value. A
// temporal one is unfolded a step at a time, and stops at the first time that settles it.
import type { Formula } from '../../model/formula';
import { evaluateOnLasso } from '../../model/lasso';
import { isLinear } from '../../model/model';
import type { Outline } from '../explain';
import type { FailureRequest } from './queries';
import type { Run } from './run';

export interface Cause {
  readonly part: Formula;
  readonly step: number;
  readonly value: boolean;
}

export interface Causes {
  readonly atoms: readonly Cause[];
  /** The subformulas whose values no path shows: an existential one that fails, or a universal one that holds. */
  readonly unshown: readonly Cause[];
}

type Question = readonly [part: Formula, time: number];

const PAST = 'YZOHST';

/** The truth of a formula's parts along a run. Time goes on into the loop for as long as past operators need. */
class Timeline {
  private readonly values: Map<Formula, readonly (boolean | null)[]>;
  private readonly length: number;

  constructor(
    private readonly run: Run,
    outline: Outline,
    values: FailureRequest['values'],
  ) {
    const { loopStart, end } = run;
    this.values =
      isLinear(outline.property) && loopStart !== null
        ? evaluateOnLasso(outline.formula, {
            states: Array.from({ length: end }, (_, step) => run.state(step)),
            loopStart,
          })
        : new Map(outline.parts.map(({ formula }, id) => [formula, values[id] ?? []]));
    this.length = Math.max(end, this.values.get(outline.formula)?.length ?? 0);
  }

  value(part: Formula, time: number | undefined): boolean | undefined {
    if (time === undefined) return undefined;
    const value = part.expression ? this.run.evaluate(part.expression, time) : this.values.get(part)?.[time];
    return typeof value === 'boolean' ? value : undefined;
  }

  /** The time after, or for a past operator the time before. */
  onward({ operator }: Formula, time: number): number | undefined {
    const { loopStart, end } = this.run;
    if (PAST.includes(operator)) return time > 0 ? time - 1 : undefined;
    return time + 1 < this.length ? time + 1 : loopStart === null ? undefined : this.length - (end - loopStart);
  }
}

function ofConnective(timeline: Timeline, { operator, operands }: Formula, time: number): Question[] {
  const decides = (operand: Formula, i: number): boolean =>
    ['and', 'or', 'implies'].includes(operator) &&
    timeline.value(operand, time) === (operator === 'or' || (operator === 'implies' && i === 1));
  const deciding = operands.filter(decides);
  return (deciding.length > 0 ? deciding : operands).map((operand) => [operand, time]);
}

/** Each of these is `hold U goal`, or the dual of that, forwards or backwards. */
function ofUntil(timeline: Timeline, part: Formula, start: number, value: boolean): Question[] {
  const { operator, operands, bounds } = part;
  const isDual = /[GVHT]$/.test(operator);
  const goal = operands[operands.length - 1];
  const hold = operands.length > 1 ? operands[0] : undefined;
  const is = (operand: Formula, time: number): boolean => timeline.value(operand, time) === !isDual;
  const succeeds = value !== isDual;
  const questions: Question[] = [];
  const visited = new Set<number>();
  for (let time: number | undefined = start, steps = 0; time !== undefined && steps <= (bounds?.to ?? 0); steps++) {
    const counts = steps >= (bounds?.from ?? 0);
    // On a path that shows another part of the evidence, the goal may come though it need not.
    if (counts && is(goal, time)) return succeeds ? [...questions, [goal, time]] : [];
    if (counts && !succeeds) questions.push([goal, time]);
    if (hold && (succeeds || !is(hold, time))) questions.push([hold, time]);
    if ((hold && !is(hold, time)) || (counts && visited.size === visited.add(time).size)) break;
    time = timeline.onward(part, time);
    if (!bounds && time !== undefined && timeline.value(part, time) === value) questions.push([part, time]);
  }
  return questions;
}

export function causesOf(run: Run, outline: Outline, { of, values }: FailureRequest): Causes {
  const timeline = new Timeline(run, outline, values);
  const root = outline.part(of.id);
  const atoms: Cause[] = [];
  const unshown: Cause[] = [];
  const asked = new Map<Formula, Set<number>>();
  const steps = Array.from({ length: run.end }, (_, step) => step);
  const start =
    outline.property.kind === 'invar'
      ? (steps.find((step) => timeline.value(outline.formula, step) === false) ?? 0)
      : 0;
  const pending: Question[] = [[root, start]];
  for (const [part, time] of pending) {
    const times = asked.get(part) ?? new Set();
    const value = timeline.value(part, time);
    if (value === undefined || times.has(time)) continue;
    asked.set(part, times.add(time));
    const { operator, operands } = part;
    const cause = { part, step: run.stepOf(time), value };
    if (operator === 'atom') atoms.push(cause);
    else if (
      ['mu', 'nu', 'bound', 'MIN', 'MAX'].includes(operator) ||
      (operator.length === 2 && operator[0] === (value ? 'A' : 'E'))
    )
      unshown.push(cause);
    else if (operator.length > 2 || operator === 'or') pending.push(...ofConnective(timeline, part, time));
    else if (/[XYZ]$/.test(operator)) {
      const then = timeline.onward(part, time);
      if (then !== undefined && timeline.value(operands[0], then) === value) pending.push([operands[0], then]);
    } else pending.push(...ofUntil(timeline, part, time, value));
  }
  return { atoms: atoms.filter(({ part }) => part.expression?.operator !== 'constant'), unshown };
}

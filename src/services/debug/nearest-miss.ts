// Why `EF p` fails: which conjuncts of p are never true together, and the state that comes nearest.
import { type Bdd, type BddManager, FALSE, TRUE } from '../../bdd';
import { withFixpoint } from '../../engines/bdd/fixpoint';
import type { Machine } from '../../engines/bdd/machine';
import { PathBuilder } from '../../engines/bdd/traces/path-builder';
import { finish, inOneSlice } from '../../engines/engine';
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { walk } from '../../model/recursion';
import { type Bounds, boundsOf } from '../../model/types';
import { traceOf } from '../check';
import { readState } from '../explain';
import type { Context } from './context';
import { minimalConflict } from './minimal-subset';
import { conjunctsOf } from './program';
import { code, counted, enumerate } from './prose';
import type { DebugRequest, NearestMiss } from './queries';
import { Run } from './run';

interface Conjunct {
  readonly text: string;
  readonly states: Bdd;
  readonly expression?: Expression;
}

/** The states of `within` that are in as many of the sets as any is. */
function inMost(bdd: BddManager, within: Bdd, sets: readonly Bdd[]): Bdd {
  let atLeast = [within];
  for (const set of sets)
    atLeast = [...atLeast, FALSE].map((states, count) =>
      count === 0 ? states : bdd.or(states, bdd.and(atLeast[count - 1], set)),
    );
  return atLeast.findLast((states) => states !== FALSE) as Bdd;
}

/** For a comparison of numbers: the states of `within` in which its sides are closest. */
function closest(machine: Machine, within: Bdd, comparison: Expression): Bdd | undefined {
  const { operator, operands, span } =
    comparison.operator === 'not' && comparison.operands[0].operator === 'less' ? comparison.operands[0] : comparison;
  if (
    (operator !== 'equal' && operator !== 'less') ||
    operands.some(({ type }) => type.kind !== 'integer' && type.kind !== 'word')
  )
    return undefined;
  const [left, right] = operands.map((operand) => build.toInteger(operand, span));
  const gap = build.arithmetic('subtract', left, right, span);
  const { min, max } = boundsOf(gap.type) as Bounds;
  const nearerThan = (limit: bigint): Bdd => {
    const sides = [
      build.compare('less', build.constant(-limit, span), gap, span),
      build.compare('less', gap, build.constant(limit, span), span),
    ];
    return machine.bdd.and(within, machine.truth(build.logical('and', sides, span)));
  };
  let [low, high] = [1n, (max > -min ? max : -min) + 1n];
  while (low < high) {
    const middle = (low + high) / 2n;
    if (nearerThan(middle) === FALSE) low = middle + 1n;
    else high = middle;
  }
  return nearerThan(low);
}

export function findNearestMiss(
  { program, explainer }: Context,
  { of, from }: DebugRequest<'nearestMiss'>,
): NearestMiss | null {
  const { subjects } = explainer;
  const { outline, ctl, sets } = subjects.evaluate(of.source, 'reachable');
  const { bdd, machine } = ctl;
  const { encoding, relation, model } = machine;
  const { operands } = outline.part(of.id);
  const goal = operands[operands.length - 1];
  const splits = ({ operator }: Formula): boolean => operator === 'and';
  const conjuncts = [...walk([goal], (part) => (splits(part) ? part.operands : []))].flatMap((part): Conjunct[] => {
    const { expression } = part;
    if (splits(part)) return [];
    const inner = expression ? conjunctsOf(expression) : [];
    if (inner.length > 1)
      return inner.map((each) => ({ text: program.describe(each), states: machine.truth(each), expression: each }));
    return [
      {
        text: outline.text(part),
        states: expression ? machine.truth(expression) : (sets.get(part) as Bdd),
        expression,
      },
    ];
  });
  const start = encoding.singleton(readState(encoding, from));
  const through = operands.length > 1 ? (sets.get(operands[0]) as Bdd) : TRUE;
  const step = (newest: Bdd): Bdd => relation.image(bdd.and(newest, through));
  return withFixpoint(bdd, { kind: 'least', start, step, remember: true }, (search) => {
    const reached = search.run();
    const meet = (within: Bdd, some: readonly Conjunct[]): Bdd =>
      bdd.andAll([within, ...some.map(({ states }) => states)]);
    const text = code(outline.text(goal));
    const pathTo = (states: Bdd): NearestMiss['trace'] =>
      through === TRUE ? traceOf(model, PathBuilder.along(machine, search, states).finish(false)) : undefined;
    if (meet(reached, conjuncts) !== FALSE) {
      if (bdd.intersects(meet(reached, conjuncts), ctl.fair)) return null;
      const sentence = `A state with ${text} can be reached, but no ${model.justice.length > 0 ? 'fair' : 'infinite'} path goes on from it, so it does not count.`;
      return { sentences: [{ text: sentence }], trace: pathTo(meet(reached, conjuncts)) };
    }
    const isNowhere = meet(ctl.universe, conjuncts) === FALSE;
    const within = isNowhere ? ctl.universe : reached;
    const core = finish(minimalConflict(conjuncts, (some) => inOneSlice(() => meet(within, some) === FALSE)));
    const names = (some: readonly Conjunct[], conjunction?: string): string =>
      enumerate(
        some.map((each) => code(each.text)),
        5,
        conjunction,
      );
    const never =
      conjuncts.length > 1
        ? `: ${names(core)} ${core.length > 1 ? 'are never true together' : 'is never true'}${isNowhere ? '' : ' from here on'}`
        : '';
    const sentences = [
      `${isNowhere ? 'No reachable state has it' : 'Only states that are out of reach from here have it'}${never}.`,
    ];
    const best = inMost(
      bdd,
      reached,
      conjuncts.map(({ states }) => states),
    );
    const point = bdd.pick(bdd.and(search.at(search.firstMeeting(best)), best));
    const missing = conjuncts.filter(({ states }) => !bdd.evaluate(states, point));
    const alike = meet(
      best,
      conjuncts.filter((each) => !missing.includes(each)),
    );
    const [{ expression }] = missing;
    const nearer = expression && closest(machine, alike, expression);
    const trace = nearer || conjuncts.length > missing.length ? pathTo(nearer ?? alike) : undefined;
    if (trace) {
      const last = trace.states.length - 1;
      const run = new Run(model, trace);
      const sides = nearer
        ? [...walk([expression], (part) => (program.signalOf(part) ? [] : part.operands))].flatMap(
            (part) => program.signalOf(part) ?? [],
          )
        : [];
      const values = [...new Set(sides)]
        .slice(0, 2)
        .map((signal) => code(`${signal.name} = ${run.text(signal.expression, last)}`));
      const has = [...values, ...(conjuncts.length > missing.length ? [`all but ${names(missing)}`] : [])];
      sentences.push(
        `The nearest miss is ${last === 0 ? 'this very state' : `${counted(last, 'step')} away`}, with ${enumerate(has)}.`,
      );
    }
    return { sentences: sentences.map((each) => ({ text: each })), trace };
  });
}

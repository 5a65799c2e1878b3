import type { BddManager } from '../../../bdd';
import { bitCount } from '../../../bits/codes';
import { widthOf } from '../../../bits/vectors';
import type { Expression } from '../../../model/expression';
import { conditionsOf } from '../../../model/formula';
import { checkpoint } from '../../../model/limits';
import { type Model, stepConstraints } from '../../../model/model';
import { walk } from '../../../model/recursion';
import { boundsOf } from '../../../model/types';
import type { Variable } from '../../../model/variable';
import { recognizeGuardedCommands } from '../../../transforms/guarded-commands';
import { type Bit, Encoding } from '../encoding';
import type { Methods } from '../methods';
import { TUNING } from '../tuning';
import { dataPaths } from './data-paths';
import { fanInOrder } from './fan-in-order';
import { force, totalSpan } from './force';
import { costOfOrder } from './order-trial';

/** For each expression, the groups that it reads; undefined if that takes too long to find. */
function supports(expressions: readonly Expression[], groupOf: readonly number[]): number[][] | undefined {
  let visits = 0;
  const edges: number[][] = [];
  for (const expression of expressions) {
    const groups = new Set<number>();
    for (const node of walk([expression])) {
      if (++visits > TUNING.mostSupportVisits) return undefined;
      if (node.operator === 'variable') groups.add(groupOf[node.variable.index]);
    }
    if (groups.size > 1) edges.push([...groups]);
  }
  return edges;
}

/** The groups that far more constraints read than usual. They are control, which belongs above what it steers. */
function hubs(count: number, edges: readonly (readonly number[])[]): Set<number> {
  const degrees = new Array<number>(count).fill(0);
  for (const edge of edges) for (const group of edge) degrees[group]++;
  const median = degrees.toSorted((a, b) => a - b)[count >> 1];
  return new Set(degrees.flatMap((degree, group) => (degree >= Math.max(8, 3 * median) ? [group] : [])));
}

/** The variables that choose an element of an array. Below it, the diagram would have to remember every element. */
function steeringVariables(expressions: readonly Expression[]): Variable[] {
  const indices = [...walk(expressions)].flatMap(({ operator, operands, type }) =>
    operator === 'select' &&
    (operands.length - 1) * Math.max(1, widthOf(boundsOf(type) ?? { min: 0n, max: 1n }) / 2) >= TUNING.longArray
      ? [operands[0]]
      : [],
  );
  return [...walk(indices)].flatMap((node) => (node.operator === 'variable' ? [node.variable] : []));
}

/** Highest bits first, with bits of equal weight side by side. */
function interleave(group: readonly Variable[]): Bit[] {
  checkpoint();
  const bits = group.flatMap((variable) =>
    Array.from({ length: bitCount(variable) }, (_, position) => ({ variable, position })),
  );
  return bits.sort((a, b) => b.position - a.position);
}

/** The order to start from, and before that, if finding it takes trials, one that is ready now. */
export interface Orders {
  readonly untried?: Bit[];
  best(): Bit[];
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/**
 * The order of the bits before any sifting. Authors declare related variables together, so their order stands unless
 * FORCE finds one in which the constraints span less. If the constraints' BDDs are large even so, as in a netlist,
 * orders from a walk through the logic compete with it.
 */
function staticOrders(model: Model, isSecondChoice: boolean): Orders {
  const constraints = [...stepConstraints(recognizeGuardedCommands(model) ?? model), ...model.invariants].flatMap(
    ({ expression }) => (expression.operator === 'and' ? expression.operands : [expression]),
  );
  const others = [
    ...model.initial.map(({ expression }) => expression),
    ...model.properties.flatMap(({ formula }) => (formula ? conditionsOf(formula) : [])),
  ];
  const groups = dataPaths(model.variables, [...constraints, ...others]);
  const groupOf: number[] = [];
  for (const [i, group] of groups.entries()) for (const { index } of group) groupOf[index] = i;

  let order = groups.map((_, i) => i);
  const edges = supports(constraints, groupOf) ?? [];
  const control = hubs(groups.length, edges);
  for (const { index } of steeringVariables([...constraints, ...others])) control.add(groupOf[index]);
  // A constraint on most of the variables spans them all in any order, and says nothing about which belong together.
  const widest = Math.max(24, groups.length / 2);
  const local = edges
    .map((edge) => edge.filter((group) => !control.has(group)))
    .filter((edge) => edge.length > 1 && edge.length <= widest);
  const forced = force(order, local);
  const isForced = totalSpan(forced, local) < TUNING.worthwhileSpan * totalSpan(order, local);
  if (isForced && !isSecondChoice) order = forced;
  const rank = (i: number): number => {
    const group = groups[i];
    if (group[0] === model.interleaving?.selector) return 0;
    if (group.length > 1 && group.some((variable) => bitCount(variable) >= TUNING.wideData)) return 3;
    return control.has(i) ? 1 : 2;
  };
  const bitsIn = (some: readonly number[]): Bit[] =>
    some.toSorted((a, b) => rank(a) - rank(b)).flatMap((i) => interleave(groups[i]));
  const usual = bitsIn(order);
  const byFanIn = (): number[] => fanInOrder(constraints, groupOf, groups.length);
  if (isSecondChoice) return { best: once(() => (isForced ? usual : bitsIn(force(byFanIn(), local)))) };
  if (
    usual.length < (model.mealy ? TUNING.fewestBitsOfANetlistForTrials : TUNING.fewestBitsForTrials) ||
    usual.length > TUNING.mostBitsForTrials
  )
    return { best: () => usual };
  const best = (): Bit[] => {
    const cost = costOfOrder(model.variables, constraints, usual);
    if (cost < TUNING.nodesABit * usual.length) return usual;
    const walked = byFanIn();
    const rivals = [walked.flatMap((i) => interleave(groups[i])), bitsIn(force(walked, local))].map((bits) => ({
      bits,
      cost: costOfOrder(model.variables, constraints, bits),
    }));
    return [{ bits: usual, cost: cost / 2 }, ...rivals].reduce((least, each) => (each.cost < least.cost ? each : least))
      .bits;
  };
  return { untried: usual, best: once(best) };
}

/** The bits that a name stands for: a variable's, highest first, or the one bit `x.2`. */
export function bitsNamed(variables: ReadonlyMap<string, Variable>, name: string): Bit[] | undefined {
  const whole = variables.get(name);
  if (whole) return interleave([whole]);
  const [, owner, position] = /^(.*)\.(\d+)$/.exec(name) ?? [];
  const variable = variables.get(owner);
  return variable && Number(position) < bitCount(variable) ? [{ variable, position: Number(position) }] : undefined;
}

/** As a user gives it, as the model states it, or from its structure. A stated order is also `auto`'s. */
export function ordersOf(model: Model, { order = 'auto' }: Methods, isSecondChoice = false): Orders {
  const { variables, interleaving } = model;
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  const listed = typeof order === 'string' ? undefined : order.flatMap((name) => bitsNamed(byName, name) ?? []);
  const stated = order === 'declared' ? undefined : model.order?.flatMap(interleave);
  const selector =
    interleaving && !listed?.some(({ variable }) => variable === interleaving.selector)
      ? interleave([interleaving.selector])
      : [];
  const rest: Orders =
    order === 'declared' || order === 'stated' || stated
      ? { best: () => variables.flatMap((variable) => interleave([variable])) }
      : staticOrders(model, isSecondChoice);
  const completed = (others: readonly Bit[]): Bit[] => {
    const bits = new Map<string, Bit>();
    for (const bit of [...selector, ...(listed ?? []), ...(stated ?? []), ...others])
      bits.set(`${bit.variable.index} ${bit.position}`, bit);
    return [...bits.values()];
  };
  const untried = rest.untried && completed(rest.untried);
  return { untried, best: once(() => (untried && rest.best() === rest.untried ? untried : completed(rest.best()))) };
}

export function bitOrderOf(model: Model, methods: Methods): Bit[] {
  return ordersOf(model, methods).best();
}

export function encodingOf(
  bdd: BddManager,
  model: Model,
  methods: Methods = {},
  bits: readonly Bit[] = bitOrderOf(model, methods),
): Encoding {
  // An author's order is usually better than what sifting would find.
  if (typeof methods.order === 'object' || (model.order && methods.order !== 'declared')) bdd.sifting.share = 0.125;
  return new Encoding(bdd, model.variables, bits);
}

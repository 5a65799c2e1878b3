import { type Assignment, type Bdd, FALSE, not } from '../../bdd';
import type { Ctl } from '../../engines/bdd/ctl/ctl';
import { deadlockedStates } from '../../engines/bdd/goals/deadlock';
import { edgesFrom } from './edge-labels';
import type { QueryRequest, StateGraph } from './queries';
import { bitsOfAll, describeState, readValuation, stateVariables } from './states';

/** A larger graph has no room for labels. */
const MOST_NODES_WITH_INPUTS = 30;

/** Where the reachable states are not known, `reachable` has those found so far. */
export function drawStateGraph(
  ctl: Ctl,
  reachable: Bdd,
  { maxNodes, around, variables: names }: QueryRequest<'graph'>,
): StateGraph {
  const { bdd, machine, universe } = ctl;
  const { encoding, relation } = machine;
  const variables = stateVariables(encoding).filter(({ name }) => !names || names.includes(name));
  const bits = bitsOfAll(encoding, variables);
  const visible = new Set(bits);
  const hidden = bdd.cube(encoding.stateBits.filter((bit) => !visible.has(bit)));
  const project = (states: Bdd): Bdd => bdd.exists(states, hidden);
  const all = project(universe);
  const total = bdd.count(all, bits.length);

  const points: Assignment[] = [];
  const successors: Bdd[] = [];
  const indexOf = new Map<string, number>();
  const keyOf = (point: Assignment): string => bits.map((bit) => point[bit]).join('');
  const statesAt = (point: Assignment): Bdd => bdd.and(universe, bdd.cube(bits, point));
  let shown = FALSE;
  const add = (states: Bdd, limit: number): void => {
    for (const point of bdd.listPoints(bdd.and(states, not(shown)), bits, Math.min(limit, maxNodes - points.length))) {
      indexOf.set(keyOf(point), points.push(point) - 1);
      shown = bdd.or(shown, bdd.cube(bits, point));
    }
  };
  // Where not all fit, no one state's successors may crowd out everything further on.
  const fanOut = total <= maxNodes ? maxNodes : Math.max(2, Math.ceil(maxNodes / 5));
  for (const valuation of around ?? []) add(bdd.and(all, bdd.cube(bits, readValuation(encoding, valuation).point)), 1);
  if (points.length === 0 || total <= maxNodes) add(project(machine.initial), fanOut);
  for (let i = 0; i < points.length || (total <= maxNodes && i < total); i++) {
    if (i === points.length) add(all, 1);
    successors.push(bdd.scope(() => project(relation.image(statesAt(points[i])))));
    add(successors[i], fanOut);
  }

  const targets = (states: Bdd): number[] =>
    bdd.listPoints(bdd.and(states, shown), bits, maxNodes).map((point) => indexOf.get(keyOf(point)) as number);
  const edges = points.flatMap((point, from) =>
    bdd.discarding(() =>
      edgesFrom(
        machine,
        from,
        statesAt(point),
        (image) => targets(project(image)),
        points.length <= MOST_NODES_WITH_INPUTS,
      ),
    ),
  );
  const within = bdd.and(universe, shown);
  const marks = [machine.initial, reachable, deadlockedStates(machine, within), ctl.fair].map((states) =>
    project(bdd.and(states, within)),
  );
  const nodes = points.map((point, i) => {
    const values = describeState(encoding, point, variables);
    const [initial, isReachable, deadlocked, fair] = marks.map((states) => bdd.evaluate(states, point));
    return {
      id: Object.values(values).join(),
      values,
      initial,
      reachable: isReachable,
      deadlocked,
      fair,
      open: bdd.intersects(successors[i], not(shown)),
    };
  });
  return {
    nodes,
    edges,
    complete: BigInt(points.length) === total,
    states: String(total),
    hasFairness: ctl.justice.length > 0,
  };
}

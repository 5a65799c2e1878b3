import type { Trace } from '../../../services/check';
import type { SetReference, StateGraph } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { ask } from '../../state/asking';
import type { Focus } from '../../state/focus';

/** `partly` is for a projection, where a node stands for several states. */
export type Standing = 'in' | 'partly' | 'added' | 'removed' | 'out';

/** What is drawn over the Kripke structure. Arrays go by node. */
export interface Marks {
  readonly standings: readonly Standing[];
  /** A short text at the node's corner. */
  readonly tags: readonly (string | undefined)[];
  /** States that break the invariant on show. */
  readonly failing?: readonly boolean[];
  /** By `edgeKey`. */
  readonly taken?: ReadonlyMap<string, 'path' | 'loop'>;
}

export function edgeKey(from: number, to: number): string {
  return `${from} ${to}`;
}

/** Finds the node of a state, in a projection too. */
export function nodeFinder({ nodes }: StateGraph): (state: Valuation) => number | undefined {
  const names = Object.keys(nodes[0]?.values ?? {});
  const keyOf = (values: Valuation): string => names.map((name) => values[name]).join('\n');
  const indices = new Map(nodes.map(({ values }, index) => [keyOf(values), index]));
  return (state) => indices.get(keyOf(state));
}

const TAGS: Partial<Record<Standing, string>> = { added: '+', removed: '−', partly: '~' };

export async function markSet(
  { nodes }: StateGraph,
  { set, before, universe }: Pick<Focus, 'set' | 'before' | 'universe'>,
  invariant?: SetReference,
): Promise<Marks> {
  const changes: SetReference[] = before
    ? [
        { kind: 'difference', of: set, without: before },
        { kind: 'difference', of: before, without: set },
      ]
    : [];
  const states = nodes.map(({ values }) => values);
  const answer = await ask('membership', {
    sets: [set, ...changes, ...(invariant ? [invariant] : [])],
    states,
    universe,
  });
  const standings = answer[0].map((inside, node): Standing => {
    if (before && answer[1][node] !== 'none') return 'added';
    if (before && answer[2][node] !== 'none') return 'removed';
    return ({ all: 'in', some: 'partly', none: 'out' } as const)[inside];
  });
  return {
    standings,
    tags: standings.map((standing) => TAGS[standing]),
    failing: invariant && answer.at(-1)?.map((holds) => holds !== 'all'),
  };
}

/** The states of a path carry their steps' numbers, and the one at `current` stands out. */
export function markPath(
  graph: StateGraph,
  { states, loopStart }: Trace,
  current: number,
  [first, end]: readonly [number, number],
): Marks {
  const find = nodeFinder(graph);
  const visits = graph.nodes.map((): number[] => []);
  const taken = new Map<string, 'path' | 'loop'>();
  for (let step = first; step < end; step++) {
    const node = find(states[step]);
    if (node === undefined) continue;
    visits[node].push(step);
    const following = states[step + 1] ?? states[loopStart ?? -1];
    const next = following && find(following);
    if (next !== undefined) taken.set(edgeKey(node, next), loopStart !== null && step >= loopStart ? 'loop' : 'path');
  }
  return {
    standings: visits.map((steps) => (steps.includes(current) ? 'added' : steps.length > 0 ? 'in' : 'out')),
    tags: visits.map((steps) => (steps.length > 3 ? `…${steps.slice(-2).join()}` : steps.join() || undefined)),
    taken,
  };
}

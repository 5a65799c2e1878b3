import type { Trace } from '../../../services/check';
import type { GraphNode, SetReference, StateGraph, Universe } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { askShown } from '../../state/asking';
import type { Focus } from '../../state/focus';
import { shortCount } from './group-wording';

/** `partly` is for a group, of which some states are in the set. */
export type Standing = 'in' | 'partly' | 'added' | 'removed' | 'out';

/** What is drawn over the Kripke structure. Arrays go by node. */
export interface Marks {
  readonly standings: readonly Standing[];
  /** A short text at the node's corner. */
  readonly tags: readonly (string | undefined)[];
  /** States that break the invariant on show. */
  readonly failing?: readonly boolean[];
  /** For groups: how many of their states are in the set. */
  readonly shares?: readonly string[];
  /** By `edgeKey`. */
  readonly taken?: ReadonlyMap<string, 'path' | 'loop'>;
}

export function edgeKey(from: number, to: number): string {
  return `${from} ${to}`;
}

/** The node of each state, or -1. */
export async function findNodes({ nodes }: StateGraph, states: readonly Valuation[]): Promise<number[]> {
  if (nodes[0]?.group) return askShown('grouping', { states, groups: nodes.map(({ group }) => group?.tests ?? []) });
  const names = Object.keys(nodes[0]?.values ?? {});
  const keyOf = (values: Valuation): string => names.map((name) => values[name]).join('\n');
  const indices = new Map(nodes.map(({ values }, index) => [keyOf(values), index]));
  return states.map((state) => indices.get(keyOf(state)) ?? -1);
}

/** For each set and node: how many of the node's states are in the set. */
export async function countShares(
  nodes: readonly GraphNode[],
  sets: readonly SetReference[],
  universe: Universe,
): Promise<string[][]> {
  if (nodes[0]?.group)
    return askShown('shares', { sets, groups: nodes.map(({ group }) => group?.tests ?? []), universe });
  const answer = await askShown('membership', { sets, states: nodes.map(({ values }) => values), universe });
  return answer.map((row) => row.map((inside) => (inside === 'none' ? '0' : '1')));
}

export const sizeOf = ({ group }: GraphNode): string => group?.states ?? '1';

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
  const answer = await countShares(nodes, [set, ...changes, ...(invariant ? [invariant] : [])], universe);
  const standings = answer[0].map((share, node): Standing => {
    if (before && answer[1][node] !== '0') return 'added';
    if (before && answer[2][node] !== '0') return 'removed';
    return share === '0' ? 'out' : share === sizeOf(nodes[node]) ? 'in' : 'partly';
  });
  const tags = standings.map((standing, node) => {
    if (standing !== 'added' && standing !== 'removed') return undefined;
    const [sign, counts] = standing === 'added' ? ['+', answer[1]] : ['−', answer[2]];
    return `${sign}${nodes[node].group ? shortCount(counts[node]) : ''}`;
  });
  return {
    standings,
    tags,
    shares: answer[0],
    failing: invariant && answer.at(-1)?.map((share, node) => share !== sizeOf(nodes[node])),
  };
}

/** The states of a path carry their steps' numbers, and the one at `current` stands out. */
export function markPath(
  graph: StateGraph,
  nodeAt: (step: number) => number | undefined,
  { states, loopStart }: Trace,
  current: number,
  [first, end]: readonly [number, number],
): Marks {
  const visits = graph.nodes.map((): number[] => []);
  const taken = new Map<string, 'path' | 'loop'>();
  for (let step = first; step < end; step++) {
    const node = nodeAt(step);
    if (node === undefined) continue;
    visits[node].push(step);
    const next = nodeAt(step + 1 < states.length ? step + 1 : (loopStart ?? -1));
    if (next !== undefined) taken.set(edgeKey(node, next), loopStart !== null && step >= loopStart ? 'loop' : 'path');
  }
  return {
    standings: visits.map((steps) => (steps.includes(current) ? 'added' : steps.length > 0 ? 'in' : 'out')),
    tags: visits.map((steps) => (steps.length > 3 ? `…${steps.slice(-2).join()}` : steps.join() || undefined)),
    taken,
  };
}

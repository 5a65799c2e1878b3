import { expect, test } from 'vitest';
import { Session, type StateGraph } from '../../../services/explain';
import { arrange, hasRoom, letteringsOf } from './arrangement';
import { routeEdges } from './edges';
import { layOutGraph } from './layout';

const PANE = { width: 400, height: 380 };

function graphOf(top: number, next: string, maxNodes = 100): StateGraph {
  const session = new Session(`MODULE main VAR n : 0..${top}; ASSIGN init(n) := 0; next(n) := ${next};`, {
    reach: true,
  });
  while (session.advance());
  return session.query('graph', { universe: 'reachable', maxNodes });
}

test.each([
  ['one state', 0, 'n'],
  ['a ring', 7, '(n + 1) mod 8'],
  ['a chain', 39, 'n < 39 ? n + 1 : n'],
  ['a complete graph', 5, '0..5'],
  ['a shuffle', 63, '{(2 * n) mod 64, (2 * n + 1) mod 64}'],
])('%s fits its pane, with no overlap and a route for every edge', async (_, top, next) => {
  const graph = graphOf(top, next);
  const arrangement = arrange(await layOutGraph(graph), letteringsOf(graph), PANE);
  const { places, lettering } = arrangement;
  expect(hasRoom(places, lettering)).toBe(true);
  expect(places.filter(({ x, y }) => x > 0 && x < PANE.width && y > 0 && y < PANE.height)).toHaveLength(top + 1);
  const { routes } = routeEdges(graph, arrangement);
  expect(routes.filter(({ line, head }) => !/NaN|Infinity/.test(line + head))).toHaveLength(graph.edges.length);
});

test('states stay where they are when more are opened', async () => {
  const [few, more] = [5, 9].map((maxNodes) => graphOf(99, 'n < 99 ? n + 1 : 0', maxNodes));
  const before = await layOutGraph(few);
  const after = await layOutGraph(more, before);
  expect(after.slice(0, 5)).toEqual(before.map(({ x, y }) => ({ x, y })));
  expect(new Set(after.map(({ x, y }) => `${x} ${y}`)).size).toBe(9);
});

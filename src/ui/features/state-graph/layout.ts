// Places states so that distances on the page follow distances in the graph. One step is one unit long.

import { extent, mean, range, sum } from 'd3-array';
import { forceCollide, forceLink, forceSimulation } from 'd3-force';
import type { GraphEdge, StateGraph } from '../../../services/explain';
import { layOutInLayers } from '../../widgets/layered/layers';

export interface Place {
  x: number;
  y: number;
  /** Put there by the user or packed to fit, so the picture is not turned. */
  readonly drawn?: boolean;
}

const MOST_EDGES_IN_LAYERS = 50;
const TICKS = 160;
const SLICE_MILLISECONDS = 12;
/** A drawing that is this many times longer than wide is folded into rows. */
const THIN = 5;

function neighboursOf({ nodes, edges }: StateGraph): Set<number>[] {
  const neighbours = nodes.map(() => new Set<number>());
  for (const { from, to } of edges) {
    neighbours[from].add(to);
    neighbours[to].add(from);
  }
  return neighbours;
}

/** In breadth-first order. */
function distancesFrom(start: number, neighbours: readonly Set<number>[]): Map<number, number> {
  const distances = new Map([[start, 0]]);
  for (const [node, distance] of distances) {
    for (const next of neighbours[node]) if (!distances.has(next)) distances.set(next, distance + 1);
  }
  return distances;
}

/** Breadth-first layers make a start with few twists. */
function layers(distances: readonly Map<number, number>[], first: number): Place[] {
  const places: Place[] = [];
  const filled: number[] = [];
  for (const start of [first, ...distances.keys()]) {
    if (places[start]) continue;
    for (const [node, depth] of distances[start]) {
      filled[depth] = (filled[depth] ?? 0) + 1;
      places[node] = { x: depth, y: filled[depth] };
    }
  }
  return places.map(({ x, y }) => ({ x, y: y - filled[x] / 2 }));
}

async function relax(places: Place[], distances: readonly Map<number, number>[], reach: number): Promise<void> {
  const apart = Math.max(2, Math.sqrt(places.length) * 0.6);
  const links = distances.flatMap((row, source) =>
    range(source).flatMap((target) => {
      const distance = row.get(target) ?? apart;
      return distance <= reach ? { source, target, distance } : [];
    }),
  );
  const springs = forceLink<Place, (typeof links)[number]>(links)
    .distance(({ distance }) => distance)
    .strength(({ distance }) => 1 / distance ** 2);
  const simulation = forceSimulation(places)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / TICKS))
    .force('springs', springs)
    .force('room', forceCollide(0.33));
  let sliceStart = performance.now();
  for (let tick = 0; tick < TICKS; tick++) {
    simulation.tick();
    if (performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceStart = performance.now();
  }
}

/** Turns the drawing so that it is widest along x, and starts at the left. */
function align(places: readonly Place[], first: number): Place[] {
  const [centreX, centreY] = [mean(places, ({ x }) => x) ?? 0, mean(places, ({ y }) => y) ?? 0];
  const centred = places.map(({ x, y }) => ({ x: x - centreX, y: y - centreY }));
  const angle =
    Math.atan2(
      2 * sum(centred, ({ x, y }) => x * y),
      sum(centred, ({ x, y }) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = centred.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
  return turned[first].x > 0 ? turned.map(({ x, y }) => ({ x: -x, y: -y })) : turned;
}

/** A chain is laid to and fro, like lines ploughed in a field. */
function fold(places: Place[]): Place[] {
  const [left = 0, right = 0] = extent(places, ({ x }) => x);
  const [top = 0, bottom = 0] = extent(places, ({ y }) => y);
  const pitch = Math.round(bottom - top) + 1;
  if (right - left < THIN * pitch) return places;
  const columns = Math.ceil(Math.sqrt((right - left + 1) * pitch));
  return places.map(({ x, y }) => {
    const row = Math.floor((x - left + 0.5) / columns);
    const along = x - left - row * columns;
    return { x: row % 2 === 0 ? along : columns - 1 - along, y: row * pitch + (pitch === 1 ? 0 : y) };
  });
}

/** Of straight edges with each other, and with states that they do not end at. */
function countCrossings(edges: readonly GraphEdge[], places: readonly Place[]): number {
  const side = ({ from, to }: GraphEdge, node: number): number =>
    (places[to].x - places[from].x) * (places[node].y - places[from].y) -
    (places[to].y - places[from].y) * (places[node].x - places[from].x);
  const parts = (edge: GraphEdge, other: GraphEdge): boolean => side(edge, other.from) * side(edge, other.to) < 0;
  const distance = (one: number, other: number): number =>
    Math.hypot(places[one].x - places[other].x, places[one].y - places[other].y);
  const covers = ({ from, to }: GraphEdge, node: number): boolean =>
    node !== from && node !== to && distance(from, node) + distance(node, to) < distance(from, to) + 0.05;
  return sum(
    edges,
    (edge, index) =>
      edges.slice(0, index).filter((other) => parts(edge, other) && parts(other, edge)).length +
      2 * places.filter((_, node) => covers(edge, node)).length,
  );
}

/** `known` has the places of states that must stay where they are; the others are fitted in beside them. */
export async function layOutGraph(graph: StateGraph, known: readonly (Place | undefined)[] = []): Promise<Place[]> {
  if (graph.nodes.length === 0) return [];
  const neighbours = neighboursOf(graph);
  const distances = graph.nodes.map((_, node) => distancesFrom(node, neighbours));
  const anyKnown = known.find(Boolean);
  if (anyKnown) {
    const places = distances.map((row, node) => {
      const kept = known[node];
      if (kept) return { ...kept, fx: kept.x, fy: kept.y };
      const near = known[[...row.keys()].find((other) => known[other]) ?? -1] ?? anyKnown;
      return { x: near.x + Math.cos(node), y: near.y + Math.sin(node) };
    });
    await relax(places, distances, 3);
    return places.map(({ x, y }) => ({ x, y }));
  }
  const first = Math.max(
    0,
    graph.nodes.findIndex(({ initial }) => initial),
  );
  const places = layers(distances, first);
  // A chain is as it should be already.
  const isChain =
    neighbours.every((others, node) => others.size - Number(others.has(node)) <= 2) &&
    new Set(places.map(({ x }) => x)).size === places.length;
  if (!isChain) await relax(places, distances, Infinity);
  const relaxed = fold(align(places, first));
  const links = graph.edges.filter(({ from, to }) => from !== to);
  const crossed = links.length > MOST_EDGES_IN_LAYERS ? 0 : countCrossings(links, relaxed);
  if (crossed === 0) return relaxed;
  const { nodes } = await layOutInLayers(
    places.map(() => ({ width: 30, height: 42 })),
    links,
    'LR',
  );
  const layered = nodes.map(({ x, y }) => ({ x: x / 60, y: y / 60 }));
  return countCrossings(links, layered) < crossed ? layered : relaxed;
}

export interface PlacedGraph {
  readonly graph: StateGraph;
  readonly units: readonly Place[];
}

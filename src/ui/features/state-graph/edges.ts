import type { StateGraph } from '../../../services/explain';
import type { Arrangement, Lettering } from './arrangement';
import type { Place } from './layout';

export interface Route {
  /** Path data for the line, and for the arrow's head. */
  readonly line: string;
  readonly head: string;
  /** How far the curve's control point lies to the left, as a part of the edge's length. */
  readonly bend: number;
  readonly tip: Place;
  /** Points of the line where a label may stand, the best first. */
  readonly stops: readonly Place[];
}

const BENDS = [0, 0.25, -0.25, 0.45, -0.45, 0.7, -0.7];
const TWO_WAY_BENDS = [0.16, 0.35, 0.6];
/** Beyond this many pairs of an edge and a state, edges no longer steer round states. */
const MAX_STEERING = 12_000;

function point({ x, y }: Place): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

function towards(from: Place, angle: number, distance: number): Place {
  return { x: from.x + Math.cos(angle) * distance, y: from.y + Math.sin(angle) * distance };
}

function angleTo(from: Place, to: Place): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/** Where a ray from a state's centre leaves its shape. */
function rim(centre: Place, angle: number, { width, height, round }: Lettering): Place {
  const distance = round
    ? width / 2
    : Math.min(width / 2 / Math.abs(Math.cos(angle)), height / 2 / Math.abs(Math.sin(angle)));
  return towards(centre, angle, distance + 2);
}

function head(tip: Place, from: Place, { width }: Lettering): string {
  const back = angleTo(tip, from);
  const length = width < 20 ? 6 : 9;
  return `M${point(tip)}L${point(towards(tip, back + 0.4, length))}L${point(towards(tip, back - 0.4, length))}Z`;
}

function control(from: Place, to: Place, bend: number): Place {
  return { x: (from.x + to.x) / 2 + (to.y - from.y) * bend, y: (from.y + to.y) / 2 - (to.x - from.x) * bend };
}

function along(from: Place, middle: Place, to: Place, t: number): Place {
  const mix = (axis: 'x' | 'y'): number =>
    (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * middle[axis] + t ** 2 * to[axis];
  return { x: mix('x'), y: mix('y') };
}

function collisions(from: Place, to: Place, bend: number, { places, lettering }: Arrangement): number {
  const middle = control(from, to, bend);
  let count = 0;
  for (let t = 0.15; t < 0.9; t += 0.1) {
    const { x, y } = along(from, middle, to, t);
    for (const place of places) {
      const isHit = Math.abs(place.x - x) < lettering.width / 2 + 4 && Math.abs(place.y - y) < lettering.height / 2 + 4;
      if (isHit && place !== from && place !== to) count++;
    }
  }
  return count;
}

/** For each state, the directions in which its edges leave the most room: one for its loop, one for its start arrow. */
function freeDirections({ edges, nodes }: StateGraph, places: readonly Place[]): { loop: number; start: number }[] {
  const taken = nodes.map((): number[] => []);
  for (const { from, to } of edges) {
    if (from === to) continue;
    taken[from].push(angleTo(places[from], places[to]));
    taken[to].push(angleTo(places[to], places[from]));
  }
  const freest = (angles: readonly number[], eighths: readonly number[]): number => {
    const crowding = (angle: number): number => Math.max(0, ...angles.map((other) => Math.cos(other - angle)));
    return eighths
      .map((eighth) => (eighth * Math.PI) / 4)
      .reduce((best, angle) => (crowding(angle) < crowding(best) - 0.05 ? angle : best));
  };
  const looping = new Set(edges.flatMap(({ from, to }) => (from === to ? from : [])));
  return taken.map((angles, node) => {
    const loop = freest(angles, [6, 2, 0, 4, 7, 5, 1, 3]);
    return {
      loop,
      start: freest(looping.has(node) ? [...angles, loop - 0.4, loop + 0.4] : angles, [4, 6, 0, 2, 5, 3, 7, 1]),
    };
  });
}

function loopRoute(centre: Place, angle: number, lettering: Lettering): Route {
  const reach = Math.min(30, lettering.width * 0.9);
  const base = rim(centre, angle, lettering);
  const opening = Math.min(0.55, 10 / Math.hypot(base.x - centre.x, base.y - centre.y));
  const [start, end] = [rim(centre, angle - opening, lettering), rim(centre, angle + opening, lettering)];
  const [out, back] = [towards(start, angle - 0.45, reach), towards(end, angle + 0.45, reach)];
  return {
    line: `M${point(start)}C${point(out)} ${point(back)} ${point(end)}`,
    head: head(end, towards(end, angle + 0.15, 9), lettering),
    bend: 0,
    tip: end,
    stops: [1.1, 1.7].map((part) => towards(base, angle, reach * part)),
  };
}

/** A route for each edge, and an arrow into each initial state. */
export function routeEdges(graph: StateGraph, arrangement: Arrangement): { routes: Route[]; starts: Route[] } {
  const { places, lettering } = arrangement;
  const free = freeDirections(graph, places);
  const pairs = new Set(graph.edges.map(({ from, to }) => `${from} ${to}`));
  const steers = graph.edges.length * places.length <= MAX_STEERING;
  const routes = graph.edges.map(({ from, to }): Route => {
    const [source, target] = [places[from], places[to]];
    if (from === to) return loopRoute(source, free[from].loop, lettering);
    const bends = pairs.has(`${to} ${from}`) ? TWO_WAY_BENDS : BENDS;
    const bend =
      (steers ? bends.find((one) => collisions(source, target, one, arrangement) === 0) : undefined) ?? bends[0];
    const middle = control(source, target, bend);
    const [start, tip] = [source, target].map((centre) => rim(centre, angleTo(centre, middle), lettering));
    const pull = control(start, tip, bend * 0.8);
    const end = towards(tip, angleTo(tip, pull), 4);
    const stops = [0.5, 0.35, 0.65].map((t) => along(start, pull, end, t));
    return {
      line: `M${point(start)}Q${point(pull)} ${point(end)}`,
      head: head(tip, pull, lettering),
      bend,
      tip,
      stops,
    };
  });
  const starts = graph.nodes.flatMap(({ initial }, node) => {
    if (!initial) return [];
    const tip = rim(places[node], free[node].start, lettering);
    const tail = towards(tip, free[node].start, Math.min(22, lettering.width * 0.8));
    return {
      line: `M${point(tail)}L${point(towards(tip, free[node].start, 4))}`,
      head: head(tip, tail, lettering),
      bend: 0,
      tip,
      stops: [],
    };
  });
  return { routes, starts };
}

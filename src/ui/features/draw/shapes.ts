import { extent, max } from 'd3-array';
import { type ZoomTransform, zoomIdentity } from 'd3-zoom';
import type { DrawnState, Point } from '../../../services/drawing';
import { shorten } from '../../../services/explain';
import type { Size } from '../../widgets/use-size';
import { type Route, routeEdges } from '../state-graph';

const GRID = 10;
const FARTHEST = 99_990;
const MAX_LINE = 12;
/** A new drawing has this much paper round its first state. */
const PAPER: readonly Point[] = [
  { x: 100, y: 100 },
  { x: 520, y: 260 },
];

export interface Shapes {
  readonly radius: number;
  readonly edges: readonly (Route & { readonly from: string; readonly to: string })[];
  readonly starts: readonly Route[];
}

export function snap({ x, y }: Point): Point {
  const [across, down] = [x, y].map((value) =>
    Math.max(-FARTHEST, Math.min(FARTHEST, Math.round(value / GRID) * GRID)),
  );
  return { x: across, y: down };
}

export function linesOf({ name, labels }: DrawnState): string[] {
  return [name, ...(labels.length > 0 ? [labels.join(',')] : [])].map((line) => shorten(line, MAX_LINE));
}

function radiusOf(states: readonly DrawnState[]): number {
  return Math.max(27, 10 + 3.9 * (max(states.flatMap(linesOf), (line) => line.length) ?? 0));
}

/** The arrows are routed as in the state graph. */
export function shapesOf(states: readonly DrawnState[]): Shapes {
  const radius = radiusOf(states);
  const names = states.map(({ name }) => name);
  const nodes = states.map(({ name, initial }) => ({
    id: name,
    values: {},
    initial,
    reachable: true,
    deadlocked: false,
    fair: true,
    open: false,
  }));
  const edges = states.flatMap(({ successors }, from) =>
    successors.map((name) => ({ from, to: names.indexOf(name), processes: [] })),
  );
  const { routes, starts } = routeEdges(
    { nodes, edges, complete: true, states: String(states.length), hasFairness: false },
    {
      places: states,
      lettering: { width: 2 * radius, height: 2 * radius, round: true, lines: [], named: false, scale: 1 },
    },
  );
  return {
    radius,
    starts,
    edges: edges.map(({ from, to }, at) => ({ ...routes[at], from: names[from], to: names[to] })),
  };
}

export function showsAll(states: readonly DrawnState[], transform: ZoomTransform, { width, height }: Size): boolean {
  return states
    .map(({ x, y }) => transform.apply([x, y]))
    .every(([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height);
}

export function fitStates(states: readonly DrawnState[], { width, height }: Size): ZoomTransform {
  const margin = 2 * (radiusOf(states) + 36);
  const points = [...states, ...(states.length > 2 ? [] : PAPER)];
  const [[left = 0, right = 0], [top = 0, bottom = 0]] = [extent(points, ({ x }) => x), extent(points, ({ y }) => y)];
  const scale = Math.min(1.25, width / (right - left + margin), height / (bottom - top + margin));
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(scale)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}

// A layered drawing in Sugiyama's manner. A BDD's levels fix the layers, so only order and position are left to find.
import { mean, sum } from 'd3-array';
import type { Diagram } from '../../../services/explain';
import { buildLayers, type Link, type Vertex } from './layers';

export const ROW_HEIGHT = 48;
export const NODE_RADIUS = 11;
const SWEEPS = 8;
/** Terminals gather edges from all sides, and need more room. */
const TERMINAL_ROOM = 4 * NODE_RADIUS;

export interface Layout {
  readonly rows: readonly (readonly Vertex[])[];
  readonly left: number;
  readonly right: number;
}

function parents({ above }: Vertex): Vertex[] {
  return above.map(({ from }) => from);
}

function children({ below }: Vertex): Vertex[] {
  return below.map(({ to }) => to);
}

function centreOf(vertices: readonly Vertex[], fallback: number): number {
  return mean(vertices, ({ x }) => x) ?? fallback;
}

function numberInOrder(row: readonly Vertex[]): void {
  row.forEach((vertex, index) => {
    vertex.x = (index + 0.5) / row.length;
  });
}

function crossingsBetween(first: readonly Link[], second: readonly Link[]): number {
  let crossings = 0;
  for (const one of first) {
    for (const other of second) if ((one.from.x - other.from.x) * (one.to.x - other.to.x) < 0) crossings++;
  }
  return crossings;
}

export function countCrossings(rows: Layout['rows']): number {
  return sum(rows, (row) => {
    const links = row.flatMap(({ below }) => below);
    return crossingsBetween(links, links) / 2;
  });
}

/** Exchanges neighbours wherever that removes crossings. */
function transpose(row: Vertex[]): void {
  for (let index = 1; index < row.length; index++) {
    const [left, right] = [row[index - 1], row[index]];
    const crossings = (): number =>
      crossingsBetween(left.above, right.above) + crossingsBetween(left.below, right.below);
    const before = crossings();
    if (before === 0) continue;
    [left.x, right.x] = [right.x, left.x];
    if (crossings() < before) [row[index - 1], row[index]] = [right, left];
    else [left.x, right.x] = [right.x, left.x];
  }
}

/** Sorts rows by the centre of their neighbours, downwards and upwards in turn, and keeps the best order seen. */
function order(rows: Vertex[][]): Vertex[][] {
  rows.forEach(numberInOrder);
  let best = rows.map((row) => [...row]);
  let fewest = countCrossings(rows);
  for (let sweep = 0; sweep < SWEEPS && fewest > 0; sweep++) {
    const downwards = sweep % 2 === 0;
    for (const row of downwards ? rows : rows.toReversed()) {
      for (const vertex of row) vertex.x = centreOf(downwards ? parents(vertex) : children(vertex), vertex.x);
      numberInOrder(row.sort((left, right) => left.x - right.x));
    }
    rows.forEach(transpose);
    const crossings = countCrossings(rows);
    if (crossings < fewest) [best, fewest] = [rows.map((row) => [...row]), crossings];
  }
  // Textbooks put 0 on the left, and a mirror image has the same crossings.
  const terminals = best[best.length - 1];
  return terminals.length === 2 && terminals[0].id === 1 ? best.map((row) => row.toReversed()) : best;
}

function halfWidth({ id }: Vertex): number {
  if (id === undefined) return 8;
  return id <= 1 ? TERMINAL_ROOM : 2.4 * NODE_RADIUS;
}

function centreOnTerminals(rows: readonly Vertex[][]): void {
  const terminals = rows[rows.length - 1];
  const middle = centreOf(terminals, 0);
  for (const vertex of rows.flat()) vertex.x -= middle;
  for (const terminal of terminals) terminal.x = terminal.id === 0 ? -TERMINAL_ROOM : TERMINAL_ROOM;
}

/** Puts a row as near to the wanted places as order and spacing allow, by pooling neighbours that collide. */
function settle(row: readonly Vertex[], wanted: (vertex: Vertex) => number): void {
  const offsets: number[] = [];
  const pools: { total: number; count: number }[] = [];
  row.forEach((vertex, index) => {
    offsets.push(index === 0 ? 0 : offsets[index - 1] + halfWidth(row[index - 1]) + halfWidth(vertex));
    const pool = { total: wanted(vertex) - offsets[index], count: 1 };
    for (let last = pools.at(-1); last && last.total / last.count > pool.total / pool.count; last = pools.at(-1)) {
      pool.total += last.total;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  });
  const starts = pools.flatMap(({ total, count }) => Array<number>(count).fill(total / count));
  row.forEach((vertex, index) => {
    vertex.x = starts[index] + offsets[index];
  });
}

function neighbourhood(vertex: Vertex): number {
  return centreOf([...parents(vertex), ...children(vertex)], vertex.x);
}

/** Leaves the vertices with a place to keep on it, and puts each other in the free place nearest to its neighbours. */
function fitAround(row: Vertex[], kept: ReadonlyMap<number, number>): void {
  const rank = ({ id }: Vertex): number => (id === undefined ? 2 : Number(!kept.has(id)));
  const placed: Vertex[] = [];
  for (const vertex of row.toSorted((left, right) => rank(left) - rank(right))) {
    const wanted = kept.get(vertex.id ?? -1) ?? neighbourhood(vertex);
    const room = (other: Vertex): number => halfWidth(vertex) + halfWidth(other);
    const places = [wanted, ...placed.flatMap((other) => [other.x - room(other), other.x + room(other)])];
    places.sort((left, right) => Math.abs(left - wanted) - Math.abs(right - wanted));
    vertex.x = places.find((x) => placed.every((other) => Math.abs(other.x - x) > room(other) - 0.01)) ?? wanted;
    placed.push(vertex);
  }
  row.sort((left, right) => left.x - right.x);
}

function sweepRows(rows: Vertex[][], place: (row: Vertex[]) => void): void {
  for (let turn = 0; turn < SWEEPS; turn++) for (const row of turn % 2 === 0 ? rows : rows.toReversed()) place(row);
}

/** `kept` has the places of nodes in earlier pictures, by id. `minLevels` keeps the terminals from moving up. */
export function layOut(diagram: Diagram, kept: ReadonlyMap<number, number> = new Map(), minLevels = 0): Layout {
  const rows = order(buildLayers(diagram, minLevels));
  for (const row of rows) settle(row, () => 0);
  sweepRows(rows, (row) => settle(row, neighbourhood));
  centreOnTerminals(rows);
  // With only the terminals in common, a fresh drawing is the clearer one.
  if (diagram.nodes.some(({ id }) => kept.has(id))) sweepRows(rows, (row) => fitAround(row, kept));
  const ends = rows.flatMap((row) => (row.length > 0 ? [row[0].x, row[row.length - 1].x] : []));
  return { rows, left: Math.min(...ends), right: Math.max(...ends) };
}

// A layered drawing in Sugiyama's manner. A BDD's levels fix the layers, so only order and position are left to find.
import { mean, sum } from 'd3-array';
import type { Diagram } from '../../../engine';
import { buildLayers, type Link, type Vertex } from './layers';

export const ROW_HEIGHT = 48;
export const NODE_RADIUS = 11;
const SWEEPS = 8;
/** Terminals gather edges from all sides, and need more room. */
const TERMINAL_ROOM = 4 * NODE_RADIUS;
/** A node with a place to keep gives way only to another such. */
const KEPT_WEIGHT = 1e9;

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
  if (terminals.length === 2)
    for (const terminal of terminals) terminal.x = terminal.id === 0 ? -TERMINAL_ROOM : TERMINAL_ROOM;
}

/** Puts a row as near to the wanted places as order and spacing allow, by pooling neighbours that collide. */
function settle(row: readonly Vertex[], wanted: (vertex: Vertex) => number, weigh = (_: Vertex): number => 1): void {
  const offsets: number[] = [];
  const pools: { total: number; weight: number; count: number }[] = [];
  row.forEach((vertex, index) => {
    offsets.push(index === 0 ? 0 : offsets[index - 1] + halfWidth(row[index - 1]) + halfWidth(vertex));
    const pool = { total: weigh(vertex) * (wanted(vertex) - offsets[index]), weight: weigh(vertex), count: 1 };
    for (let last = pools.at(-1); last && last.total / last.weight > pool.total / pool.weight; last = pools.at(-1)) {
      pool.total += last.total;
      pool.weight += last.weight;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  });
  const starts = pools.flatMap(({ total, weight, count }) => Array<number>(count).fill(total / weight));
  row.forEach((vertex, index) => {
    vertex.x = starts[index] + offsets[index];
  });
}

/** Draws each vertex towards its neighbours, except those with a place to keep. */
function straighten(rows: Vertex[][], kept: ReadonlyMap<number, number>): void {
  const keptPlace = ({ id }: Vertex): number | undefined => kept.get(id ?? -1);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const row of sweep % 2 === 0 ? rows : rows.toReversed()) {
      const wanted = new Map(
        row.map((vertex) => [
          vertex,
          keptPlace(vertex) ?? centreOf([...parents(vertex), ...children(vertex)], vertex.x),
        ]),
      );
      const place = (vertex: Vertex): number => wanted.get(vertex) as number;
      if (kept.size > 0) row.sort((left, right) => place(left) - place(right));
      settle(row, place, (vertex) => (keptPlace(vertex) === undefined ? 1 : KEPT_WEIGHT));
    }
  }
}

/** `kept` has the places of nodes in earlier pictures, by id. `minLevels` keeps the terminals from moving up. */
export function layOut(diagram: Diagram, kept: ReadonlyMap<number, number> = new Map(), minLevels = 0): Layout {
  const rows = order(buildLayers(diagram, minLevels));
  for (const row of rows) settle(row, () => 0);
  straighten(rows, new Map());
  // With only the terminals in common, a fresh drawing is the clearer one.
  if (diagram.nodes.some(({ id }) => kept.has(id))) straighten(rows, kept);
  else if (diagram.nodes.length === 0) straighten(rows, new Map([[0, -TERMINAL_ROOM], [1, TERMINAL_ROOM], ...kept]));
  else centreOnTerminals(rows);
  const ends = rows.flatMap((row) => (row.length > 0 ? [row[0].x, row[row.length - 1].x] : []));
  return { rows, left: Math.min(...ends), right: Math.max(...ends) };
}

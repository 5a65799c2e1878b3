// A layered drawing in Sugiyama's manner. A BDD's levels fix the layers, so only order and position are left to find.
import { mean, sum } from 'd3-array';
import type { Diagram } from '../../../engine';
import { buildLayers, type Link, type Vertex } from './layers';

export const ROW_HEIGHT = 48;
export const NODE_RADIUS = 11;
const SWEEPS = 8;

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
  // Terminals gather edges from all sides, and need more room.
  return (id <= 1 ? 4 : 2.4) * NODE_RADIUS;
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

export function layOut(diagram: Diagram): Layout {
  const rows = order(buildLayers(diagram));
  for (const row of rows) settle(row, () => 0);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const row of sweep % 2 === 0 ? rows : rows.toReversed()) {
      settle(row, (vertex) => centreOf([...parents(vertex), ...children(vertex)], vertex.x));
    }
  }
  const ends = rows.flatMap((row) => (row.length > 0 ? [row[0].x, row[row.length - 1].x] : []));
  return { rows, left: Math.min(...ends), right: Math.max(...ends) };
}

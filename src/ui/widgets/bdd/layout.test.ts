import { expect, test } from 'vitest';
import { type Diagram, Session } from '../../../services/explain';
import type { Link, Vertex } from './layers';
import { countCrossings, layOut, NODE_RADIUS } from './layout';
import { DiagramSeries, mergeLevels } from './series';

function diagramOf(formula: string, maxNodes = 250): Diagram {
  const declarations = [...'abcdef'].map((name) => `${name} : boolean;`).join(' ');
  const session = new Session(`MODULE main VAR ${declarations} INIT ${formula}`);
  while (session.advance());
  return session.diagram({ kind: 'initial' }, maxNodes);
}

function destination({ to }: Link): number {
  return to.id ?? destination(to.below[0]);
}

function childOf({ below }: Vertex, branch: string): number {
  const link = below.find((candidate) => candidate.branch === branch);
  return link ? destination(link) : -1;
}

test.each([
  ['(a & d) | (b & e) | (c & f)', 250],
  ['a xor b xor c xor d xor e xor f', 250],
  ['a xor b xor c xor d xor e xor f', 6],
])('the drawing of %s in %d nodes has the same edges, and no overlap', (formula, maxNodes) => {
  const diagram = diagramOf(formula, maxNodes);
  const rows = layOut(diagram).rows.map((row) => row.filter(({ id }) => id !== undefined));
  const drawn = rows
    .slice(0, -1)
    .flat()
    .map((vertex) => ({
      id: vertex.id,
      level: vertex.row,
      low: childOf(vertex, 'low'),
      high: childOf(vertex, 'high'),
    }));
  expect(new Set(drawn)).toEqual(new Set(diagram.nodes));
  const gaps = rows.flatMap((row) => row.slice(1).map(({ x }, index) => x - row[index].x));
  expect(Math.min(...gaps)).toBeGreaterThan(2 * NODE_RADIUS);
});

test('a cube is drawn with 0 on the left and no crossing', () => {
  const { rows } = layOut(diagramOf('a & b & c & d'));
  expect(rows.at(-1)?.map(({ id }) => id)).toEqual([0, 1]);
  expect(countCrossings(rows)).toBe(0);
});

test('a constant is one terminal', () => {
  expect(layOut(diagramOf('TRUE')).rows.map((row) => row.map(({ id }) => id))).toEqual([[1]]);
});

test('from one iterate to the next, the nodes that stay keep their places', () => {
  const session = new Session('MODULE main VAR n : 0..15; ASSIGN init(n) := 0; next(n) := (n + 7) mod 16;', {
    reach: true,
  });
  while (session.advance());
  const diagrams = Array.from({ length: 16 }, (_, iteration) => session.diagram({ kind: 'reached', iteration }, 250));
  const series = new DiagramSeries(diagrams[0].levels);
  const pictures = diagrams.map(
    (diagram) =>
      new Map(
        series
          .sceneOf(diagram)
          .rows.flat()
          .map(({ id, x, row }) => [id ?? -1, [Math.round(x) + 0, row]]),
      ),
  );
  const stayed = pictures
    .slice(1)
    .flatMap((picture, index) =>
      [...picture]
        .filter(([id]) => id > 1 && pictures[index].has(id))
        .map(([id, place]) => [pictures[index].get(id), place]),
    );
  expect(stayed.length).toBeGreaterThan(20);
  for (const [before, after] of stayed) expect(after).toEqual(before);
});

test('levels are merged in order, unless the orders disagree', () => {
  const levels = (labels: string): Diagram['levels'] =>
    [...labels].map((label) => ({ label, variable: label, nodes: 1 }));
  expect(mergeLevels(levels('acd'), levels('abce'))).toEqual(levels('abced'));
  expect(mergeLevels(levels('ab'), levels('ba'))).toBeUndefined();
});

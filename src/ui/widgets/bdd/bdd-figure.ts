import type { Figure, FigureEdge, FigureNode } from '../saving/figure';
import type { Link, Vertex } from './layers';
import { ROW_HEIGHT } from './layout';
import type { Scene } from './series';

function destination({ to }: Link): Vertex {
  let vertex = to;
  while (vertex.id === undefined) vertex = vertex.below[0].to;
  return vertex;
}

export function bddFigure({ rows, levels }: Scene): Figure {
  const vertices = rows.flat().filter(({ id }) => id !== undefined);
  const nodes = vertices.map(
    ({ id, x, row }): FigureNode => ({
      x,
      y: row * ROW_HEIGHT,
      lines: [levels[row]?.label ?? String(id)],
      shape: row < levels.length ? 'circle' : 'box',
    }),
  );
  const edges = vertices.flatMap(({ below, cut, x, row }, from): FigureEdge[] => [
    ...below.map((link) => ({
      from,
      to: vertices.indexOf(destination(link)),
      dashed: link.branch === 'low',
      bend: link.to.id === undefined ? Math.sign(link.to.x - x || 1) * 20 : 0,
    })),
    ...cut.map((branch) => {
      const stub: FigureNode = {
        x: x + (branch === 'low' ? -12 : 12),
        y: (row + 0.8) * ROW_HEIGHT,
        lines: ['…'],
        shape: 'circle',
        dashed: true,
      };
      return { from, to: nodes.push(stub) - 1, dashed: branch === 'low' };
    }),
  ]);
  return { nodes, edges, levelled: true };
}

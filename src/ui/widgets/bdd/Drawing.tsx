import { memo, type ReactElement } from 'react';
import type { Branch, Link, Vertex } from './layers';
import { type Layout, NODE_RADIUS, ROW_HEIGHT } from './layout';

/** An edge leaves a node at a slant, but steeply enough to clear its neighbours; it passes a row without a kink. */
function slant({ id, x, above, below }: Vertex, run: number): number {
  if (id !== undefined) return Math.max(-ROW_HEIGHT / 2, Math.min(ROW_HEIGHT / 2, run * 0.45));
  const lane = above.find(({ from }) => from.id === undefined) ?? above[0];
  const [before, after] = [x - lane.from.x, below[0].to.x - x];
  return before * after > 0 ? 0.45 * Math.sign(after) * Math.min(Math.abs(before), Math.abs(after), ROW_HEIGHT) : 0;
}

function linkPath({ from, to, branch }: Link): string {
  const top = from.row * ROW_HEIGHT;
  const run = to.x - from.x;
  // Before a diagram is reduced, both edges of a node may lead to one place.
  const isTwin = from.below.length === 2 && from.below[0].to === from.below[1].to;
  const bow = isTwin ? (branch === 'low' ? -12 : 12) : 0;
  const first = `${from.x + slant(from, run) + bow} ${top + ROW_HEIGHT * 0.45}`;
  const second = `${to.x - slant(to, run) + bow} ${top + ROW_HEIGHT * 0.55}`;
  return `M${from.x} ${top}C${first} ${second} ${to.x} ${top + ROW_HEIGHT}`;
}

function edgesOf({ x, row, below, cut }: Vertex, branch: Branch): string {
  if (cut.includes(branch)) return `M${x} ${row * ROW_HEIGHT}l${branch === 'low' ? -12 : 12} ${ROW_HEIGHT * 0.6}`;
  const link = below.find((candidate) => candidate.branch === branch);
  return link ? linkPath(link) : '';
}

/** The way that a state's bits take from the root, as far as they are known. */
export function followBits({ rows }: Layout, bitAt: (row: number) => 0 | 1 | undefined): Vertex[] {
  const way = rows.flat().slice(0, 1);
  for (const vertex of way) {
    const bit = bitAt(vertex.row);
    const link =
      vertex.id === undefined
        ? vertex.below[0]
        : vertex.below.find(({ branch }) => bit !== undefined && branch === (bit ? 'high' : 'low'));
    if (link) way.push(link.to);
  }
  return way;
}

/** Drawn under the diagram, like a stroke of a marker pen. */
export function LitPath({ way }: { readonly way: readonly Vertex[] }): ReactElement {
  const links = way.slice(1).flatMap((to, index) => way[index].below.find((link) => link.to === to) ?? []);
  return (
    <g className="lit">
      <path d={links.map(linkPath).join('')} />
      {way.map(
        ({ id, x, row }) =>
          id !== undefined && <circle key={id} cx={x} cy={row * ROW_HEIGHT} r={NODE_RADIUS + (id <= 1 ? 11 : 6)} />,
      )}
    </g>
  );
}

function Terminal({ id }: { readonly id: number }): ReactElement {
  const half = NODE_RADIUS + 2;
  return (
    <g className="terminal" data-value={id}>
      <rect x={-half} y={-half} width={2 * half} height={2 * half} rx={3} />
      <text dy="0.35em">{id}</text>
    </g>
  );
}

/** The nodes and edges, in the layout's own coordinates, so that panning and zooming do not draw them again. */
export const Drawing = memo(function Drawing({ layout }: { readonly layout: Layout }): ReactElement {
  const vertices = layout.rows.flat();
  return (
    <>
      {(['low', 'high'] as const).map((branch) => (
        <path key={branch} className={`edge ${branch}`} d={vertices.map((from) => edgesOf(from, branch)).join('')} />
      ))}
      {vertices.map(
        ({ id, x, row }) =>
          id !== undefined && (
            <g
              key={id <= 1 ? `${id} ${x}` : id}
              data-node={id}
              transform={`translate(${x.toFixed(1)} ${row * ROW_HEIGHT})`}
            >
              {id <= 1 ? <Terminal id={id} /> : <circle className="node" r={NODE_RADIUS} />}
            </g>
          ),
      )}
    </>
  );
});

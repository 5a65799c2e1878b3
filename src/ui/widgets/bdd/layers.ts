import type { Diagram } from '../../../services/explain';

export type Branch = 'low' | 'high';

/** A node, a terminal, or the point where a long edge passes a row. */
export interface Vertex {
  /** Absent for a passing edge. */
  readonly id?: number;
  readonly row: number;
  readonly above: Link[];
  readonly below: Link[];
  /** Branches that lead to nodes which are not drawn. */
  readonly cut: Branch[];
  x: number;
}

/** A piece of an edge, from one row to the next. */
export interface Link {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly branch: Branch;
}

const LEFT_OUT = -1;

/**
 * The diagram as rows with links between neighbouring rows only; the last row holds the terminals. Long edges of one
 * kind to one node share their lane, which spares most crossings. Rows come in depth-first order, low before high.
 */
export function buildLayers({ nodes, root }: Diagram, minLevels = 0): Vertex[][] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const terminalRow = nodes.reduce((row, { level }) => Math.max(row, level + 1), minLevels);
  const rows: Vertex[][] = Array.from({ length: terminalRow + 1 }, () => []);
  const known = new Map<string, Vertex>();
  const rowOf = (id: number): number => byId.get(id)?.level ?? terminalRow;

  /** The vertex on `row` for an edge that is on its way to `id`, and whether it is new. */
  function vertexFor(id: number, row: number, branch: Branch): [Vertex, boolean] {
    const arrived = row === rowOf(id);
    const key = arrived ? `${id}` : `${id} ${branch} ${row}`;
    const existing = known.get(key);
    if (existing) return [existing, false];
    const vertex: Vertex = { id: arrived ? id : undefined, row, above: [], below: [], cut: [], x: 0 };
    known.set(key, vertex);
    rows[row].push(vertex);
    return [vertex, true];
  }

  function descend(from: Vertex, id: number, branch: Branch): void {
    const [to, isNew] = vertexFor(id, from.row + 1, branch);
    const link = { from, to, branch };
    from.below.push(link);
    to.above.push(link);
    if (!isNew) return;
    if (to.id === undefined) descend(to, id, branch);
    else expand(to, id);
  }

  function expand(vertex: Vertex, id: number): void {
    const node = byId.get(id);
    if (!node) return;
    for (const branch of ['low', 'high'] as const) {
      if (node[branch] === LEFT_OUT) vertex.cut.push(branch);
      else descend(vertex, node[branch], branch);
    }
  }

  expand(vertexFor(root, rowOf(root), 'low')[0], root);
  return rows;
}

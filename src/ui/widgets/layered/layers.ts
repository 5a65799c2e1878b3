// Dagre's layered layout, which is fetched when first needed.
import type { Size } from '../use-size';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Layers extends Size {
  readonly nodes: readonly Point[];
  /** An edge's own place is that of its label. */
  readonly edges: readonly (Point & { readonly points: readonly Point[] })[];
}

export interface Link extends Partial<Size> {
  readonly from: number;
  readonly to: number;
}

export async function layOutInLayers(
  nodes: readonly Size[],
  edges: readonly Link[],
  direction: 'LR' | 'TB',
  gap = 30,
): Promise<Layers> {
  const { graphlib, layout } = await import('@dagrejs/dagre');
  const graph = new graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: direction, nodesep: 18, edgesep: 12, ranksep: gap });
  for (const [index, { width, height }] of nodes.entries()) graph.setNode(String(index), { width, height });
  for (const [index, { from, to, width = 0, height = 0 }] of edges.entries())
    graph.setEdge(String(from), String(to), { width, height, labelpos: 'c' }, String(index));
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    nodes: nodes.map((_, index) => graph.node(String(index))),
    edges: edges.map(({ from, to }, index) => graph.edge(String(from), String(to), String(index))),
  };
}

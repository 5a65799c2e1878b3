import type { StateGraph } from '../../../services/explain';
import { hasPlaces } from '../../state/has-places';
import type { PlacedGraph } from './layout';

/** One unit of a layout, in a drawing's coordinates. */
const STEP = 140;

/** The graph with its states where they were drawn and with their labels, if the model is a drawing. */
export async function asDrawn(graph: StateGraph, source: string): Promise<PlacedGraph | undefined> {
  if (!hasPlaces(source)) return undefined;
  const text = (await import('../../../services/drawing')).readDrawing(source);
  if (typeof text === 'string') return undefined;
  const { variable, states } = text.drawing;
  const drawn = graph.nodes.flatMap(({ values }) => states.find(({ name }) => name === values[variable]) ?? []);
  if (drawn.length < graph.nodes.length) return undefined;
  return {
    graph: { ...graph, nodes: graph.nodes.map((node, at) => ({ ...node, labels: drawn[at].labels })) },
    units: drawn.map(({ x, y }) => ({ x: x / STEP, y: y / STEP, drawn: true })),
  };
}

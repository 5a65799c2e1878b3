import type { StateGraph } from '../../../services/explain';
import type { Figure } from '../../widgets/saving/figure';
import type { Arrangement } from './arrangement';
import { labelOf } from './captions';
import { routeEdges } from './edges';
import { hasUnfair } from './GraphDrawing';
import { countLine } from './group-wording';
import { edgeKey, type Marks } from './marks';

const SHADES = { in: 'light', partly: 'light', added: 'dark', removed: undefined, out: undefined } as const;

export function graphFigure(graph: StateGraph, arrangement: Arrangement, marks?: Marks): Figure {
  const { routes } = routeEdges(graph, arrangement);
  return {
    levelled: false,
    nodes: graph.nodes.map(({ initial, fair, group }, index) => ({
      ...arrangement.places[index],
      lines: [
        ...arrangement.lettering.lines[index],
        ...(group ? [countLine(group.states, marks?.shares?.[index])] : []),
      ],
      shape: arrangement.lettering.round ? 'circle' : 'rounded',
      shade: SHADES[marks?.standings[index] ?? 'out'],
      dashed: marks?.standings[index] === 'removed',
      double: hasUnfair(graph) && fair,
      initial,
    })),
    edges: graph.edges.map(({ from, to }, index) => ({
      from,
      to,
      bold: marks?.taken?.has(edgeKey(from, to)),
      label: labelOf(graph.edges[index]),
      bend: (Math.atan(2 * routes[index].bend) * 180) / Math.PI,
    })),
  };
}

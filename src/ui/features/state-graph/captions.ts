// Finds room for the tags of states and the labels of edges, clear of the arrows' heads and of each other.
import { least } from 'd3-array';
import type { GraphEdge, StateGraph } from '../../../services/explain';
import type { Size } from '../../widgets/use-size';
import type { Arrangement } from './arrangement';
import type { Route } from './edges';
import type { Place } from './layout';
import type { Marks } from './marks';

export const CAPTION_HEIGHT = 15;
const LONGEST_LABEL = 24;
const MOST_LABELLED = 40;
const HEAD = 14;

type Box = Place & Size;

export interface Caption extends Box {
  readonly text: string;
  readonly kind: string;
}

function overlap(one: Box, other: Box): number {
  const across = (one.width + other.width) / 2 - Math.abs(one.x - other.x);
  const down = (one.height + other.height) / 2 - Math.abs(one.y - other.y);
  return Math.max(0, across) * Math.max(0, down);
}

/** Who moves, and what the step demands of the inputs. */
export function labelOf({ processes, inputs = [] }: GraphEdge): string {
  return [processes.join(', '), inputs.join(' ∧ ')].filter(Boolean).join(': ');
}

/** Tags go by node. A label that has no room is left to its state's card. */
export function placeCaptions(
  graph: StateGraph,
  { places, lettering }: Arrangement,
  { routes, starts }: { readonly routes: readonly Route[]; readonly starts: readonly Route[] },
  marks?: Marks,
  bounds?: Size,
): { tags: Caption[][]; labels: Caption[] } {
  const { width, height, round } = lettering;
  const bodies = places.map((place) => ({ ...place, width, height }));
  const taken: Box[] = [...routes, ...starts].map(({ tip }) => ({ ...tip, width: HEAD, height: HEAD }));
  const crowding = (box: Box, others: readonly Box[]): number =>
    others.reduce((sum, other) => sum + overlap(box, other), 0);
  const tags = graph.nodes.map(({ deadlocked, open }, node) => {
    // A sign would cover a small dot, whose fill and outline say the same.
    const tag = marks?.taken || width > 20 ? marks?.tags[node] : undefined;
    const wanted = [
      [tag, marks?.taken ? 'step' : marks?.standings[node]],
      [marks?.failing?.[node] && '✕', 'failing'],
      [deadlocked && '▪', 'deadlocked'],
      [open && !deadlocked && '…', 'open'],
    ].filter((pair): pair is string[] => Boolean(pair[0]));
    if (wanted.length === 0) return [];
    const { x, y } = places[node];
    const isNear = (box: Box): boolean => Math.abs(box.x - x) < width + 60 && Math.abs(box.y - y) < height + 30;
    const near = [...taken, ...bodies.filter((_, other) => other !== node)].filter(isNear);
    return wanted.map(([text, kind]) => {
      const size = { width: 7.5 + 8.2 * text.length, height: CAPTION_HEIGHT };
      const reach = {
        x: Math.max(0, width / 2 - size.width / 2 + 5),
        y: height / 2 + (round ? -2 : graph.nodes[node].group ? 4 : 2),
      };
      const spots = [1, -1, 0, 0.5, -0.5].flatMap((side) =>
        [-1, 1].map((end) => ({ ...size, text, kind, x: x + side * reach.x, y: y + end * reach.y })),
      );
      const spot = least(spots, (box) => crowding(box, near)) as Caption;
      near.push({ ...spot, width: spot.width * 1.2 });
      taken.push(spot);
      return spot;
    });
  });
  const isInside = ({ x, y, width }: Box): boolean =>
    !bounds || (x > width / 2 && x + width / 2 < bounds.width && y > 8 && y + 8 < bounds.height);
  const labels = (graph.edges.length > MOST_LABELLED ? [] : graph.edges).flatMap((edge, index) => {
    const text = labelOf(edge);
    if (text === '' || text.length > LONGEST_LABEL) return [];
    const spot = routes[index].stops
      .map((stop) => ({ ...stop, text, kind: 'label', width: 4 + 6.4 * text.length, height: CAPTION_HEIGHT }))
      .find((box) => isInside(box) && crowding(box, taken) + crowding(box, bodies) === 0);
    if (spot) taken.push(spot);
    return spot ?? [];
  });
  return { tags, labels };
}

import { useState } from 'react';
import type { QueryRequest, StateGraph } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { type Asked, askShown, useAnswer } from '../../state/asking';
import { useApp } from '../../state/store';
import { useLasting } from '../../widgets/use-lasting';
import type { Size } from '../../widgets/use-size';
import { fitInto, letteringsOf } from './arrangement';
import { asDrawn } from './drawn';
import type { PlacedGraph } from './layout';
import { layOutGraph, type Place } from './layout';

/** A model with no more states than this is drawn whole; of a larger one, a neighbourhood. */
export const MAX_WHOLE = 100;
export const NEIGHBOURHOOD = 12;

const MOST_GROUPS = 16;
const MOST_TESTS = 4;
/** Of the lines that say what the groups are. */
const GROUPING_HEIGHT = 50;
/** What a group takes of the pane, with its edges. */
const AREA_OF_A_GROUP = 15_000;

export interface GraphRequest {
  /** `maxNodes` is the size of the neighbourhood, should the whole be too large. */
  readonly states: QueryRequest<'graph'>;
  /** Absent where single states are wanted, however many. */
  readonly groups?: Omit<QueryRequest<'groups'>, 'maxGroups' | 'maxTests'>;
  readonly room: Size;
  readonly mayShrink: boolean;
}

/** The last drawing, so that states keep their places across tabs, edits and openings. */
let last: { readonly shape: string; readonly names: string; readonly places: ReadonlyMap<string, Place> } | undefined;

export async function place(graph: StateGraph): Promise<PlacedGraph> {
  const drawn = await asDrawn(graph, useApp.getState().results?.draft.source ?? '');
  if (drawn) return drawn;
  const { nodes, edges, complete } = graph;
  const names = Object.keys(nodes[0]?.values ?? {}).join();
  const shape = edges.map(({ from, to }) => `${from}>${to}`).join();
  const known = nodes.map(({ id }) => (last?.names === names ? last.places.get(id) : undefined));
  const shared = known.filter(Boolean).length;
  const isSame = shared === nodes.length && (shape === last?.shape || shared === last?.places.size);
  const grows = !complete && shared >= Math.max(nodes.length / 3, (last?.places.size ?? 0) * 0.8);
  const units = isSame ? (known as Place[]) : await layOutGraph(graph, grows ? known : []);
  last = { shape, names, places: new Map(nodes.map(({ id }, index) => [id, units[index]])) };
  return { graph, units };
}

function fitsInWords({ graph, units }: PlacedGraph, { room, mayShrink }: GraphRequest): boolean {
  return letteringsOf(graph, mayShrink).some((lettering) => !lettering.round && fitInto(units, lettering, room));
}

/** A tighter layout, which keeps the states' order from left to right and from top to bottom. */
function inRows({ graph, units }: PlacedGraph, rows: number): PlacedGraph {
  const order = [...units.keys()].sort((left, right) => units[left].x - units[right].x);
  const packed = units.map(({ y }, node) => {
    const x = Math.floor(order.indexOf(node) / rows);
    const column = order.slice(x * rows, (x + 1) * rows);
    return {
      x:
        column.filter((other) => units[other].y < y || (units[other].y === y && other < node)).length -
        column.length / 2,
      y: x,
      drawn: true,
    };
  });
  return { graph, units: packed };
}

/** In the first layout that leaves each node room for its words. */
function fitted(placed: PlacedGraph, request: GraphRequest): PlacedGraph | undefined {
  const packed = placed.units.length <= MOST_GROUPS ? [2, 3].map((rows) => inRows(placed, rows)) : [];
  return [placed, ...packed].find((one) => fitsInWords(one, request));
}

function tersely({ graph, units }: PlacedGraph): PlacedGraph {
  const terse = { ...graph, isTerse: true };
  return { graph: terse, units };
}

/** As many groups as the room has space for. The user's splits then come on top of those. */
async function findGroups(
  request: GraphRequest,
  { splits, ...wanted }: NonNullable<GraphRequest['groups']>,
): Promise<PlacedGraph> {
  const room = { ...request.room, height: request.room.height - GROUPING_HEIGHT };
  const { width, height } = room;
  let limits = {
    maxGroups: Math.max(2, Math.min(MOST_GROUPS, Math.floor((width * height) / AREA_OF_A_GROUP))),
    maxTests: height < 200 ? 2 : MOST_TESTS,
  };
  for (;;) {
    const placed = await place(await askShown('groups', { ...wanted, ...limits }));
    const { length } = placed.graph.nodes;
    const fitting = fitted(placed, { ...request, room });
    if (fitting || wanted.variables || length <= 2)
      return splits
        ? place(await askShown('groups', { ...wanted, ...limits, splits }))
        : (fitting ?? (length > 2 ? placed : tersely(placed)));
    limits = { ...limits, maxGroups: length - 1 };
  }
}

/** Single states where they fit with their values, and otherwise groups. */
async function findGraph(request: GraphRequest): Promise<PlacedGraph> {
  const { states, groups } = request;
  const mayFit = !groups?.variables && Number(useApp.getState().results?.reachable ?? 0) <= MAX_WHOLE;
  const whole = mayFit ? await askShown('graph', { universe: states.universe, maxNodes: MAX_WHOLE }) : undefined;
  const placed = whole?.complete ? await place(whole) : undefined;
  const isKept = placed && (placed.units.length === 0 || placed.units[0].drawn);
  const fitting = isKept ? placed : placed && fitted(placed, request);
  if (fitting) return fitting;
  return groups ? findGroups(request, groups) : (placed ?? place(await askShown('graph', states)));
}

/** While `deferred`, nothing is asked, and the last graph stays for a moment so that a quick check does not blank it. */
export function useGraph(request: GraphRequest | null, deferred: boolean): Asked<GraphRequest, PlacedGraph> {
  const isLong = useLasting(deferred);
  const { answer, ...rest } = useAnswer(deferred ? null : request, findGraph);
  const [kept, setKept] = useState(answer);
  if (answer && answer !== kept) setKept(answer);
  return { ...rest, answer: deferred && !isLong ? kept : answer };
}

/** The states on show and some more successors of one of them, dropping the oldest if they grow too many. */
export async function withSuccessors({ nodes }: StateGraph, from: Valuation): Promise<Valuation[]> {
  const shown = new Set(nodes.map(({ values }) => JSON.stringify(values)));
  const { moves } = await askShown('moves', { from, limit: MAX_WHOLE + NEIGHBOURHOOD });
  const more = moves.map(({ state }) => state).filter((state) => !shown.has(JSON.stringify(state)));
  return [...nodes.map(({ values }) => values), ...more.slice(0, NEIGHBOURHOOD)].slice(-MAX_WHOLE);
}

/** The variables that change along a path, those that change most first. */
export function changingAlong(states: readonly Valuation[] = []): string[] {
  const changes = (name: string): number =>
    states.filter((state, at) => at > 0 && state[name] !== states[at - 1][name]).length;
  return Object.keys(states[0] ?? {})
    .filter(changes)
    .sort((left, right) => changes(right) - changes(left));
}

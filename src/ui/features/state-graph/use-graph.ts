import { useState } from 'react';
import type { QueryRequest, StateGraph } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { type Asked, ask, useAnswer } from '../../state/asking';
import { useApp } from '../../state/store';
import { useLasting } from '../../widgets/use-lasting';
import { asDrawn } from './drawn';
import type { PlacedGraph } from './layout';
import { layOutGraph, type Place } from './layout';

/** A model with no more states than this is drawn whole; of a larger one, a neighbourhood. */
export const MAX_WHOLE = 100;
export const NEIGHBOURHOOD = 12;

/** `maxNodes` is the size of the neighbourhood, should the whole be too large. */
export type GraphRequest = QueryRequest<'graph'>;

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

async function findGraph(request: GraphRequest): Promise<PlacedGraph> {
  const { universe, variables } = request;
  const mayFit = variables !== undefined || Number(useApp.getState().results?.reachable ?? 0) <= MAX_WHOLE;
  const whole = mayFit ? await ask('graph', { universe, variables, maxNodes: MAX_WHOLE }) : undefined;
  return place(whole?.complete ? whole : await ask('graph', request));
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
  const { moves } = await ask('moves', { from, limit: MAX_WHOLE + NEIGHBOURHOOD });
  const more = moves.map(({ state }) => state).filter((state) => !shown.has(JSON.stringify(state)));
  return [...nodes.map(({ values }) => values), ...more.slice(0, NEIGHBOURHOOD)].slice(-MAX_WHOLE);
}

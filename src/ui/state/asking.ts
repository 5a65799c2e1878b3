import { useEffect, useRef, useState } from 'react';
import type { FormulaSource, QueryAnswer, QueryName, QueryRequest } from '../../services/explain';
import { runQuery, Superseded } from './engine-client';
import { latestOnly } from './latest-only';
import type { Run } from './run';
import { type AppState, useApp } from './store';

const MAX_REMEMBERED = 200;
const REFRESH_MILLISECONDS = 1000;

const remembered = new Map<string, Promise<unknown>>();
let rememberedEpoch = '';

/** Answers hold for as long as this stays the same. Those over the reachable states change when the search ends. */
function epochOf(results: Run | null): string {
  return `${results?.id} ${results?.status}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Asks the engine about the results on show. Answers are remembered, so views may ask for the same thing freely. */
export function ask<Name extends QueryName>(
  name: Name,
  request: QueryRequest<Name>,
  afresh = false,
  product?: FormulaSource,
): Promise<QueryAnswer<Name>> {
  const { results } = useApp.getState();
  if (!results) return Promise.reject(new Superseded('The model has not been checked.'));
  if (rememberedEpoch !== epochOf(results)) remembered.clear();
  rememberedEpoch = epochOf(results);
  const key = `${name} ${JSON.stringify([request, product])}`;
  const answer = (!afresh && remembered.get(key)) || runQuery(results.id, name, request, product);
  remembered.delete(key);
  remembered.set(key, answer);
  answer.catch(() => remembered.delete(key));
  if (remembered.size > MAX_REMEMBERED) remembered.delete(remembered.keys().next().value as string);
  return answer as Promise<QueryAnswer<Name>>;
}

/** The LTL formula whose product with the model the Explain tab shows, if it shows one. */
export function productOf({ tab, explained }: AppState): FormulaSource | undefined {
  return tab === 'explain' ? explained?.product : undefined;
}

/** Asks about the system whose sets are on show: the model, or its product with an automaton. */
export const askShown: typeof ask = (name, request, afresh) => ask(name, request, afresh, productOf(useApp.getState()));

export interface Asked<Request, Answer> {
  /** The latest answer, which while `waiting` is that to an earlier request. */
  readonly answer?: Answer;
  /** What `answer` or `failure` is the reply to. */
  readonly request?: Request;
  readonly failure?: string;
  readonly waiting: boolean;
}

/**
 * Keeps an answer in step with a request, which is plain data or null for none. Only the latest request waits its
 * turn, so dragging a slider builds up no queue. A `live` one is repeated now and then.
 */
export function useAnswer<Request, Answer>(
  request: Request | null,
  find: (request: Request) => Promise<Answer>,
  live = false,
): Asked<Request, Answer> {
  const epoch = useApp((state) => epochOf(state.results));
  const text = request === null ? null : JSON.stringify(request);
  const key = text === null ? null : `${epoch} ${text}`;
  const [reply, setReply] = useState<Omit<Asked<Request, Answer>, 'waiting'> & { readonly key?: string }>({});
  const wanted = useRef<{ key: string; request: Request; find: typeof find; live: boolean }>(null);
  const [refresh] = useState(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const run = latestOnly(async () => {
      clearTimeout(timer);
      if (!wanted.current) return;
      const { key, request, find, live } = wanted.current;
      const start = performance.now();
      try {
        setReply({ key, request, answer: await find(request) });
      } catch (error) {
        if (error instanceof Superseded) return;
        // The last answer is better than none when Stop has taken the worker with it.
        const keeps = (last: typeof reply): boolean =>
          last.key?.split(' ')[0] === key.split(' ')[0] &&
          JSON.stringify(last.request) === JSON.stringify(request) &&
          last.answer !== undefined;
        setReply((last) => (keeps(last) ? { ...last, key } : { key, request, failure: messageOf(error) }));
      }
      // Answering takes the check's time, so a costly answer is renewed seldom.
      if (live) timer = setTimeout(run, Math.max(REFRESH_MILLISECONDS, 10 * (performance.now() - start)));
    });
    return run;
  });

  useEffect(() => {
    if (key === null || request === null) return;
    wanted.current = { key, request, find, live };
    refresh();
    return () => {
      wanted.current = null;
    };
  }, [key, live, refresh]);

  return key === null ? { waiting: false } : { ...reply, waiting: reply.key !== key };
}

export function useQuery<Name extends QueryName>(
  name: Name,
  request: QueryRequest<Name> | null,
  live = false,
  asking = ask,
): Asked<QueryRequest<Name>, QueryAnswer<Name>> {
  return useAnswer(request, (wanted) => asking(name, wanted, live), live);
}

export const useShownQuery: typeof useQuery = (name, request, live) => useQuery(name, request, live, askShown);

// Questions to the modular methods, which a worker of their own answers one at a time.
import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Experiments } from '../../../../workers/experiments';
import { messageOf } from '../../state/asking';
import { type Connection, Interrupted } from '../../state/connection';
import { connectExperiments } from '../../state/experiments';

/** A question that is no longer wanted may take this much longer, since ending the worker discards its BDDs. */
const GRACE_MILLISECONDS = 400;

type Question<Answer> = (worker: Remote<Experiments>) => Promise<Answer>;

let connection: Connection<Experiments> | undefined;
let queue: Promise<unknown> = Promise.resolve();

function enqueue<Answer>(question: Question<Answer>, signal: AbortSignal): Promise<Answer> {
  const answer = queue.then(async () => {
    signal.throwIfAborted();
    if (!connection?.open) connection = connectExperiments();
    const own = connection;
    const abandon = async (): Promise<void> => {
      if (!(await own.answersWithin(GRACE_MILLISECONDS))) own.close(new Interrupted());
    };
    signal.addEventListener('abort', abandon);
    try {
      return await own.call(question);
    } finally {
      signal.removeEventListener('abort', abandon);
    }
  });
  queue = answer.catch(() => undefined);
  return answer;
}

export interface Reply<Request, Answer> {
  /** While `waiting`, these two are those of the request before, so that a view does not go blank. */
  readonly answer?: Answer;
  readonly request?: Request;
  readonly failure?: string;
  readonly waiting: boolean;
  readonly stop: () => void;
  readonly retry: () => void;
}

interface Settled<Request, Answer> {
  readonly key: string;
  readonly request?: Request;
  readonly answer?: Answer;
  readonly failure?: string;
}

/** Asks whenever the request, which is plain data, changes. Null asks nothing. */
export function useModular<Request, Answer>(
  request: Request | null,
  question: (worker: Remote<Experiments>, request: Request) => Promise<Answer>,
): Reply<Request, Answer> {
  const [settled, setSettled] = useState<Settled<Request, Answer>>();
  const key = JSON.stringify(request);
  const waiting = request !== null && settled?.key !== key;
  useEffect(() => {
    if (!waiting) return;
    const wanted = new AbortController();
    const settle = (outcome: Omit<Settled<Request, Answer>, 'key'>): void => {
      if (!wanted.signal.aborted) setSettled({ key, ...outcome });
    };
    enqueue((worker) => question(worker, request), wanted.signal).then(
      (answer) => settle({ request, answer }),
      (error) => settle({ failure: messageOf(error) }),
    );
    return () => wanted.abort();
  }, [key, waiting]);
  return {
    ...(request !== null && { answer: settled?.answer, request: settled?.request }),
    failure: settled?.key === key ? settled.failure : undefined,
    waiting,
    stop: () => setSettled({ key, failure: 'It was stopped.' }),
    retry: () => setSettled(undefined),
  };
}

import { useEffect, useRef, useState } from 'react';
import type { LabService } from '../../../../workers/lab.worker';
import type { LabAnswer, LabRequest } from '../../../services/bdd-lab';
import { messageOf } from '../../state/asking';
import { Connection } from '../../state/connection';
import { latestOnly } from '../../state/latest-only';

let connection: Connection<LabService> | undefined;

function askLab(request: LabRequest): Promise<LabAnswer> {
  if (!connection?.open) {
    connection = new Connection(
      new Worker(new URL('../../../../workers/lab.worker.ts', import.meta.url), { type: 'module' }),
    );
  }
  return connection
    .call((service) => service.answerLab(request))
    .catch((error) => ({ parameters: [], order: [], functions: [], refusal: messageOf(error) }));
}

export interface LabReply {
  /** What `latest` answers. */
  readonly request?: LabRequest;
  readonly latest?: LabAnswer;
  /** The last answer to a text without errors, so that typing does not blank the pictures. */
  readonly sound?: LabAnswer;
  readonly waiting: boolean;
}

/** Keeps an answer in step with a request, or with null for none. */
export function useLabAnswer(request: LabRequest | null): LabReply {
  const key = JSON.stringify(request);
  const wanted = useRef(key);
  const [reply, setReply] = useState<Omit<LabReply, 'waiting'>>({});
  const [refresh] = useState(() =>
    latestOnly(async () => {
      const asked: LabRequest | null = JSON.parse(wanted.current);
      if (!asked) return;
      const latest = await askLab(asked);
      setReply(({ sound }) => ({ request: asked, latest, sound: latest.problem ? sound : latest }));
    }),
  );
  useEffect(() => {
    wanted.current = key;
    refresh();
  }, [key, refresh]);
  return { ...reply, waiting: request !== null && JSON.stringify(reply.request) !== key };
}

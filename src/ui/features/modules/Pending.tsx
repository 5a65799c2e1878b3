import { LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import { Message } from '../../widgets/Pane';
import { useLasting } from '../../widgets/use-lasting';
import type { Reply } from './use-modular';

/** What stands in for an answer: Stop while it is worked out, and why there is none if that fails. */
export function Pending({
  reply,
  doing,
}: {
  readonly reply: Reply<unknown, unknown>;
  readonly doing: string;
}): ReactElement | null {
  const isSlow = useLasting(reply.waiting);
  if (reply.failure !== undefined)
    return (
      <Message>
        <p role="alert">{reply.failure}</p>
        <button type="button" className="button" onClick={reply.retry}>
          Try again
        </button>
      </Message>
    );
  if (!isSlow) return null;
  return (
    <div className="working" role="status">
      <LoaderCircle className="spinner" /> {doing}…
      <button type="button" className="button" onClick={reply.stop}>
        Stop
      </button>
    </div>
  );
}

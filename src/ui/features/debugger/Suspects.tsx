import { LoaderCircle, Scale } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { FailureRequest, FairnessOffer } from '../../../services/debug';
import { useViewCommands } from '../../state/command-registry';
import { showLine, useDebug } from '../../state/debugging';
import { editDraft, editSource } from '../../state/draft';
import { isStale, useApp } from '../../state/store';
import { Message } from '../../widgets/Pane';
import { Prose } from '../../widgets/Prose';
import { useLasting } from '../../widgets/use-lasting';
import { SourceLine, useMarks } from './SourceLine';

const FIRST_LISTED = 5;

function addFairness({ text, offset }: FairnessOffer): void {
  const { source, additions = '' } = useApp.getState().draft;
  if (offset === undefined) editDraft({ additions: `${additions}${/[^\n]$/.test(additions) ? '\n' : ''}${text}` });
  else editSource(source.slice(0, offset) + text + source.slice(offset), false);
}

function Fairness({ offer }: { readonly offer: FairnessOffer }): ReactElement {
  const stale = useApp(isStale);
  return (
    <div className="fairness-offer">
      <Scale />
      <p>
        Is this loop unfair? <code>{offer.text.trim().replace(/\s*\n\s*/g, '  ')}</code> rules it out
        {offer.suffices ? ', and the property then holds' : ', though the property may still fail'}.{' '}
        <Prose text={offer.assumption} />
      </p>
      <button type="button" className="button" disabled={stale} onClick={() => addFairness(offer)}>
        Add it
      </button>
    </div>
  );
}

interface SuspectsProps {
  readonly request: FailureRequest;
  /** Tells one request from another. */
  readonly identity: unknown;
  readonly onStep: (step: number) => void;
}

/** The lines that may be to blame. If trying changes takes long, the order by the trace alone stands meanwhile. */
export function Suspects({ request, identity, onStep }: SuspectsProps): ReactElement {
  const ranked = useDebug('suspects', { ...request, tryChanges: true }, identity);
  const isSlow = useLasting(ranked.waiting);
  const traced = useDebug('suspects', isSlow || ranked.failure ? { ...request, tryChanges: false } : null, identity);
  const offer = useDebug('fairness', request.trace.loopStart === null ? null : request, identity).answer;
  const [isWhole, setWhole] = useState(false);
  const [turn, setTurn] = useState(0);
  const suspects = ranked.answer ?? traced.answer;
  const first = useMemo(() => suspects?.slice(0, FIRST_LISTED), [suspects]);
  useMarks('suspect', first);
  function showNext(): void {
    const suspect = first?.[turn % first.length];
    if (suspect?.step !== undefined) onStep(suspect.step);
    if (suspect) showLine(suspect);
    setTurn(turn + 1);
  }
  useViewCommands([{ id: 'trace.suspect', title: 'Go to the next suspect', keys: ['L'], run: showNext }]);
  if (!suspects || !first) return <Message>{traced.failure}</Message>;
  return (
    <div className="debugger-list perishable" data-ranked={!ranked.waiting}>
      {offer?.suffices && <Fairness offer={offer} />}
      {ranked.waiting && (
        <p className="muted">
          <LoaderCircle className="spinner" /> Trying changes to these lines, to rank them better…
        </p>
      )}
      {suspects.length === 0 && (
        <p className="muted">No line of the model has a say in this: the formula reads only constants and inputs.</p>
      )}
      <ol aria-label="Suspects">
        {[...(isWhole ? suspects : first).entries()].map(([index, suspect]) => (
          <li key={index}>
            <SourceLine
              line={suspect}
              mark={
                <span className="rank" data-kind={index < FIRST_LISTED ? 'suspect' : undefined}>
                  {index + 1}
                </span>
              }
              onShow={() => suspect.step !== undefined && onStep(suspect.step)}
            >
              <small>
                <Prose text={`${suspect.reason} ${suspect.repair ?? ''}`} />
              </small>
            </SourceLine>
          </li>
        ))}
      </ol>
      {!isWhole && suspects.length > first.length && (
        <p>
          <button type="button" className="action" onClick={() => setWhole(true)}>
            Show {suspects.length - first.length} more
          </button>
        </p>
      )}
      {offer && !offer.suffices && <Fairness offer={offer} />}
    </div>
  );
}

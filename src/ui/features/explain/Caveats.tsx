import { Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { FormulaExplanation } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { chooseOptions } from '../../state/choose-options';
import type { Subject } from '../../state/explained';
import { watchedMethod } from '../../state/sat-steps';
import { openEvidence, showTrace } from '../../state/selection';
import { useApp } from '../../state/store';
import { irrelevance, splitVerdict } from '../../widgets/caveats';
import { describeState } from '../../widgets/Values';

function Caveat({
  tone,
  children,
}: {
  readonly tone: 'caution' | 'plain';
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div className="caveat" data-tone={tone}>
      {tone === 'caution' ? <TriangleAlert /> : <Info />}
      <p>{children}</p>
    </div>
  );
}

/** Only a few values are shown, so those that tell it from `other` come first. */
function InitialState({
  verb,
  state,
  other,
}: {
  readonly verb: string;
  readonly state?: Valuation;
  readonly other?: Valuation;
}): ReactElement | undefined {
  const differing = Object.entries(state ?? {}).filter(([name, value]) => other?.[name] !== value);
  const shown = { ...Object.fromEntries(differing), ...state };
  return (
    state && (
      <>
        {' '}
        {verb} where <code>{describeState(shown, 4)}</code>{' '}
        <button
          type="button"
          className="action"
          aria-label={`Why it ${verb.toLowerCase()} there`}
          onClick={() => openEvidence({ part: 0, at: state, place: `where ${describeState(shown, 3)}` }, 0)}
        >
          why?
        </button>
      </>
    )
  );
}

export function DeadlockLink(): ReactElement {
  return (
    <button type="button" className="action" onClick={() => showTrace('deadlock')}>
      Show the path to the deadlock
    </button>
  );
}

/** Says where a verdict means less than, or other than, it seems to. */
export function Caveats({
  subject,
  formula,
}: {
  readonly subject: Subject;
  readonly formula: FormulaExplanation;
}): ReactElement {
  const deadlock = useApp((state) => state.results?.deadlock);
  const reason = useApp(({ results }) =>
    typeof subject === 'number' ? results?.properties[subject]?.reason : undefined,
  );
  const engine = useApp(({ results }) =>
    typeof subject === 'number' ? results?.properties[subject]?.engine : undefined,
  );
  const isWatchable = useApp(({ results }) => engine && engine !== 'explicit' && results && !watchedMethod(results));
  const split = splitVerdict(formula);
  const idle = irrelevance(formula);
  return (
    <>
      {formula.vacuous && (
        <Caveat tone="caution">
          {reason ?? 'No initial state starts a fair infinite path.'} So any formula holds, even <code>FALSE</code>.{' '}
          {deadlock && <DeadlockLink />}
        </Caveat>
      )}
      {!formula.vacuous && reason && <Caveat tone="plain">{reason}</Caveat>}
      {isWatchable && (
        <Caveat tone="plain">
          A SAT solver decided this.{' '}
          <button type="button" className="action" onClick={() => chooseOptions({ engine })}>
            Watch it work
          </button>
        </Caveat>
      )}
      {subject === 'tried' &&
        formula.diagnostics.map(({ column, message }) => (
          <Caveat key={`${column} ${message}`} tone="plain">
            {message}
          </Caveat>
        ))}
      {split && (
        <Caveat tone="plain">
          <b>{split}</b> A property must hold in all, so its negation is false too.
          <br />
          <InitialState verb="Holds" state={formula.initial?.holdsIn} other={formula.initial?.failsIn} />
          <br />
          <InitialState verb="Fails" state={formula.initial?.failsIn} other={formula.initial?.holdsIn} />
        </Caveat>
      )}
      {idle && (
        <Caveat tone="caution">
          <b>{idle}</b> The property would hold with anything in its place, so it may check less than you meant.
        </Caveat>
      )}
    </>
  );
}

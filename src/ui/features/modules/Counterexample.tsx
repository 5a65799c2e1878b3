import { Search } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { ModularSubject } from '../../../../workers/experiments';
import type { Trace } from '../../../services/check';
import { shorten } from '../../../services/explain';
import type { InductionCounterexample, InvariantSummary, PreStateAnswer } from '../../../services/modular';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { reveal } from '../../state/selection';
import { plural } from '../../widgets/format';
import { ResultPane } from '../../widgets/Pane';
import { traceRows } from '../../widgets/trace/rows';
import { TraceTable } from '../../widgets/trace/TraceTable';
import { describeState } from '../../widgets/Values';
import { Pending } from './Pending';
import { useModular } from './use-modular';

/** A run of the whole design, opened at its last state. */
export function Path({ trace }: { readonly trace: Trace }): ReactElement {
  const [step, setStep] = useState(trace.states.length - 1);
  const rows = useMemo(() => traceRows(trace), [trace]);
  return (
    <div className="modular-path">
      <TraceTable trace={trace} rows={rows} waveform={false} step={step} onStep={setStep} />
    </div>
  );
}

function Answer({ answer: { reachable, advice, trace } }: { readonly answer: PreStateAnswer }): ReactElement {
  return (
    <>
      <div className="notice" data-tone={reachable ? 'bad' : 'caution'} role="status">
        <p>
          <strong>{trace ? `Reachable in ${plural(trace.states.length - 1, 'step')}.` : 'Not reachable.'}</strong>{' '}
          {advice}
        </p>
      </div>
      {trace && <Path trace={trace} />}
    </>
  );
}

interface CounterexampleProps {
  readonly subject: ModularSubject;
  readonly obligation: number;
  readonly counterexample: InductionCounterexample;
  readonly invariant?: InvariantSummary;
}

export function Counterexample({ subject, obligation, counterexample, invariant }: CounterexampleProps): ReactElement {
  const { pre, post, transition, inputs, broken } = counterexample;
  const [asked, setAsked] = useState(false);
  const reply = useModular(asked ? { subject, obligation } : null, (worker) => worker.preState(subject, obligation));
  const find = {
    id: 'modules.reachable',
    title: 'Find out whether the pre-state is reachable',
    keys: ['R'],
    when: () => !asked,
    run: () => setAsked(true),
  };
  useViewCommands([find]);
  const name = (
    <button type="button" className="action" title={invariant?.text} onClick={() => reveal(broken, true)}>
      {invariant?.name ?? shorten(invariant?.text ?? 'an invariant', 40)}
    </button>
  );
  return (
    <ResultPane view="induction" title="Counterexample to induction">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard */}
      <section className="induction perishable" aria-label="The step that breaks the invariant" tabIndex={0}>
        {transition ? (
          <p>
            The pre-state meets the invariants. Then{' '}
            <button type="button" className="action" onClick={() => reveal(transition, true)}>
              {transition.name}
            </button>{' '}
            {inputs && `with ${describeState(inputs)} `}leads to a post-state that breaks {name}
            {invariant && invariant.cell !== 'main' && ` in ${invariant.cell}`}.
          </p>
        ) : (
          <p>The initial conditions allow this state, which breaks {name}.</p>
        )}
        <table>
          <thead>
            <tr>
              <th scope="col">Variable</th>
              <th scope="col">{post ? 'Pre-state' : 'Initial state'}</th>
              {post && <th scope="col">Post-state</th>}
            </tr>
          </thead>
          <tbody>
            {Object.entries(pre).map(([variable, value]) => (
              <tr key={variable}>
                <th scope="row">{variable}</th>
                <td>{value}</td>
                {post && <td data-changed={post[variable] !== value}>{post[variable]}</td>}
              </tr>
            ))}
          </tbody>
        </table>
        {reply.answer ? (
          <Answer answer={reply.answer} />
        ) : (
          <div className="induction-offer">
            <button type="button" className="button" title={commandHint(find)} disabled={asked} onClick={find.run}>
              <Search /> Is this state reachable?
            </button>
            <p className="muted">
              If it is, mend the design. If not, strengthen the invariants. Finding out takes the whole design.
            </p>
          </div>
        )}
      </section>
      <Pending reply={reply} doing="Looking for the pre-state" />
    </ResultPane>
  );
}

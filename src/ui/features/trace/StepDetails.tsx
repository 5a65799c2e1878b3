import type { ReactElement } from 'react';
import type { Trace } from '../../../services/check';
import type { FormulaPart, FormulaSource } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { ask, useAnswer } from '../../state/asking';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { openEvidence, universeOf } from '../../state/selection';
import { simulateFrom } from '../../state/simulation';
import { useApp } from '../../state/store';
import { formatCount } from '../../widgets/format';
import { ResultPane } from '../../widgets/Pane';
import { Truth } from '../../widgets/Truth';
import { describeMove, describeState, Values } from '../../widgets/Values';
import type { ShownEvidence } from './use-evidence';

const MAX_SUCCESSORS = 20;

interface SuccessorsProps {
  readonly from: Valuation;
  readonly source: FormulaSource;
  readonly part: FormulaPart;
  readonly depth: number;
}

/** Where no one path is the reason, the user can try every way on. */
function Successors({ from, source, part, depth }: SuccessorsProps): ReactElement {
  const universe = useApp(universeOf);
  const { answer, failure, waiting } = useAnswer({ from, universe, of: { source, id: part.id } }, async ({ of }) => {
    const { moves, total } = await ask('moves', { from, limit: MAX_SUCCESSORS });
    const states = moves.map(({ state }) => state);
    const [inside] = await ask('membership', { sets: [{ kind: 'subformula', of, universe }], states, universe });
    return { states, inside, total };
  });
  if (!answer || waiting) return <p className="muted">{failure}</p>;
  const { states, inside, total } = answer;
  return (
    <>
      <p className="muted">
        {total === '0' ? (
          'This state has no successor.'
        ) : (
          <>
            Try a successor. The mark is the value of <span className="math">{part.text}</span> there.
          </>
        )}
        {Number(total) > states.length && ` These are ${states.length} of ${formatCount(total)}.`}
      </p>
      <ul aria-label="Successors">
        {[...states.entries()].map(([index, state]) => (
          <li key={index}>
            <button
              type="button"
              className="choice"
              onClick={() =>
                openEvidence({ part: part.id, at: state, place: `where ${describeState(state, 3)}` }, depth)
              }
            >
              <Truth value={inside[index] === 'all'} />
              <Values values={state} since={from} brief />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

/** What can be asked and done at the chosen step. */
export function StepDetails({ shown, trace }: { readonly shown: ShownEvidence; readonly trace: Trace }): ReactElement {
  const { step, rows = [], root, parts, source, evidence, openings } = shown;
  const state = trace.states[step];
  const questions = rows.flatMap(({ opens, name, valueAt }) =>
    opens === undefined || (opens === root && step === 0) || valueAt(step) === undefined
      ? []
      : { part: opens, name, holds: valueAt(step) === 'TRUE' },
  );
  const open = (part: number): void => openEvidence({ part, at: state, place: `at step ${step}` }, openings.length);
  const innermost = questions.findLast(({ holds }) => holds === evidence?.holds) ?? questions.at(-1);
  const simulate = {
    id: 'trace.simulate',
    title: 'Simulate on from this step',
    keys: ['S'],
    run: () => simulateFrom(trace, step),
  };
  useViewCommands([
    simulate,
    {
      id: 'trace.open',
      title: 'Open this step, to see why a subformula has its value',
      keys: ['O'],
      when: () => innermost !== undefined,
      run: () => innermost && open(innermost.part),
    },
  ]);
  const leaving = describeMove({ inputs: trace.inputs?.[step], process: trace.processes?.[step] });
  const whole = parts[root];
  const next = whole?.operator.endsWith('X') ? parts[whole.operands[0]] : whole;
  const tools = (
    <button type="button" className="button" title={commandHint(simulate)} onClick={simulate.run}>
      Simulate from here
    </button>
  );
  return (
    <ResultPane view="step" title={`Step ${step}`} tools={tools}>
      <div className="step-details perishable">
        <p>
          <Values values={state} since={trace.states[step - 1]} limit={questions.length > 0 ? 8 : 40} />
          {leaving && <small className="leaving">Then {leaving}</small>}
        </p>
        <ul aria-label="Subformulas to open">
          {questions.map(({ part, name, holds }) => (
            <li key={part}>
              <button type="button" className="choice" onClick={() => open(part)}>
                <Truth value={holds} />
                <span className="math">{name}</span>
                <span className="action">why?</span>
              </button>
            </li>
          ))}
        </ul>
        {evidence?.kind === 'state' && source && next?.states !== undefined && (
          <Successors from={state} source={source} part={next} depth={openings.length} />
        )}
      </div>
    </ResultPane>
  );
}

import { ChevronDown, ChevronRight, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Trace } from '../../../services/check';
import type { Sample } from '../../../services/debug';
import { debuggerField, excerptOf, useDebug } from '../../state/debugging';
import { IconButton } from '../../widgets/controls';
import { ResultPane } from '../../widgets/Pane';
import { Prose } from '../../widgets/Prose';
import { SourceLine } from './SourceLine';

const MOST_BLOCKERS = 12;

interface Path {
  readonly trace: Trace;
  readonly onStep: (step: number) => void;
}

/** The step from which a variable has had its value without a break. */
function heldSince({ states }: Trace, { name, step, value }: Sample): number {
  let since = step;
  while (since > 0 && states[since - 1][name] === value) since--;
  return since;
}

function Reason({
  signal,
  step,
  ...path
}: Path & { readonly signal: string | number; readonly step: number }): ReactElement {
  const { trace, onStep } = path;
  const { answer, failure } = useDebug('value', { excerpt: excerptOf(trace, step), step, signal });
  if (!answer) return <p className="muted">{failure}</p>;
  const { sentence, lines, reads, blockers, sample, kind } = answer;
  const since = heldSince(trace, sample);
  const list = (label: string, samples: readonly Sample[]): ReactElement | false =>
    samples.length > 0 && (
      <>
        <small className="muted">{label}</small>
        <ul>
          {samples.map((each) => (
            <Earlier key={`${each.id} ${each.step}`} sample={each} {...path} />
          ))}
        </ul>
      </>
    );
  return (
    <div className="reason" data-kind={kind}>
      {sentence && (
        <p>
          <Prose text={sentence} />
        </p>
      )}
      {lines.map((line) => (
        <SourceLine key={`${line.line} ${line.column}`} line={line} onShow={() => onStep(answer.step)} />
      ))}
      {list('because', reads)}
      {list('and no earlier branch applies, because', blockers.slice(0, MOST_BLOCKERS))}
      {kind !== 'free' && since < step - 1 && list('It has had this value since', [{ ...sample, step: since }])}
    </div>
  );
}

function Earlier({ sample: { id, name, value, step }, ...path }: Path & { readonly sample: Sample }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  // The step after a loop's last is its first.
  const at = step < path.trace.states.length ? step : (path.trace.loopStart ?? step);
  return (
    <li>
      <button type="button" className="sample" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {isOpen ? <ChevronDown /> : <ChevronRight />}
        <code>
          {name} = {value}
        </code>
        <small className="muted">at step {at}</small>
      </button>
      {isOpen && <Reason signal={id} step={at} {...path} />}
    </li>
  );
}

/** Why a cell of a trace has its value. Each value that led to it opens in turn. */
export function WhyValue({
  cell: { name, step },
  ...path
}: Path & { readonly cell: { readonly name: string; readonly step: number } }): ReactElement {
  const { states, inputs } = path.trace;
  const value = [states[step], inputs?.[step]].find((values) => values && Object.hasOwn(values, name))?.[name];
  return (
    <ResultPane
      view="why"
      title="Why this value?"
      tools={<IconButton label="Close" icon={X} onClick={() => debuggerField.set({ cell: undefined })} />}
    >
      <div className="debugger-list why-value perishable">
        <p>
          <code>
            <b>
              {name} = {value}
            </b>
          </code>{' '}
          at step {step}
        </p>
        <Reason key={`${name} ${step}`} signal={name} step={step} {...path} />
      </div>
    </ResultPane>
  );
}

import './trace.css';
import { type ReactElement, useMemo, useState } from 'react';
import type { PropertyResult, Trace } from '../../../engine';
import { shownSubject } from '../../state/selection';
import { useLab } from '../../state/store';
import { NumberField, Switch, VerdictBadge } from '../shared/controls';
import { formatNumber, plural } from '../shared/format';
import { Message, ResultPane, Waiting } from '../shared/Pane';
import { type Look, lookOf, reasonOf } from '../shared/verdicts';
import { everChanges, traceRows } from './rows';
import { STRETCH, TraceTable } from './TraceTable';

/** Smaller traces need no tools to find one's way in. */
const MANY_ROWS = 8;
const MANY_STEPS = 16;

function describe({ states, loopStart }: Trace, property?: PropertyResult): string {
  const last = formatNumber(states.length - 1);
  if (loopStart === states.length - 1) return `Step ${last} repeats for ever.`;
  if (loopStart !== null) return `After step ${last} it returns to step ${formatNumber(loopStart)}, for ever.`;
  if (!property) return `The state at step ${last} has no successor.`;
  if (states.length === 1) return 'The property fails in this initial state.';
  return `A path of ${plural(states.length - 1, 'step')} from an initial state shows the failure.`;
}

function ShownTrace({ trace, property }: { readonly trace: Trace; readonly property?: PropertyResult }): ReactElement {
  const [filter, setFilter] = useState('');
  const [changingOnly, setChangingOnly] = useState(false);
  const [target, setTarget] = useState(0);
  const steps = trace.states.length;
  const allRows = useMemo(() => traceRows(trace), [trace]);
  const many = allRows.length > MANY_ROWS;
  const rows = useMemo(() => {
    const wanted = filter.trim().toLowerCase();
    if (!many) return allRows;
    return allRows.filter(
      (row) => row.name.toLowerCase().includes(wanted) && (!changingOnly || everChanges(row, steps)),
    );
  }, [allRows, many, filter, changingOnly, steps]);
  const step = Math.min(target, steps - 1);

  const tools = (
    <>
      {steps > MANY_STEPS && (
        <>
          <small className="muted">Go to</small>
          <NumberField label="Go to step" value={step} max={steps - 1} onChange={setTarget} />
        </>
      )}
      {many && (
        <>
          <input
            className="field trace-filter"
            type="search"
            placeholder="Filter variables"
            aria-label="Filter variables"
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
          <Switch on={changingOnly} hint="Hide the variables that never change" onChange={setChangingOnly}>
            Changing
          </Switch>
        </>
      )}
    </>
  );
  return (
    <ResultPane
      view="trace"
      title={property ? 'Counterexample' : 'Path to a deadlock'}
      detail={property && <code title={property.text}>{property.text}</code>}
      tools={tools}
    >
      {rows.length > 0 ? (
        <TraceTable trace={trace} rows={rows} target={step} />
      ) : (
        <Message>No variable to show.</Message>
      )}
      <footer className="pane-footer">
        <span>
          {describe(trace, property)}
          {steps > STRETCH && ` ${formatNumber(STRETCH)} are shown at a time.`}
        </span>
        <span>
          <b className="change-key">bold</b> marks a change
        </span>
      </footer>
    </ResultPane>
  );
}

function whyNoTrace(property: PropertyResult, look: Look): string {
  if (look === 'pending') return 'This property is still being checked.';
  if (look !== 'true') return reasonOf(property, look) ?? 'No single path shows this.';
  return `It holds in every ${property.kind === 'invar' ? 'reachable' : 'initial'} state, so there is no counterexample.`;
}

function NoTrace({ property, look }: { readonly property: PropertyResult; readonly look: Look }): ReactElement {
  return (
    <Message>
      <p className="no-trace perishable">
        <VerdictBadge look={look} /> <code>{property.text}</code>
      </p>
      <p>{whyNoTrace(property, look)}</p>
    </Message>
  );
}

export function TraceView(): ReactElement {
  const subject = useLab(shownSubject);
  const loaded = useLab((state) => state.results !== null);
  const property = useLab(({ results }) => (typeof subject === 'number' ? results?.properties[subject] : undefined));
  const pending = useLab(({ results }) => typeof subject === 'number' && results?.pending.has(subject) === true);
  const trace = useLab(({ results }) => (subject === 'deadlock' ? results?.deadlockTrace : property?.trace));
  if (trace) return <ShownTrace key={subject} trace={trace} property={property} />;
  return (
    <ResultPane view="trace" title="Trace">
      {!loaded && <Waiting what="its traces" />}
      {loaded && !property && <Message>When a property fails, the path that breaks it is shown here.</Message>}
      {property && <NoTrace property={property} look={lookOf(property, pending)} />}
    </ResultPane>
  );
}

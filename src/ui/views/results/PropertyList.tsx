import { ChevronRight, TriangleAlert } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { PropertyKind, PropertyResult, Trace } from '../../../engine';
import type { Run } from '../../state/run';
import { selectSubject, shownSubject } from '../../state/selection';
import { type Subject, useLab } from '../../state/store';
import { VerdictBadge } from '../shared/controls';
import { lookOf, reasonOf } from '../shared/verdicts';

const KINDS: Readonly<Record<PropertyKind, string>> = {
  ctl: 'CTL',
  ltl: 'LTL',
  invar: 'invariant',
  compute: 'COMPUTE',
  psl: 'PSL',
  justice: 'justice',
  mu: 'μ-calculus',
  hazard: 'hazards',
};

interface RowProps {
  readonly subject: Subject;
  readonly selected: boolean;
}

function TraceHint({ trace }: { readonly trace?: Trace }): ReactElement | undefined {
  return (
    trace && (
      <span className="trace-hint">
        trace <ChevronRight />
      </span>
    )
  );
}

const PropertyRow = memo(function PropertyRow(
  props: RowProps & { readonly property: PropertyResult; readonly pending: boolean },
): ReactElement {
  const { property, pending, subject, selected } = props;
  const look = lookOf(property, pending);
  const reason = reasonOf(property, look);
  return (
    <li data-verdict={property.verdict} data-vacuous={property.vacuous}>
      <button type="button" className="row" aria-current={selected} onClick={() => selectSubject(subject)}>
        <VerdictBadge look={look} />
        <span className="row-text">
          <code>
            {property.name && <b>{property.name}: </b>}
            {property.text}
            {property.instance && <span className="muted"> in {property.instance}</span>}
          </code>
          {reason && <small>{reason}</small>}
        </span>
        <span className="row-aside">
          {KINDS[property.kind]}
          <TraceHint trace={property.trace} />
        </span>
      </button>
    </li>
  );
});

function DeadlockRow({ subject, selected, trace }: RowProps & { readonly trace?: Trace }): ReactElement {
  return (
    <li data-deadlock data-tone="caution">
      <button type="button" className="row" aria-current={selected} onClick={() => selectSubject(subject)}>
        <span className="badge">
          <TriangleAlert /> deadlock
        </span>
        <span className="row-text">
          A reachable state has no successor.
          <small>CTL ignores paths that end, so a true verdict may mislead.</small>
        </span>
        <span className="row-aside">
          <TraceHint trace={trace} />
        </span>
      </button>
    </li>
  );
}

export function PropertyList({ results }: { readonly results: Run }): ReactElement {
  const shown = useLab(shownSubject);
  return (
    <ul className="perishable">
      {results.deadlock && (
        <DeadlockRow subject="deadlock" selected={shown === 'deadlock'} trace={results.deadlockTrace} />
      )}
      {[...results.properties.entries()].map(([index, property]) => (
        <PropertyRow
          key={index}
          subject={index}
          property={property}
          pending={results.pending.has(index)}
          selected={shown === index}
        />
      ))}
      {results.properties.length === 0 && (
        <li className="row muted">This model has no properties. Add a CTLSPEC or an INVARSPEC to get a verdict.</li>
      )}
    </ul>
  );
}

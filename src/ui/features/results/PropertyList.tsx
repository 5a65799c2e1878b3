import { TriangleAlert } from 'lucide-react';
import { memo, type ReactElement, type ReactNode } from 'react';
import type { PropertyKind, PropertyResult } from '../../../services/check';
import type { Finding } from '../../../services/debug';
import type { Language } from '../../../services/load';
import { useQuery } from '../../state/asking';
import type { Subject } from '../../state/explained';
import { useAnalysis } from '../../state/findings';
import { isHeavy, type Run } from '../../state/run';
import { selectSubject, shownSubject, showTrace } from '../../state/selection';
import { languageOf, useApp } from '../../state/store';
import { splitVerdict } from '../../widgets/caveats';
import { VerdictBadge } from '../../widgets/controls';
import { Prose } from '../../widgets/Prose';
import { Unbroken } from '../../widgets/Unbroken';
import { lookOf, reasonOf } from '../../widgets/verdicts';

const ENGINES = { bmc: 'BMC', induction: 'k-induction', ic3: 'IC3', explicit: 'explicit search' } as const;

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

const ADVICE: Partial<Record<Language, string>> = {
  smv: 'Add a CTLSPEC or an INVARSPEC',
  cell: 'Add a ctl or an invariant',
};

/** The caveats of a model as quick as this, with as few properties, are looked for without being asked. */
const QUICK_MILLISECONDS = 400;
const FEW_PROPERTIES = 12;

interface RowProps {
  readonly subject: Subject;
  readonly selected: boolean;
}

/** Scrolls the list alone, and never the page. */
function bringIntoView(row: HTMLElement | null): void {
  const list = row?.closest('.results');
  if (!row || !list || list.querySelector('[data-severity="error"]')) return;
  const [inner, outer] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
  list.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom));
}

/** On a narrow screen the trace is further down the page. */
function goToTrace(subject: Subject): void {
  showTrace(subject);
  requestAnimationFrame(() => document.querySelector('.stack .tabs')?.scrollIntoView());
}

function Row({
  subject,
  selected,
  name,
  why,
  children,
}: RowProps & { name: string; why: boolean; children: ReactNode }): ReactElement {
  return (
    <>
      <button
        type="button"
        ref={selected ? bringIntoView : undefined}
        className="row"
        aria-current={selected}
        onClick={() => (subject === 'deadlock' ? showTrace : selectSubject)(subject)}
      >
        {children}
      </button>
      {why && (
        <button type="button" className="action why" aria-label={`Why? ${name}`} onClick={() => goToTrace(subject)}>
          why?
        </button>
      )}
    </>
  );
}

function PropertyCaveat({ index }: { readonly index: number }): ReactElement | undefined {
  // After the selected formula, which the user is waiting for.
  const isTurn = useApp(({ explained, results }) => explained?.run === results?.id);
  const { answer } = useQuery('formula', isTurn ? { source: { property: index }, universe: 'reachable' } : null);
  const caveat = answer && splitVerdict(answer);
  return caveat ? <small className="row-caveat">{caveat}</small> : undefined;
}

const PropertyRow = memo(function PropertyRow(
  props: RowProps & {
    readonly subject: number;
    readonly property: PropertyResult;
    readonly pending: boolean;
    readonly probed: boolean;
    readonly finding?: Finding;
  },
): ReactElement {
  const { property, pending, subject, selected, probed, finding } = props;
  const look = lookOf(property, pending);
  const reason = reasonOf(property, look);
  return (
    <li className="subject" data-verdict={property.verdict} data-vacuous={property.vacuous}>
      <Row
        subject={subject}
        selected={selected}
        name={property.text}
        why={look === 'false' || look === 'vacuous' || property.trace !== undefined || finding?.severity === 'warning'}
      >
        <VerdictBadge look={look} value={property.value} />
        <span className="row-text">
          <code>
            {property.name && <b>{property.name}: </b>}
            <Unbroken text={property.text} />
            {property.instance && <span className="muted"> in {property.instance}</span>}
          </code>
          {reason && <small>{reason}</small>}
          {finding && (
            <small className="row-caveat" data-severity={finding.severity}>
              <Prose text={finding.message} />
            </small>
          )}
          {probed && property.kind === 'ctl' && look === 'false' && <PropertyCaveat index={subject} />}
        </span>
        <span className="row-aside">
          {KINDS[property.kind]}
          {property.engine && ` · ${ENGINES[property.engine]}`}
        </span>
      </Row>
    </li>
  );
});

function DeadlockRow(props: RowProps): ReactElement {
  return (
    <li className="subject" data-deadlock data-tone="caution">
      <Row {...props} name="The deadlock" why>
        <span className="badge">
          <TriangleAlert /> deadlock
        </span>
        <span className="row-text">
          A reachable state has no successor.
          <small>CTL ignores paths that end, so a true verdict may mislead.</small>
        </span>
      </Row>
    </li>
  );
}

export function PropertyList({ results }: { readonly results: Run }): ReactElement {
  const shown = useApp(shownSubject);
  const findings = new Map(useAnalysis('lint')?.diagnostics?.map((finding) => [finding.property, finding]));
  const probed =
    !isHeavy(results) &&
    (results.milliseconds ?? 0) < QUICK_MILLISECONDS &&
    results.properties.length <= FEW_PROPERTIES;
  return (
    <ul className="perishable">
      {results.deadlock && <DeadlockRow subject="deadlock" selected={shown === 'deadlock'} />}
      {[...results.properties.entries()].map(([index, property]) => (
        <PropertyRow
          key={index}
          subject={index}
          property={property}
          pending={results.pending.has(index)}
          selected={shown === index}
          probed={probed}
          finding={findings.get(index)}
        />
      ))}
      {results.properties.length === 0 && (
        <li className="row muted">
          This model has no properties. {ADVICE[languageOf(results.draft)] ?? 'Add them under the netlist'}, or ask a
          formula below.
        </li>
      )}
    </ul>
  );
}

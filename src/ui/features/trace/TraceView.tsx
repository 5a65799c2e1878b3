import { ExampleRun, StoryLine } from '../debugger';
import '../../widgets/trace/trace.css';
import { ChevronRight } from 'lucide-react';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import type { PropertyResult } from '../../../services/check';
import { shorten } from '../../../services/explain';
import { useViewCommands } from '../../state/command-registry';
import { openEvidence } from '../../state/selection';
import { useApp } from '../../state/store';
import { VerdictBadge } from '../../widgets/controls';
import { formatNumber } from '../../widgets/format';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { TracePane } from '../../widgets/trace/TracePane';
import { type Look, lookOf, reasonOf } from '../../widgets/verdicts';
import { Working } from '../../widgets/Working';
import { EvidenceParts } from './EvidenceParts';
import type { ShownEvidence } from './use-evidence';

/** Of a deep descent only the last few levels are named. */
const MAX_CRUMBS = 3;

function closeTo(depth: number): void {
  useApp.setState(({ openings }) => ({ openings: openings.slice(0, depth) }));
}

/** The way down from the property to the subformula that is open. */
function Crumbs({ shown: { openings, parts } }: { readonly shown: ShownEvidence }): ReactElement {
  useViewCommands([
    {
      id: 'trace.close',
      title: 'Back to the evidence above',
      keys: ['Backspace'],
      run: () => closeTo(openings.length - 1),
    },
  ]);
  const names = [
    'The property',
    ...openings.map(({ part, place }) => `${shorten(parts[part]?.text ?? '', 40)} ${place}`),
  ];
  return (
    <nav className="crumbs math" aria-label="Opened evidence">
      {[...names.entries()]
        .filter(([depth]) => depth === 0 || depth >= names.length - MAX_CRUMBS)
        .map(([depth, name]) => (
          <Fragment key={depth}>
            {depth > 0 && <ChevronRight />}
            {depth === openings.length ? (
              <span aria-current="location">{name}</span>
            ) : (
              <button type="button" className="action" onClick={() => closeTo(depth)}>
                {name}
              </button>
            )}
          </Fragment>
        ))}
    </nav>
  );
}

function whyNoTrace(property: PropertyResult, look: Look): string {
  if (look === 'pending') return 'This property is still being checked.';
  if (property.value !== undefined) return 'This is a measure over all paths, so no single one is its evidence.';
  if (look !== 'true') return reasonOf(property, look) ?? 'No single path shows this.';
  return `It holds ${{ invar: 'in every reachable state', ltl: 'on every path' }[property.kind as string] ?? 'in every initial state'}, so there is no counterexample.`;
}

function NoTrace({ shown }: { readonly shown: ShownEvidence }): ReactElement {
  const { subject, property, failure, waiting, openings } = shown;
  const loaded = useApp((state) => state.results !== null);
  const pending = useApp(({ results }) => typeof subject === 'number' && results?.pending.has(subject) === true);
  const look = property && lookOf(property, pending);
  return (
    <ResultPane view="trace" title="Trace">
      {openings.length > 0 && (
        <div className="trace-lead">
          <Crumbs shown={shown} />
        </div>
      )}
      {!loaded && <Waiting what="its traces" />}
      {loaded && !waiting && (
        <Message>
          {property && look && (
            <p className="no-trace perishable">
              <VerdictBadge look={look} value={property.value} /> <code>{property.text}</code>
            </p>
          )}
          <p>
            {property && look && openings.length === 0 && (look !== 'false' || !failure)
              ? whyNoTrace(property, look)
              : (failure ?? 'When a property fails, the path that breaks it is shown here.')}
          </p>
          {look === 'true' && shown.source && openings.length === 0 && <ExampleRun source={shown.source} />}
        </Message>
      )}
      <Working on={waiting} />
    </ResultPane>
  );
}

function titleOf({ evidence, subject, property }: ShownEvidence): string {
  if (subject === 'deadlock' || (!evidence && property?.vacuous)) return 'Path to a deadlock';
  if (evidence?.kind === 'state' || evidence?.parts) return evidence.holds ? 'Why it holds' : 'Why it fails';
  return evidence?.kind === 'witness' || (property?.verdict === 'true' && !evidence) ? 'Witness' : 'Counterexample';
}

export function EvidencePane({
  shown,
  tools,
}: {
  readonly shown: ShownEvidence;
  readonly tools: ReactNode;
}): ReactElement {
  const { trace, evidence, property, parts, root, rows, openings, step, setStep, subject, story, debugged } = shown;
  if (!trace) return <NoTrace shown={shown} />;
  const deadEnd = `The state at step ${formatNumber(trace.states.length - 1)} has no successor.`;
  const summary =
    evidence?.summary ??
    (subject === 'deadlock'
      ? deadEnd
      : property?.vacuous
        ? `${property.reason} ${deadEnd}`
        : 'The check found this path from an initial state.');
  const isTold = story && debugged && story.sentences.length > 0 && !(evidence?.holds && evidence.kind === 'state');
  const text = parts[root]?.text ?? property?.text;
  return (
    <TracePane
      title={titleOf(shown)}
      detail={
        <span className="math" title={text}>
          {text}
        </span>
      }
      trace={trace}
      more={rows}
      tools={tools}
      story={isTold ? story : undefined}
      step={step}
      onStep={setStep}
      onOpen={(part, at) => openEvidence({ part, at: trace.states[at], place: `at step ${at}` }, openings.length)}
    >
      <div className="trace-lead">
        {openings.length > 0 && <Crumbs shown={shown} />}
        {(!isTold || evidence?.parts) && <p role="status">{summary}</p>}
        {evidence?.parts && <EvidenceParts parts={evidence.parts} shown={shown.path} />}
        {isTold && <StoryLine story={story} request={debugged.request} onStep={setStep} />}
        {evidence?.holds && shown.source && openings.length === 0 && <ExampleRun source={shown.source} />}
        {isTold && shown.path?.restsOn && <p className="muted">{shown.path.restsOn}</p>}
      </div>
    </TracePane>
  );
}

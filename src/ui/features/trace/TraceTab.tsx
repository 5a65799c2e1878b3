import { X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Trace } from '../../../services/check';
import type { Conflict } from '../../../services/debug';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { usePrintedTrace } from '../../state/console';
import { debuggerField, useDebug } from '../../state/debugging';
import { useApp } from '../../state/store';
import { IconButton, Switch } from '../../widgets/controls';
import { ResultPane } from '../../widgets/Pane';
import { Split } from '../../widgets/Split';
import { TracePane } from '../../widgets/trace/TracePane';
import { ConflictList, Suspects, WhyValue } from '../debugger';
import { PathGraph } from '../state-graph';
import { StepDetails } from './StepDetails';
import { EvidencePane } from './TraceView';
import { type ShownEvidence, useEvidence } from './use-evidence';

/** What leaves the model no initial state, no fair path, or the trace's last state no successor. */
function useConflict({ subject, property, trace, evidence }: ShownEvidence): Conflict | undefined {
  const isVacuous = property?.vacuous === true;
  const isLinear = property?.kind === 'ltl' || property?.kind === 'justice';
  const ofStart = useDebug('conflict', isVacuous ? {} : null).answer;
  const ofFairness = useDebug('unfairness', ofStart === null ? { isLinear } : null).answer;
  const isStuck = trace && !evidence && (subject === 'deadlock' || ofFairness === null);
  const ofStep = useDebug('conflict', isStuck ? { from: trace.states.at(-1) } : null).answer;
  return ofStart ?? ofFairness ?? ofStep ?? undefined;
}

export default function TraceTab(): ReactElement {
  const printed = usePrintedTrace();
  return printed ? <GivenTrace key={printed.title} {...printed} /> : <SelectedEvidence />;
}

/** A trace that belongs to no selection. */
function GivenTrace({ title, trace }: { readonly title: string; readonly trace: Trace }): ReactElement {
  const [wanted, setStep] = useState(0);
  const step = Math.min(wanted, trace.states.length - 1);
  const tools = (
    <IconButton label="Back to the selected property" icon={X} onClick={() => usePrintedTrace.setState(null, true)} />
  );
  return (
    <Split orientation="vertical" share="59%">
      <TracePane title={title} tools={tools} trace={trace} step={step} onStep={setStep} />
      <PathGraph trace={trace} step={step} />
    </Split>
  );
}

function SelectedEvidence(): ReactElement {
  const shown = useEvidence();
  const { trace, step, setStep, debugged, evidence, property, openings } = shown;
  const { cell, graph = false } = debuggerField.use();
  const presenting = useApp((state) => state.presenting);
  const conflict = useConflict(shown);
  const isFailure = debugged && openings.length === 0 && (evidence ? !evidence.holds : property?.verdict === 'false');
  const hasLines = Boolean(isFailure || conflict);
  const toggle = {
    id: 'trace.graph',
    title: 'Show the path as a graph, or the lines to blame',
    keys: ['G'],
    when: () => hasLines,
    run: () => debuggerField.set({ graph: !graph || undefined }),
  };
  useViewCommands([toggle]);
  const tools = hasLines && trace && (
    <Switch on={graph} hint={commandHint(toggle)} onChange={toggle.run}>
      Graph
    </Switch>
  );
  const lines = conflict ? (
    <ResultPane view="conflict" title="The conflict">
      <ConflictList conflict={conflict} />
    </ResultPane>
  ) : (
    isFailure && (
      <ResultPane view="suspects" title="Suspects" detail="the likeliest first">
        <Suspects key={JSON.stringify(debugged.identity)} {...debugged} onStep={setStep} />
      </ResultPane>
    )
  );
  return (
    <Split key={String(presenting)} orientation="vertical" share={presenting ? '72%' : '59%'}>
      <EvidencePane shown={shown} tools={tools} />
      {(trace || lines) && (
        <Split orientation="horizontal" share="57%">
          {trace && (graph || !lines) ? <PathGraph trace={trace} step={step} /> : lines}
          {trace &&
            (cell && cell.step < trace.states.length ? (
              <WhyValue cell={cell} trace={trace} onStep={setStep} />
            ) : (
              <StepDetails shown={shown} trace={trace} />
            ))}
        </Split>
      )}
    </Split>
  );
}

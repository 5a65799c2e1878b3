import type { ReactElement } from 'react';
import { Split } from '../../widgets/Split';
import { PathGraph } from '../state-graph';
import { StepDetails } from './StepDetails';
import { EvidencePane } from './TraceView';
import { useEvidence } from './use-evidence';

const NO_PATH = { states: [], loopStart: null };

export default function TraceTab(): ReactElement {
  const shown = useEvidence();
  const { trace, step } = shown;
  return (
    <Split orientation="vertical" share="50%">
      <EvidencePane shown={shown} />
      <Split orientation="horizontal" share="60%">
        <PathGraph trace={trace ?? NO_PATH} step={step} />
        {trace && <StepDetails shown={shown} trace={trace} />}
      </Split>
    </Split>
  );
}

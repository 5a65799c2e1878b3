import { compareField } from './field';
import './compare.css';
import type { ReactElement } from 'react';
import { SWEEP_MEASURES } from '../../../services/sweep';
import { useViewCommands } from '../../state/command-registry';
import { useApp } from '../../state/store';
import { Pane } from '../../widgets/Pane';
import { Split } from '../../widgets/Split';
import { type Experiment, isOutOfDate, runPreset, useExperiment } from './comparison';
import { PlanPane } from './PlanPane';
import { PRESETS } from './presets';
import { SweepChart } from './SweepChart';
import { SweepTable } from './SweepTable';

function Invitation(): ReactElement {
  return (
    <Pane view="sweep-presets" title="The papers’ experiments">
      <div className="sweep-presets">
        <p className="muted">
          <strong>Run</strong> checks this model once for each series of methods and each value. Or rerun one of these:
          it opens its example, and your drafts are kept.
        </p>
        {PRESETS.map((preset) => (
          <button key={preset.id} type="button" className="choice" onClick={() => runPreset(preset)}>
            <span>
              {preset.title}
              <small>{preset.lesson}</small>
            </span>
          </button>
        ))}
      </div>
    </Pane>
  );
}

function Results({ experiment }: { readonly experiment: Experiment }): ReactElement {
  const { measure = 'milliseconds' } = compareField.use();
  const stale = useApp(({ draft }) => isOutOfDate(experiment, draft));
  const isCharted = experiment.sweep.parameter !== undefined;
  const next = SWEEP_MEASURES[(SWEEP_MEASURES.indexOf(measure) + 1) % SWEEP_MEASURES.length];
  useViewCommands([
    {
      id: 'compare.measure',
      title: 'Chart the next measure',
      keys: ['N'],
      when: () => isCharted,
      run: () => compareField.set({ measure: next }),
    },
  ]);
  return (
    <Split orientation="vertical" share="60%">
      {isCharted && <SweepChart experiment={experiment} measure={measure} stale={stale} />}
      <SweepTable experiment={experiment} stale={stale} />
    </Split>
  );
}

export default function CompareTab(): ReactElement {
  const experiment = useExperiment();
  return (
    <>
      <PlanPane />
      {experiment ? <Results experiment={experiment} /> : <Invitation />}
    </>
  );
}

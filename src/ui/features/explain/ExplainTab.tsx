import type { ReactElement } from 'react';
import { isStale, useApp } from '../../state/store';
import { Waiting } from '../../widgets/Pane';
import { Split } from '../../widgets/Split';
import { Working } from '../../widgets/Working';
import { BddView } from '../bdd-view';
import { ChartView } from '../chart';
import { comparisonField, DifferenceView } from '../formula-comparison';
import { GraphView } from '../state-graph';
import { FormulaView } from './FormulaView';
import { Stepper } from './Stepper';

export default function ExplainTab(): ReactElement {
  const views = useApp((state) => state.views);
  const stale = useApp(isStale);
  const explaining = useApp((state) => state.explaining);
  const ready = useApp((state) => state.explained !== null);
  const compared = comparisonField.use().formulas;
  if (compared) return <DifferenceView texts={compared} />;
  const bdd = views.includes('bdd') && <BddView />;
  const chart = views.includes('charts') && <ChartView />;
  return (
    <>
      <section className="pane explanation" data-view="explanation" data-stale={stale} aria-label="Formula and stepper">
        {!ready && <Waiting what="its fixpoints" />}
        <FormulaView />
        <Stepper />
        <Working on={explaining} />
      </section>
      <Split orientation="horizontal" share="54%">
        {views.includes('graph') && <GraphView />}
        {(bdd || chart) && (
          <Split orientation="vertical" share="64%">
            {bdd}
            {chart}
          </Split>
        )}
      </Split>
    </>
  );
}

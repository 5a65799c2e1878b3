import { lazy, type ReactElement } from 'react';
import { isStale, useLab } from '../../state/store';
import { BddView } from '../../views/bdd/BddView';
import { ChartView } from '../charts/ChartView';
import { comparisonField } from '../difference/open';
import { GraphView } from '../graph/GraphView';
import { Waiting } from '../shared/Pane';
import { Split } from '../shared/Split';
import { Working } from '../shared/Working';
import { FormulaView } from './FormulaView';
import { Stepper } from './Stepper';

const DifferenceView = lazy(() => import('../difference/DifferenceView'));

export default function ExplainTab(): ReactElement {
  const views = useLab((state) => state.views);
  const stale = useLab(isStale);
  const explaining = useLab((state) => state.explaining);
  const ready = useLab((state) => state.explained !== null);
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

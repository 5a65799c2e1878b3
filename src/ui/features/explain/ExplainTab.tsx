import { Fragment, lazy, type ReactElement, Suspense } from 'react';
import { SLOW_MILLISECONDS } from '../../state/run';
import { hasChartsAside } from '../../state/selection';
import { isStale, useApp } from '../../state/store';
import { Waiting } from '../../widgets/Pane';
import { Split } from '../../widgets/Split';
import { useLasting } from '../../widgets/use-lasting';
import { Working } from '../../widgets/Working';
import { BddView } from '../bdd-view';
import { loadChartView } from '../chart';
import { comparisonField, DifferenceView } from '../formula-comparison';
import { GraphView } from '../state-graph';
import { FormulaView } from './FormulaView';
import { explainField } from './field';
import { Stepper } from './Stepper';

const ChartView = lazy(loadChartView);
const AutomatonPane = lazy(() => import('./AutomatonPane'));

export default function ExplainTab(): ReactElement {
  const views = useApp((state) => state.views);
  const stale = useApp(isStale);
  const explaining = useApp((state) => state.explaining);
  const ready = useApp((state) => state.explained !== null);
  const compared = comparisonField.use().formulas;
  const { automaton, product, source } = useApp((state) => state.explained) ?? {};
  const isAside = useApp(hasChartsAside);
  const keepsBdd = explainField.use().bdd;
  const isLong = useLasting(
    useApp(({ results }) => results?.status === 'running'),
    SLOW_MILLISECONDS,
  );
  if (compared) return <DifferenceView texts={compared} />;
  const bdd =
    views.includes('bdd') &&
    (typeof automaton === 'object' && !keepsBdd ? (
      <Suspense fallback={<div className="pane" />}>
        <AutomatonPane key={JSON.stringify(source)} automaton={automaton} />
      </Suspense>
    ) : (
      <BddView />
    ));
  // No answer about the model may stay on show for its product with an automaton.
  const system = JSON.stringify(product);
  const graph = views.includes('graph') && <GraphView />;
  const chart = views.includes('charts') && !isAside && (
    <Suspense fallback={<div className="pane" />}>
      <ChartView />
    </Suspense>
  );
  return (
    <>
      <section className="pane explanation" data-view="explanation" data-stale={stale} aria-label="Formula and stepper">
        {!ready && <Waiting what="its fixpoints" />}
        <FormulaView />
        <Stepper key={system} />
        <Working on={explaining} />
      </section>
      <Fragment key={system}>
        {isLong && chart ? (
          <Split key="long" orientation="vertical" share="58%">
            {chart}
            {(graph || bdd) && (
              <Split orientation="horizontal" share="56%">
                {graph}
                {bdd}
              </Split>
            )}
          </Split>
        ) : (
          <Split orientation="horizontal" share={isAside ? '64%' : '56%'}>
            {graph}
            {(bdd || chart) && (
              <Split orientation="vertical" share={product ? '63%' : '56%'}>
                {bdd}
                {chart}
              </Split>
            )}
          </Split>
        )}
      </Fragment>
    </>
  );
}

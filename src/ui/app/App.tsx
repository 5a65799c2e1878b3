import './app.css';
import { type ReactElement, type ReactNode, useSyncExternalStore } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { EditorPane } from '../editor/EditorPane';
import { useLab } from '../state/store';
import { BddView } from '../views/bdd/BddView';
import { ChartView } from '../views/charts/ChartView';
import { ResultsView } from '../views/results/ResultsView';
import { TraceView } from '../views/trace/TraceView';
import { Banners } from './banners';
import { Header } from './Header';

const narrowScreen = matchMedia('(max-width: 860px)');

function watchScreen(onChange: () => void): () => void {
  narrowScreen.addEventListener('change', onChange);
  return () => narrowScreen.removeEventListener('change', onChange);
}

interface SplitProps {
  readonly orientation: 'horizontal' | 'vertical';
  /** The first child's share at the start. */
  readonly share: string;
  readonly children: readonly [ReactNode, ReactNode];
}

function Split({ orientation, share, children }: SplitProps): ReactElement {
  return (
    <Group orientation={orientation}>
      <Panel defaultSize={share} minSize="15%">
        {children[0]}
      </Panel>
      <Separator className="separator" aria-label="Resize the panes" />
      <Panel minSize="15%">{children[1]}</Panel>
    </Group>
  );
}

function SplitPanes(): ReactElement {
  const presenting = useLab((state) => state.presenting);
  return (
    <main className="workspace">
      <Split orientation="horizontal" share="44%">
        {presenting ? (
          <ResultsView />
        ) : (
          <Split orientation="vertical" share="68%">
            <EditorPane />
            <ResultsView />
          </Split>
        )}
        <Split orientation="vertical" share="37%">
          <TraceView />
          <Split orientation="horizontal" share="52%">
            <BddView />
            <Split orientation="vertical" share="50%">
              <ChartView view="frontier" />
              <ChartView view="growth" />
            </Split>
          </Split>
        </Split>
      </Split>
    </main>
  );
}

function StackedPanes(): ReactElement {
  return (
    <main className="stack">
      <EditorPane />
      <ResultsView />
      <TraceView />
      <BddView />
      <ChartView view="frontier" />
      <ChartView view="growth" />
    </main>
  );
}

export function App(): ReactElement {
  const narrow = useSyncExternalStore(watchScreen, () => narrowScreen.matches);
  const presenting = useLab((state) => state.presenting);
  return (
    <div className="app" data-presenting={presenting}>
      <Header />
      <Banners />
      {narrow ? <StackedPanes /> : <SplitPanes />}
    </div>
  );
}

import { loadChartView } from '../features/chart';
import { loadConsole } from '../features/console';
import { Notices } from '../features/sharing';
import { useConsoleIsOpen } from '../state/console';
import { hasChartsAside } from '../state/selection';
import { useTypeScale } from '../widgets/use-type-scale';
import './app.css';
import { type CSSProperties, lazy, type ReactElement, Suspense } from 'react';
import { EditorPane } from '../features/editor';
import { WithLesson } from '../features/lessons';
import { Parameters } from '../features/methods';
import { ResultsView } from '../features/results';
import { closePalette, searchPalette, usePalette } from '../state/commands';
import { useApp } from '../state/store';
import { Boundary } from '../widgets/Boundary';
import { Split, useNarrowScreen } from '../widgets/Split';
import { Header } from './Header';
import { TabbedViews } from './TabbedViews';

const ChartView = lazy(loadChartView);
const ConsolePane = lazy(loadConsole);
const Palette = lazy(() => import('./Palette'));

/** Takes what is typed while the palette is on its way, which would otherwise edit the model or run as shortcuts. */
function EarlySearch(): ReactElement {
  return (
    <input
      ref={(field) => field?.focus()}
      className="early-search"
      aria-label="Commands"
      onChange={({ target }) => searchPalette(target.value)}
      onKeyDown={({ key }) => key === 'Escape' && closePalette()}
    />
  );
}

export function App(): ReactElement {
  const narrow = useNarrowScreen();
  const presenting = useApp((state) => state.presenting);
  const paletteOpen = usePalette((open) => open !== null);
  const hasCharts = useApp(hasChartsAside);
  const hasConsole = useConsoleIsOpen();
  const scale = useTypeScale();
  return (
    <div className="app" data-presenting={presenting} style={{ '--type-scale': scale } as CSSProperties}>
      <Header />
      <Notices />
      <Parameters />
      <main className={narrow ? 'stack' : 'workspace'}>
        <Split key={String(presenting)} orientation="horizontal" share={presenting ? '25%' : '40%'}>
          <WithLesson>
            <Split
              key={String(hasConsole)}
              orientation="vertical"
              share={presenting ? '46%' : hasConsole ? '38%' : '62%'}
            >
              {presenting ? <ResultsView /> : <EditorPane />}
              {presenting ? (
                hasCharts && (
                  <Suspense>
                    <ChartView />
                  </Suspense>
                )
              ) : hasConsole ? (
                <Suspense>
                  <ConsolePane />
                </Suspense>
              ) : (
                <ResultsView hasConsole />
              )}
            </Split>
          </WithLesson>
          <TabbedViews />
        </Split>
      </main>
      {paletteOpen && (
        <Boundary>
          <Suspense fallback={<EarlySearch />}>
            <Palette />
          </Suspense>
        </Boundary>
      )}
    </div>
  );
}

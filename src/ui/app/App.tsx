import './app.css';
import { lazy, type ReactElement, Suspense } from 'react';
import { EditorPane } from '../editor/EditorPane';
import { WithLesson } from '../lessons/WithLesson';
import { useLab } from '../state/store';
import { Parameters } from '../views/methods/Parameters';
import { ResultsView } from '../views/results/ResultsView';
import { Boundary } from '../views/shared/Boundary';
import { Split, useNarrowScreen } from '../views/shared/Split';
import { Banners } from './banners';
import { usePalette } from './commands';
import { Header } from './Header';
import { TabbedViews } from './TabbedViews';

const Palette = lazy(() => import('./Palette'));

export function App(): ReactElement {
  const narrow = useNarrowScreen();
  const presenting = useLab((state) => state.presenting);
  const paletteOpen = usePalette();
  return (
    <div className="app" data-presenting={presenting}>
      <Header />
      <Banners />
      <Parameters />
      <main className={narrow ? 'stack' : 'workspace'}>
        <Split key={String(presenting)} orientation="horizontal" share={presenting ? '26%' : '40%'}>
          <WithLesson>
            <Split orientation="vertical" share="67%">
              {!presenting && <EditorPane />}
              <ResultsView />
            </Split>
          </WithLesson>
          <TabbedViews />
        </Split>
      </main>
      {paletteOpen && (
        <Boundary>
          <Suspense>
            <Palette />
          </Suspense>
        </Boundary>
      )}
    </div>
  );
}

import { Notices } from '../features/sharing';
import './app.css';
import { lazy, type ReactElement, Suspense } from 'react';
import { EditorPane } from '../features/editor';
import { WithLesson } from '../features/lessons';
import { Parameters } from '../features/methods';
import { ResultsView } from '../features/results';
import { usePalette } from '../state/commands';
import { useApp } from '../state/store';
import { Boundary } from '../widgets/Boundary';
import { Split, useNarrowScreen } from '../widgets/Split';
import { Header } from './Header';
import { TabbedViews } from './TabbedViews';

const Palette = lazy(() => import('./Palette'));

export function App(): ReactElement {
  const narrow = useNarrowScreen();
  const presenting = useApp((state) => state.presenting);
  const paletteOpen = usePalette();
  return (
    <div className="app" data-presenting={presenting}>
      <Header />
      <Notices />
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

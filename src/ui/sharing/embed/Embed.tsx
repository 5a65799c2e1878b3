import '../../app/app.css';
import '../controls/controls.css';
import './embed.css';
import { Play, RotateCcw, TriangleAlert } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { COMMANDS } from '../../app/commands';
import { useTabs } from '../../app/tabs';
import { selectSubject, shownSubject, showTab } from '../../state/selection';
import { type Subject, useLab } from '../../state/store';
import { CheckStatus } from '../../views/results/CheckStatus';
import { ProblemList } from '../../views/results/ProblemList';
import { Boundary } from '../../views/shared/Boundary';
import { IconButton, Segments } from '../../views/shared/controls';
import { Pane } from '../../views/shared/Pane';
import { Source } from '../controls/Source';
import { FullAppLink } from './FullAppLink';
import type { EmbedSettings } from './settings';

const EditorPane = lazy(async () => ({ default: (await import('../../editor/EditorPane')).EditorPane }));

/** Without Monaco, which is most of the site's weight. */
function Listing(): ReactElement {
  const { name, source, additions } = useLab((state) => state.draft);
  return (
    <Pane view="editor" title={name}>
      <Source label="Model" text={additions ? `${source}\n${additions}` : source} />
    </Pane>
  );
}

/** Stands in for the list of results. */
function SubjectPicker(): ReactElement {
  const results = useLab((state) => state.results);
  const tried = useLab((state) => state.selection.tried);
  const shown = useLab(shownSubject);
  const subjects = new Map<Subject, string>(
    results?.properties.map(({ text, instance }, index) => [index, instance ? `${text} in ${instance}` : text]),
  );
  if (tried) subjects.set('tried', tried);
  if (results?.deadlock) subjects.set('deadlock', 'The deadlock');
  subjects.set('reachability', 'The reachable states');
  const choices = [...subjects.keys()];
  return (
    <select
      className="field"
      aria-label="Property"
      value={shown ?? 'reachability'}
      onChange={({ target }) => selectSubject(choices[target.selectedIndex])}
    >
      {choices.map((subject) => (
        <option key={subject} value={subject}>
          {subjects.get(subject)}
        </option>
      ))}
    </select>
  );
}

interface EmbedProps extends Pick<EmbedSettings, 'editor'> {
  readonly onReset: () => void;
}

export function Embed({ editor, onReset }: EmbedProps): ReactElement {
  const tabs = useTabs();
  const wanted = useLab((state) => state.tab);
  const slow = useLab((state) => state.slow);
  const tab = tabs.find(({ id }) => id === wanted) ?? tabs[0];
  const titles = Object.fromEntries(tabs.map(({ id, title }) => [id, title]));
  return (
    <div className="embed" data-editor={editor}>
      <header>
        <h1>
          <img src="./icon.svg" alt="Fixpoint Lab" width={22} height={22} />
        </h1>
        <SubjectPicker />
        <Segments label="View" value={tab.id} options={titles} onChange={showTab} />
        {slow && <IconButton label="Check" icon={Play} onClick={COMMANDS.check.run} />}
        <IconButton label="Start again" icon={RotateCcw} onClick={onReset} />
        <FullAppLink />
      </header>
      <main>
        {editor === 'readonly' && <Listing />}
        <Boundary>
          <Suspense fallback={<div className="pane" data-view="editor" />}>
            {editor === 'editable' && <EditorPane />}
          </Suspense>
        </Boundary>
        <div className="embed-views">
          <div className="embed-status">
            <CheckStatus />
            <ProblemList severities={['error']} />
          </div>
          <div className="tab-content" data-tab={tab.id}>
            <Boundary key={tab.id}>
              <Suspense>
                <tab.Content />
              </Suspense>
            </Boundary>
          </div>
        </div>
      </main>
    </div>
  );
}

export function Failure({ message }: { readonly message: string }): ReactElement {
  return (
    <main className="embed">
      <div className="notice" data-tone="bad" role="alert">
        <TriangleAlert /> <p>{message}</p>
      </div>
    </main>
  );
}

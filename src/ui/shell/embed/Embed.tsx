import { loadEditorPane } from '../../features/editor';
import { FIRST_TABS } from '../../state/tabs';
import '../app.css';
import './embed.css';
import { Play, RotateCcw, TriangleAlert } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { CheckStatus, ProblemList } from '../../features/results';
import type { EmbedSettings } from '../../features/sharing';
import { COMMANDS } from '../../state/commands';
import type { Subject } from '../../state/explained';
import { selectSubject, shownSubject, showTab } from '../../state/selection';
import { useApp } from '../../state/store';
import { Boundary } from '../../widgets/Boundary';
import { IconButton, Segments } from '../../widgets/controls';
import { Pane } from '../../widgets/Pane';
import { ReadOnlyText } from '../../widgets/ReadOnlyText';
import { TABS } from '../tabs';
import { FullAppLink } from './FullAppLink';

const EditorPane = lazy(loadEditorPane);

/** Without Monaco, which is most of the site's weight. */
function Listing(): ReactElement {
  const { name, source, additions } = useApp((state) => state.draft);
  return (
    <Pane view="editor" title={name}>
      <ReadOnlyText label="Model" text={additions ? `${source}\n${additions}` : source} />
    </Pane>
  );
}

/** Stands in for the list of results. */
function SubjectPicker(): ReactElement {
  const results = useApp((state) => state.results);
  const tried = useApp((state) => state.selection.tried);
  const shown = useApp(shownSubject);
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

interface EmbedProps extends Pick<EmbedSettings, 'editor' | 'tabs'> {
  readonly onReset: () => void;
}

export function Embed({ editor, tabs = FIRST_TABS, onReset }: EmbedProps): ReactElement {
  const wanted = useApp((state) => state.tab);
  const slow = useApp((state) => state.slow);
  const tab = TABS.find(({ id }) => id === wanted) ?? TABS[0];
  const [linked] = useState(tab.id);
  const offered = TABS.filter(({ id }) => tabs.includes(id) || id === linked || id === tab.id);
  return (
    <div className="embed" data-editor={editor}>
      <header>
        <h1>
          <img src="./icon.svg" alt="Fixpoint Lab" width={22} height={22} />
        </h1>
        <SubjectPicker />
        {offered.length > 1 && (
          <Segments
            label="View"
            value={tab.id}
            options={Object.fromEntries(offered.map(({ id, title }) => [id, title]))}
            onChange={showTab}
          />
        )}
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

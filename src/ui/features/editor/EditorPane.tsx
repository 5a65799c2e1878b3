import { StepBar } from './StepBar';
import './editor.css';
import { ListTree, Undo2, X } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { isNetlist } from '../../../services/files';
import { commandHint, useCommands } from '../../state/command-registry';
import { editSource, hasEdits, restoreReplaced } from '../../state/draft';
import type { Draft } from '../../state/run';
import { languageOf, useApp } from '../../state/store';
import { Boundary } from '../../widgets/Boundary';
import { IconButton } from '../../widgets/controls';
import { Pane } from '../../widgets/Pane';

/** Shown while Monaco loads, and kept if it cannot. */
function PlainEditor(): ReactElement {
  const source = useApp((state) => state.draft.source);
  return (
    <textarea
      className="plain-editor"
      aria-label="Model"
      spellCheck={false}
      wrap="off"
      value={source}
      onChange={(event) => editSource(event.target.value, false)}
    />
  );
}

const Editor = lazy(() =>
  import('./CodeEditor').then(
    ({ CodeEditor }) => ({ default: CodeEditor }),
    () => ({ default: PlainEditor }),
  ),
);

const SideTexts = lazy(() => import('./side-texts/SideTexts'));

function hasSideTexts(draft: Draft): boolean {
  const language = languageOf(draft);
  const includes = language === 'smv' && /^[ \t]*#[ \t]*include/m.test(draft.source);
  return includes || isNetlist(language) || Boolean(draft.additions || draft.files);
}

function detailOf(draft: Draft): string | undefined {
  if (/\.aig$/i.test(draft.name) && draft.source.startsWith('aag ')) return 'in its ASCII form';
  return hasEdits(draft) ? 'edited' : undefined;
}

function Notices(): ReactElement {
  const replaced = useApp((state) => state.replaced?.name);
  const fileFailure = useApp((state) => state.fileFailure);
  return (
    <>
      {fileFailure && (
        <div className="notice" data-tone="bad" role="alert">
          <p>{fileFailure}</p>
          <IconButton label="Dismiss" icon={X} onClick={() => useApp.setState({ fileFailure: null })} />
        </div>
      )}
      {replaced !== undefined && (
        <div className="notice" role="status">
          <p>Your edits to {replaced} are kept under Files.</p>
          <button type="button" className="button" onClick={restoreReplaced}>
            <Undo2 /> Bring them back
          </button>
          <IconButton label="Dismiss" icon={X} onClick={() => useApp.setState({ replaced: null })} />
        </div>
      )}
    </>
  );
}

function OutlineButton(): ReactElement | undefined {
  const command = useCommands((all) => all.find(({ id }) => id === 'editor.action.quickOutline'));
  return command && <IconButton label={commandHint(command)} icon={ListTree} onClick={command.run} />;
}

export function EditorPane(): ReactElement {
  const draft = useApp((state) => state.draft);
  return (
    <Pane view="editor" title={draft.name} detail={detailOf(draft)} tools={<OutlineButton />}>
      <Notices />
      <Suspense fallback={<PlainEditor />}>
        <Editor />
      </Suspense>
      <StepBar />
      <Boundary>
        <Suspense>{hasSideTexts(draft) && <SideTexts key={draft.opened} />}</Suspense>
      </Boundary>
    </Pane>
  );
}

import './editor.css';
import { ListTree, Undo2, X } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { commandHint, useCommands } from '../app/command-registry';
import { editSource, hasEdits, restoreReplaced } from '../state/draft';
import { useLab } from '../state/store';
import { IconButton } from '../views/shared/controls';
import { Pane } from '../views/shared/Pane';

/** Shown while Monaco loads, and kept if it cannot. */
function PlainEditor(): ReactElement {
  const source = useLab((state) => state.draft.source);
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

function Notices(): ReactElement {
  const replaced = useLab((state) => state.replaced?.name);
  const fileFailure = useLab((state) => state.fileFailure);
  return (
    <>
      {fileFailure && (
        <div className="notice" data-tone="bad" role="alert">
          <p>{fileFailure}</p>
          <IconButton label="Dismiss" icon={X} onClick={() => useLab.setState({ fileFailure: null })} />
        </div>
      )}
      {replaced !== undefined && (
        <div className="notice" role="status">
          <p>This replaced your edits to {replaced}.</p>
          <button type="button" className="button" onClick={restoreReplaced}>
            <Undo2 /> Bring them back
          </button>
          <IconButton label="Dismiss" icon={X} onClick={() => useLab.setState({ replaced: null })} />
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
  const name = useLab((state) => state.draft.name);
  const edited = useLab((state) => hasEdits(state.draft));
  return (
    <Pane view="editor" title={name} detail={edited ? 'edited' : undefined} tools={<OutlineButton />}>
      <Notices />
      <Suspense fallback={<PlainEditor />}>
        <Editor />
      </Suspense>
    </Pane>
  );
}

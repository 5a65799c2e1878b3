import './side-texts.css';
import { ChevronDown, ChevronUp, CircleX, FilePlus } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useEffect, useState } from 'react';
import { ADDITIONS_FILE, isNetlist } from '../../../../services/files';
import { useViewCommands } from '../../../state/command-registry';
import { useProblems } from '../../../state/problems';
import { reveal } from '../../../state/selection';
import { languageOf, useApp } from '../../../state/store';
import { IconButton, Switch } from '../../../widgets/controls';
import { fileTitle } from '../../../widgets/places';
import { pickTexts } from '../../../widgets/saving/pick-texts';
import { editSideText, sideFiles, sideText } from './side-texts';

/** Shown while Monaco loads, and kept if it cannot. */
function PlainSideEditor({ file }: { readonly file: string }): ReactElement {
  const text = useApp((state) => sideText(state.draft, file));
  return (
    <textarea
      className="plain-editor"
      aria-label={fileTitle(file)}
      spellCheck={false}
      value={text}
      onChange={({ target }) => editSideText(file, target.value)}
    />
  );
}

const SideEditor = lazy(() => import('./SideEditor').catch(() => ({ default: PlainSideEditor })));

function Hint(): ReactElement {
  const signal = useApp(({ results }) => results?.variables.find(({ role }) => role !== 'input')?.name ?? 'q');
  return (
    <p className="side-hint">
      Write SMV over the names of the signals, such as
      <code>{`CTLSPEC AG EF ${signal}\nLTLSPEC G F ${signal}\nFAIRNESS !${signal}`}</code>
    </p>
  );
}

/** Below the model: a netlist's properties, and the files opened alongside. */
export default function SideTexts(): ReactElement {
  const draft = useApp((state) => state.draft);
  const files = sideFiles(draft);
  const netlist = isNetlist(languageOf(draft));
  const [wanted, setWanted] = useState<string | null>(ADDITIONS_FILE);
  const shown = wanted !== null && files.includes(wanted) ? wanted : undefined;
  const { diagnostics } = useProblems();
  useEffect(
    () =>
      useApp.subscribe((state, previous) => {
        const file = state.reveal !== previous.reveal && state.reveal?.location.file;
        if (file) setWanted(file);
      }),
    [],
  );

  function openAlongside(): void {
    pickTexts(true, ({ name, text }) => {
      const { additions } = useApp.getState().draft;
      const file = netlist ? ADDITIONS_FILE : name;
      editSideText(file, netlist && additions ? `${additions}\n${text}` : text);
      setWanted(file);
    });
  }

  const open = {
    id: 'side.open',
    title: netlist ? 'Add properties from a file' : 'Open a file for #include',
    run: openAlongside,
  };
  useViewCommands([
    open,
    {
      id: 'side.edit',
      title: netlist ? 'Edit the netlist’s properties' : 'Edit the included files',
      keys: ['Alt+I'],
      when: () => files.length > 0,
      run: () => {
        const start = { file: shown ?? files[0], line: 1, column: 1, endLine: 1, endColumn: 1 };
        setTimeout(reveal, 0, start, true);
      },
    },
  ]);
  return (
    <section className="side-texts" data-view="beside" data-open={shown !== undefined} aria-label="Beside the model">
      <header>
        <div className="side-files">
          {files.map((file) => (
            <Switch
              key={file}
              on={file === shown}
              hint="Show or hide it"
              onChange={(on) => setWanted(on ? file : null)}
            >
              {fileTitle(file)}
              {diagnostics.some((problem) => problem.file === file && problem.severity === 'error') && (
                <CircleX role="img" aria-label="has errors" aria-hidden={false} />
              )}
            </Switch>
          ))}
          {files.length === 0 && <span className="muted">Open the files that the model includes.</span>}
        </div>
        <IconButton label={open.title} icon={FilePlus} onClick={open.run} />
        {files.length > 0 && (
          <IconButton
            label={shown ? 'Put this text away' : 'Show the text'}
            icon={shown ? ChevronDown : ChevronUp}
            onClick={() => setWanted(shown ? null : files[0])}
          />
        )}
      </header>
      {shown === ADDITIONS_FILE && !draft.additions && <Hint />}
      {shown && (
        <Suspense fallback={<PlainSideEditor file={shown} />}>
          <SideEditor key={shown} file={shown} />
        </Suspense>
      )}
    </section>
  );
}

import { CircleX, Download, LoaderCircle, TriangleAlert } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { shorten } from '../../../services/explain';
import type { SmvExport } from '../../../services/export';
import { messageOf } from '../../state/asking';
import { Interrupted } from '../../state/connection';
import { closeDialog } from '../../state/dialogs';
import { openModel } from '../../state/draft';
import { startEngine } from '../../state/engine-client';
import { splitName } from '../../state/file-names';
import { describeProblem } from '../../state/problems';
import { checkOptions, languageOf, useApp } from '../../state/store';
import { plural } from '../../widgets/format';
import { Modal } from '../../widgets/Modal';
import { describePlace } from '../../widgets/places';
import { ReadOnlyText } from '../../widgets/ReadOnlyText';
import { saveFile } from '../../widgets/saving/save-file';
import './export.css';

const MAX_LISTED = 50;
const PREVIEW_LENGTH = 20_000;

/** The export, or why the worker failed. It has a worker of its own, so it waits for no check and ends with the dialog. */
function useExport(): SmvExport | string | undefined {
  const [outcome, setOutcome] = useState<SmvExport | string>();
  useEffect(() => {
    const { draft } = useApp.getState();
    const engine = startEngine();
    engine
      .call((checker) => checker.exportSmv(draft.source, checkOptions(draft)))
      .then(setOutcome, (error) => error instanceof Interrupted || setOutcome(messageOf(error)));
    return () => engine.close(new Interrupted());
  }, []);
  return outcome;
}

function Remarks({ tone, lead, lines }: { tone: 'bad' | 'caution'; lead: string; lines: string[] }): ReactElement {
  return (
    <div className="notice export-remarks" data-tone={tone} role="alert">
      {tone === 'bad' ? <CircleX /> : <TriangleAlert />}
      <div>
        <b>{lead}</b>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
        <p tabIndex={0}>{lines.slice(0, MAX_LISTED).join('\n')}</p>
        {lines.length > MAX_LISTED && <p>And {plural(lines.length - MAX_LISTED, 'other')}.</p>}
      </div>
    </div>
  );
}

function Outcome({ outcome: { text, diagnostics, omitted } }: { readonly outcome: SmvExport }): ReactElement {
  const draft = useApp((state) => state.draft);
  if (text === undefined) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const lines = errors.map((error) => `${describePlace(error)}: ${describeProblem(error)}`);
    return <Remarks tone="bad" lead="The model cannot be exported." lines={lines} />;
  }
  // An SMV model's own file must not be written over.
  const suffix = languageOf(draft) === 'smv' ? '-flat.smv' : '.smv';
  function openHere(): void {
    closeDialog();
    openModel(splitName(draft.name)[0] + suffix, text as string);
  }
  return (
    <>
      {omitted.length === 0 ? (
        <p role="status">Every property is in the export.</p>
      ) : (
        <Remarks
          tone="caution"
          lead={`SMV cannot express ${omitted.length === 1 ? 'this property, so it is' : 'these properties, so they are'} left out.`}
          lines={omitted.map((each) => `${describePlace(each)}: ${shorten(each.text, 200)}\n${each.reason}`)}
        />
      )}
      <ReadOnlyText label="The model in SMV" text={shorten(text, PREVIEW_LENGTH)} />
      <div className="modal-row">
        <button type="button" className="button" onClick={openHere}>
          Open it here
        </button>
        <button type="button" className="button primary" onClick={() => saveFile(suffix, text)}>
          <Download /> Download
        </button>
      </div>
    </>
  );
}

export default function ExportDialog(): ReactElement {
  const outcome = useExport();
  return (
    <Modal title="Export as SMV" description="One flat module that NuSMV reads, with the parameters as they are set.">
      <div className="export">
        {outcome === undefined && (
          <p role="status">
            <LoaderCircle className="spinner" /> Writing it…
          </p>
        )}
        {typeof outcome === 'string' && <Remarks tone="bad" lead="The export failed." lines={[outcome]} />}
        {typeof outcome === 'object' && <Outcome outcome={outcome} />}
      </div>
    </Modal>
  );
}

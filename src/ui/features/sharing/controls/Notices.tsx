import { Info, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { dismiss, type Notice, type Topic, useNotices } from '../../../state/notices';
import { IconButton } from '../../../widgets/controls';
import type { StoreFault } from '../drafts/database';
import { useSaving } from '../drafts/sheet';
import { download, downloadAll, useDragging } from '../files/pick';

const FAULTS: Readonly<Record<StoreFault, string>> = {
  full: 'This browser’s storage is full, so your edits are not saved. Download them, or make room under Files.',
  blocked: 'This browser blocks storage, so your edits last only while this tab is open.',
  newer: 'A newer version of Fixpoint Lab keeps your drafts, so these edits are not saved. Download them, then reload.',
};

function Strip({ text, tone, action, onDismiss }: Notice & { readonly onDismiss?: () => void }): ReactElement {
  return (
    <div className="notice page-notice" data-tone={tone} role={tone ? 'alert' : 'status'}>
      {tone ? <TriangleAlert /> : <Info />}
      <p>{text}</p>
      {action && (
        <button type="button" className="button" onClick={action.run}>
          {action.label}
        </button>
      )}
      {onDismiss && <IconButton label="Dismiss" icon={X} onClick={onDismiss} />}
    </div>
  );
}

function rescue(): void {
  const { unsaved } = useSaving.getState();
  if (unsaved.length === 1) download(unsaved[0].document);
  else downloadAll();
}

export function Notices(): ReactElement {
  const notices = Object.entries(useNotices()) as [Topic, Notice | undefined][];
  const fault = useSaving((saving) => saving.fault);
  return (
    <>
      {fault && <Strip text={FAULTS[fault]} tone="bad" action={{ label: 'Download', run: rescue }} />}
      {notices.map(([topic, notice]) => notice && <Strip key={topic} {...notice} onDismiss={() => dismiss(topic)} />)}
      {useDragging() && <div className="drop-zone">Drop to open as a new draft</div>}
    </>
  );
}

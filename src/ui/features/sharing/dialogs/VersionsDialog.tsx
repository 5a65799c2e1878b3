import './dialogs.css';
import { type ReactElement, useState } from 'react';
import { closeDialog } from '../../../state/dialogs';
import { Modal } from '../../../widgets/Modal';
import { ReadOnlyText } from '../../../widgets/ReadOnlyText';
import { useStored } from '../controls/use-stored';
import { duplicate, restoreVersion } from '../drafts/actions';
import type { StoredVersion } from '../drafts/database';
import { listVersions } from '../drafts/library';
import { openSheet } from '../workspace';
import { describeSize, describeTime } from './describe';

function versionsOfOpenDraft(): Promise<StoredVersion[]> {
  return listVersions(openSheet().id);
}

export default function VersionsDialog(): ReactElement {
  const versions = useStored(versionsOfOpenDraft);
  const [revision, setRevision] = useState<number>();
  const chosen = versions?.find((version) => version.revision === revision) ?? versions?.[0];
  return (
    <Modal
      title={`Earlier versions of ${openSheet().document.name}`}
      description="One is kept every two minutes of editing, and before a large deletion. Restoring keeps the present text too."
    >
      {versions?.length === 0 && <p className="message">There is none yet.</p>}
      {chosen && (
        <>
          <div className="versions">
            <ul className="listing" aria-label="Versions">
              {versions?.map((version) => (
                <li key={version.revision}>
                  <button
                    type="button"
                    className="listed"
                    aria-current={version === chosen}
                    onClick={() => setRevision(version.revision)}
                  >
                    <strong>{version.revision === 0 ? 'As first opened' : describeTime(version.modified)}</strong>
                    <span className="muted">{describeSize(version.document)}</span>
                  </button>
                </li>
              ))}
            </ul>
            <ReadOnlyText label="This version’s text" text={chosen.document.source} />
          </div>
          <div className="modal-row">
            <button type="button" className="button" onClick={() => duplicate(chosen.document).then(closeDialog)}>
              Open as a copy
            </button>
            <button
              type="button"
              className="button primary"
              onClick={() => restoreVersion(chosen.document).then(closeDialog)}
            >
              Restore
            </button>
          </div>
        </>
      )}
    </Modal>
  );
}

import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { loadExportDialog } from '../features/export';
import { loadGallery } from '../features/gallery';
import { loadGradeDialog } from '../features/grading';
import { loadReference } from '../features/reference';
import { loadDraftsDialog, loadRenameDialog, loadShareDialog, loadVersionsDialog } from '../features/sharing';
import { type DialogName, useDialog } from '../state/dialogs';
import { complain } from '../state/notices';

/** A dialog's code is fetched when it is first opened. */
function onDemand(load: () => Promise<{ default: ComponentType }>): ComponentType {
  return lazy(() =>
    load().catch(() => {
      complain('A part of the page could not be loaded. Check the connection, and reload.');
      return { default: () => null };
    }),
  );
}

const Gallery = onDemand(loadGallery);

const DIALOGS: Readonly<Record<DialogName, ComponentType>> = {
  share: onDemand(loadShareDialog),
  drafts: onDemand(loadDraftsDialog),
  versions: onDemand(loadVersionsDialog),
  rename: onDemand(loadRenameDialog),
  export: onDemand(loadExportDialog),
  examples: Gallery,
  lessons: Gallery,
  grade: onDemand(loadGradeDialog),
  reference: onDemand(loadReference),
};

export function Dialogs(): ReactElement {
  const name = useDialog();
  const Chosen = name && DIALOGS[name];
  return <Suspense>{Chosen && <Chosen />}</Suspense>;
}

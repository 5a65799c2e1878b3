import type { ComponentType, ReactElement } from 'react';
import { ExportDialog } from '../../views/export/ExportDialog';
import type { DialogName } from '../commands';
import { DraftsDialog } from './DraftsDialog';
import { RenameDialog } from './RenameDialog';
import { ShareDialog } from './ShareDialog';
import { VersionsDialog } from './VersionsDialog';

const DIALOGS: Readonly<Record<DialogName, ComponentType>> = {
  share: ShareDialog,
  drafts: DraftsDialog,
  versions: VersionsDialog,
  rename: RenameDialog,
  export: ExportDialog,
};

export function ChosenDialog({ name }: { readonly name: DialogName }): ReactElement {
  const Chosen = DIALOGS[name];
  return <Chosen />;
}

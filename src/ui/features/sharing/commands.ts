import type { Command } from '../../state/command-registry';
import { showDialog } from '../../state/dialogs';
import { duplicate, newDraft, remove } from './drafts/actions';
import { download, downloadAll, pickFiles } from './files/pick';
import { openSheet } from './workspace';

function isDraft(): boolean {
  return openSheet().isDraft;
}

export const FILE_COMMANDS = {
  create: { id: 'new-draft', title: 'New draft', keys: ['Alt+N'], run: () => void newDraft() },
  open: { id: 'open', title: 'Open a file', keys: ['Mod+O'], run: pickFiles },
  drafts: { id: 'drafts', title: 'All drafts', keys: ['Alt+O'], run: () => showDialog('drafts') },
  rename: { id: 'rename-draft', title: 'Rename', keys: ['Alt+R'], run: () => showDialog('rename') },
  duplicate: { id: 'duplicate-draft', title: 'Duplicate', run: () => void duplicate(openSheet().document) },
  versions: {
    id: 'versions',
    title: 'Earlier versions',
    keys: ['Alt+H'],
    when: isDraft,
    run: () => showDialog('versions'),
  },
  remove: { id: 'delete-draft', title: 'Delete', when: isDraft, run: () => void remove(openSheet().id) },
  download: { id: 'download', title: 'Download', keys: ['Mod+S'], run: () => download(openSheet().document) },
  exportSmv: { id: 'export-smv', title: 'Export as SMV', keys: ['Alt+X'], run: () => showDialog('export') },
  downloadAll: { id: 'download-all', title: 'Download all as a zip', run: downloadAll },
} as const satisfies Record<string, Command>;

export const SHARE: Command = { id: 'share', title: 'Share a link', keys: ['Alt+S'], run: () => showDialog('share') };

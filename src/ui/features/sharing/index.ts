// Where a model is kept and how it travels: drafts, files, links, and working offline.
import type { LoadView } from '../../state/lazy-view';

export const loadShareDialog: LoadView = () => import('./dialogs/ShareDialog');
export const loadDraftsDialog: LoadView = () => import('./dialogs/DraftsDialog');
export const loadVersionsDialog: LoadView = () => import('./dialogs/VersionsDialog');
export const loadRenameDialog: LoadView = () => import('./dialogs/RenameDialog');
export { FILE_COMMANDS, SHARE } from './commands';
export { FilesMenu } from './controls/FilesMenu';
export { Notices } from './controls/Notices';
export { SaveStatus } from './controls/SaveStatus';
export { download } from './files/pick';
export type { EmbedSettings } from './link/embed-settings';
export { readSettings } from './link/embed-settings';
export { writeLink } from './link/link';
export { openLink, pageAddress } from './link/open-link';
export { startSharing } from './start';

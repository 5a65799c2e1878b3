// The dialog that writes a model as SMV.
import type { LoadView } from '../../state/lazy-view';

export const loadExportDialog: LoadView = () => import('./ExportDialog');

// The reference pages of the manual, in a dialog.
import type { LoadView } from '../../state/lazy-view';

export const loadReference: LoadView = () => import('./Reference');

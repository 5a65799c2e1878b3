// The Draw tab: a Kripke structure drawn by hand, and kept as SMV.
import type { LoadView } from '../../state/lazy-view';

export const loadDrawTab: LoadView = () => import('./DrawTab');

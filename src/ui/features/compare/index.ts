// The Compare tab: methods side by side over a range of sizes.
import type { LoadView } from '../../state/lazy-view';

export const loadCompareTab: LoadView = () => import('./CompareTab');

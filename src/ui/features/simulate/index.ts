// The Simulate tab: stepping through the model by hand.
import type { LoadView } from '../../state/lazy-view';

export const loadSimulateTab: LoadView = () => import('./SimulateTab');

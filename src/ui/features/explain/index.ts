// The Explain tab: the formula, the fixpoint stepper, and the panes below them.
import type { LoadView } from '../../state/lazy-view';

export const loadExplainTab: LoadView = () => import('./ExplainTab');

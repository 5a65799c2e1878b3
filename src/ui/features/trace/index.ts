// The Trace tab: counterexamples and witnesses, as a table or a waveform.
import type { LoadView } from '../../state/lazy-view';

export const loadTraceTab: LoadView = () => import('./TraceTab');

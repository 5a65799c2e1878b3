// The pane that plots states and nodes over the iterations.
import type { LoadView } from '../../state/lazy-view';

export const loadChartView: LoadView = () => import('./ChartView');

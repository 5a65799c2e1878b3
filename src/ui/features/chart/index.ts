// The pane that plots states and nodes over the iterations.
export { ChartView } from './ChartView';

// The state graph: its pane, its layout, and the graph of one path.
export { arrange, letteringsOf } from './arrangement';
export type { Route } from './edges';
export { routeEdges } from './edges';
export { GraphDrawing } from './GraphDrawing';
export { GraphView } from './GraphView';
export type { PlacedGraph } from './layout';
export { PathGraph } from './PathGraph';
export { place } from './use-graph';

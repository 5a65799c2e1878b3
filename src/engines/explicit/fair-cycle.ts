// A cycle that meets every condition, found by Tarjan's strongly connected components.
import { checkpoint } from '../../model/limits';
import type { Graph } from './graph';

/** By node: its component's number. */
function componentsOf(graph: Graph): Int32Array {
  const { count } = graph.nodes;
  const [components, numbers, lowest, nextEdges, open, path] = Array.from({ length: 6 }, () => new Int32Array(count));
  let [visited, opened] = [0, 0];
  for (let root = 0; root < count; root++) {
    path[0] = root;
    for (let depth = numbers[root] === 0 ? 0 : -1; depth >= 0; ) {
      checkpoint();
      const node = path[depth];
      if (numbers[node] === 0) {
        lowest[node] = numbers[node] = ++visited;
        nextEdges[node] = graph.firstEdge(node);
        open[opened++] = node;
      }
      if (nextEdges[node] < graph.firstEdge(node + 1)) {
        const target = graph.targets.items[nextEdges[node]];
        if (numbers[target] === 0) path[++depth] = target;
        else {
          if (components[target] === 0) lowest[node] = Math.min(lowest[node], lowest[target]);
          nextEdges[node]++;
        }
        continue;
      }
      if (lowest[node] === numbers[node]) while (components[node] === 0) components[open[--opened]] = numbers[node];
      depth--;
    }
  }
  return components;
}

/** A shortest way within a component that ends with a wanted edge. There must be one. */
function edgesFrom(graph: Graph, components: Int32Array, start: number, isWanted: (edge: number) => boolean): number[] {
  const arrivals = new Map([[start, -1]]);
  for (const node of arrivals.keys()) {
    checkpoint();
    for (let edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
      const target = graph.targets.items[edge];
      if (components[target] !== components[start]) continue;
      if (isWanted(edge)) {
        const edges: number[] = [];
        for (let at = edge; at >= 0; at = arrivals.get(graph.sourceOf(at)) as number) edges.push(at);
        return edges.reverse();
      }
      if (!arrivals.has(target)) arrivals.set(target, edge);
    }
  }
  throw new Error('A fair component has no fair cycle.');
}

/** `unmet` has, by edge, a bit for each condition that the edge does not meet. The stem is a shortest one. */
export function findFairLasso(graph: Graph, unmet: Int32Array): { stem: number[]; loop: number[] } | undefined {
  const components = componentsOf(graph);
  const { count } = graph.nodes;
  const targets = graph.targets.items;
  const lacking = new Int32Array(count + 1).fill(-1);
  for (let node = 0; node < count; node++)
    for (let edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++)
      if (components[targets[edge]] === components[node]) lacking[components[node]] &= unmet[edge];
  const entry = components.findIndex((component) => lacking[component] === 0);
  if (entry < 0) return undefined;
  let loop: number[] = [];
  for (let at = entry, left = -1; left !== 0 || at !== entry; at = targets[loop[loop.length - 1]]) {
    const way = edgesFrom(graph, components, at, (edge) =>
      left === 0 ? targets[edge] === entry : (left & ~unmet[edge]) !== 0,
    );
    for (const edge of way) left &= unmet[edge];
    loop = loop.concat(way);
  }
  return { stem: graph.edgesTo(entry), loop };
}

import { checkpoint } from '../../../model/limits';
import { TUNING } from '../tuning';

// FORCE (Aloul, Markov and Sakallah): each vertex moves to the mean centre of its hyperedges, again and again.

type Edges = readonly (readonly number[])[];

function positionsOf(order: readonly number[]): Float64Array {
  const positions = new Float64Array(order.length);
  for (const [position, vertex] of order.entries()) positions[vertex] = position;
  return positions;
}

export function totalSpan(order: readonly number[], edges: Edges): number {
  const positions = positionsOf(order);
  let total = 0;
  for (const edge of edges) {
    let first = order.length;
    let last = 0;
    for (const vertex of edge) {
      first = Math.min(first, positions[vertex]);
      last = Math.max(last, positions[vertex]);
    }
    total += last - first;
  }
  return total;
}

/** The order of least total span met on the way from `start`. */
export function force(start: readonly number[], edges: Edges): number[] {
  let order = [...start];
  let best = order;
  let leastSpan = totalSpan(order, edges);
  for (let round = 0, stale = 0; round < TUNING.mostForceRounds && stale < 4; round++, stale++) {
    const positions = positionsOf(order);
    const pulls = new Float64Array(order.length);
    const weights = new Float64Array(order.length);
    for (const edge of edges) {
      checkpoint();
      const centre = edge.reduce((sum, vertex) => sum + positions[vertex], 0) / edge.length;
      for (const vertex of edge) {
        pulls[vertex] += centre / edge.length;
        weights[vertex] += 1 / edge.length;
      }
    }
    const goal = (vertex: number): number =>
      weights[vertex] > 0 ? pulls[vertex] / weights[vertex] : positions[vertex];
    order = order.toSorted((a, b) => goal(a) - goal(b));
    const span = totalSpan(order, edges);
    if (span < leastSpan) [best, leastSpan, stale] = [order, span, 0];
  }
  return best;
}

import { checkpoint } from './limits';

/**
 * A recursive computation that keeps its frames on the heap, so that users' nesting cannot overflow the call stack.
 * Write `yield* descend(inner())` where a plain function would call `inner()`, and start it with `complete`.
 */
export type Recursion<T> = Generator<Recursion<unknown>, T, unknown>;

export function* descend<T>(inner: Recursion<T>): Recursion<T> {
  return (yield inner) as T;
}

export function complete<T>(outermost: Recursion<T>): T {
  const frames: Recursion<unknown>[] = [outermost];
  let carried: unknown;
  let throwing = false;
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    try {
      if (!throwing) checkpoint();
    } catch (error) {
      // It is thrown into the frame, whose `finally` must run.
      throwing = true;
      carried = error;
    }
    try {
      const step: IteratorResult<Recursion<unknown>> = throwing ? frame.throw(carried) : frame.next(carried);
      throwing = false;
      if (step.done) frames.pop();
      else frames.push(step.value);
      carried = step.value;
    } catch (error) {
      frames.pop();
      throwing = true;
      carried = error;
    }
  }
  if (throwing) throw carried;
  return carried as T;
}

interface Branching<Node> {
  readonly operands: readonly Node[];
}

/** Folds a DAG from the leaves up, each node once. `known` holds the results, and may be shared between calls. */
export function foldUp<Node extends Branching<Node>, T>(
  root: Node,
  known: Map<Node, T>,
  combine: (node: Node, operands: T[]) => T,
  operandsOf: (node: Node) => readonly Node[] = (node) => node.operands,
): T {
  const pending = [root];
  while (pending.length > 0) {
    const node = pending[pending.length - 1];
    if (known.has(node)) {
      pending.pop();
      continue;
    }
    const operands = operandsOf(node);
    const depth = pending.length;
    for (let i = operands.length - 1; i >= 0; i--) if (!known.has(operands[i])) pending.push(operands[i]);
    if (pending.length > depth) continue;
    checkpoint();
    const results = operands.map((operand) => known.get(operand) as T);
    known.set(node, combine(node, results));
    pending.pop();
  }
  return known.get(root) as T;
}

/** Each node of a DAG once, parents before their operands, from left to right. */
export function* walk<Node extends Branching<Node>>(
  roots: readonly Node[],
  operandsOf: (node: Node) => readonly Node[] = (node) => node.operands,
): Generator<Node> {
  const seen = new Set<Node>();
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    checkpoint();
    yield node;
    const operands = operandsOf(node);
    for (let i = operands.length - 1; i >= 0; i--) pending.push(operands[i]);
  }
}

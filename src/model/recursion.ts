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
  if (known.has(root)) return known.get(root) as T;
  // A node whose operands are being folded waits with those that it has, and the results so far.
  const waiting: (Node | readonly Node[] | T[])[] = [];
  let node = root;
  let operands = operandsOf(root);
  let results: T[] = [];
  for (;;) {
    if (results.length < operands.length) {
      const operand = operands[results.length];
      const result = known.get(operand);
      if (result !== undefined || known.has(operand)) results.push(result as T);
      else {
        waiting.push(node, operands, results);
        node = operand;
        operands = operandsOf(operand);
        results = [];
      }
      continue;
    }
    checkpoint();
    const result = combine(node, results);
    known.set(node, result);
    if (waiting.length === 0) return result;
    results = waiting.pop() as T[];
    operands = waiting.pop() as readonly Node[];
    node = waiting.pop() as Node;
    results.push(result);
  }
}

/** Each node of a DAG once, parents before their operands, from left to right. */
export function walk<Node extends Branching<Node>>(
  roots: readonly Node[],
  operandsOf: (node: Node) => readonly Node[] = (node) => node.operands,
): Set<Node> {
  const seen = new Set<Node>();
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    checkpoint();
    const operands = operandsOf(node);
    for (let i = operands.length - 1; i >= 0; i--) pending.push(operands[i]);
  }
  return seen;
}

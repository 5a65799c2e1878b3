import type { Expression } from '../../../model/expression';
import { foldUp } from '../../../model/recursion';

/**
 * Groups of variables in the order of a depth-first walk through the logic, deepest cones first (Malik et al.). A new
 * group goes just after the one met last, so that cones which share inputs interleave (Fujii et al.).
 */
export function fanInOrder(roots: readonly Expression[], groupOf: readonly number[], groups: number): number[] {
  const depths = new Map<Expression, number>();
  for (const root of roots)
    foldUp(root, depths, (_, operands) => operands.reduce((deepest, depth) => Math.max(deepest, depth + 1), 0));
  const deepestLast = (nodes: readonly Expression[]): Expression[] =>
    nodes.toReversed().sort((a, b) => (depths.get(a) as number) - (depths.get(b) as number));

  const head = groups;
  const following = new Int32Array(groups + 1).fill(-1);
  const isPlaced = new Uint8Array(groups);
  /** For a node that has been walked, the group met last under it. */
  const lastUnder = new Map<Expression, number>();
  let tail = head;
  for (const root of deepestLast(roots).reverse()) {
    let last = tail;
    const pending = [{ node: root, isOpen: false }];
    for (let frame = pending.pop(); frame; frame = pending.pop()) {
      const { node, isOpen } = frame;
      if (isOpen) lastUnder.set(node, last);
      else if (lastUnder.has(node)) last = node.operands.length > 0 ? (lastUnder.get(node) as number) : last;
      else if (node.operator !== 'variable') {
        pending.push({ node, isOpen: true });
        for (const operand of deepestLast(node.operands)) pending.push({ node: operand, isOpen: false });
      } else {
        const group = groupOf[node.variable.index];
        if (!isPlaced[group]) {
          isPlaced[group] = 1;
          [following[group], following[last]] = [following[last], group];
          if (last === tail) tail = group;
        }
        last = group;
      }
    }
  }
  const order: number[] = [];
  for (let group = following[head]; group >= 0; group = following[group]) order.push(group);
  for (let group = 0; group < groups; group++) if (!isPlaced[group]) order.push(group);
  return order;
}

import { bitCount } from '../../../bits/codes';
import type { Expression } from '../../../model/expression';
import { foldUp } from '../../../model/recursion';
import type { Variable } from '../../../model/variable';
import { TUNING } from '../tuning';

/** Whether an operand's bits flow into the result, or are compared with another's. */
function isData({ operator }: Expression, position: number): boolean {
  if (operator === 'case') return position % 2 === 1;
  if (operator === 'select') return position > 0;
  return position === 0 || (operator !== 'shiftLeft' && operator !== 'shiftRight');
}

/**
 * Groups the wide numbers that are copied, compared or combined with each other. A BDD of such a relation is linear
 * if their bits are interleaved, and exponential if not. Every other variable is a group by itself.
 */
export function dataPaths(variables: readonly Variable[], expressions: readonly Expression[]): Variable[][] {
  const leaders = variables.map(({ index }) => index);
  const leaderOf = (index: number): number => {
    while (leaders[index] !== index) {
      leaders[index] = leaders[leaders[index]];
      index = leaders[index];
    }
    return index;
  };
  const isWide = variables.map((variable) => !variable.values && bitCount(variable) >= TUNING.fewestDataBits);
  const sources = new Map<Expression, number>();
  for (const expression of isWide.includes(true) ? expressions : []) {
    foldUp(expression, sources, (node, operands) => {
      if (node.operator === 'variable') return isWide[node.variable.index] ? node.variable.index : -1;
      const flowing = operands.filter((source, position) => source >= 0 && isData(node, position));
      for (const source of flowing) leaders[leaderOf(source)] = leaderOf(flowing[0]);
      const isNarrow = node.type.kind === 'boolean' || (node.type.kind === 'word' && node.type.width === 1);
      return isNarrow ? -1 : (flowing[0] ?? -1);
    });
  }
  const groups = new Map<number, Variable[]>();
  for (const variable of variables) {
    if (!groups.get(leaderOf(variable.index))?.push(variable)) groups.set(leaderOf(variable.index), [variable]);
  }
  // Interleaved, k numbers can cost 2ᵏ where they are compared; apart, w bits cost 2ʷ.
  const isWorthIt = (group: readonly Variable[]): boolean =>
    group.length <= TUNING.fewNumbers || group.some((variable) => bitCount(variable) >= TUNING.manyBits);
  return [...groups.values()]
    .flatMap((group) => (isWorthIt(group) ? [group] : group.map((variable) => [variable])))
    .sort((a, b) => a[0].index - b[0].index);
}

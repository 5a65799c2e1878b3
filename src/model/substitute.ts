import { type Expression, MAY_FAULT, USES_NEXT } from './expression';
import { foldUp } from './recursion';

/** The same operation on other operands, of the same types. */
export function withOperands(node: Expression, operands: Expression[]): Expression {
  if (operands.every((operand, i) => operand === node.operands[i])) return node;
  const uses = operands.reduce((all, operand) => all | operand.uses, node.uses & (MAY_FAULT | USES_NEXT));
  if (node.operator !== 'assign') return { ...node, operands, uses };
  const target = operands[0].operator === 'next' ? operands[0].operands[0] : operands[0];
  return { ...node, operands, uses, variable: target.operator === 'variable' ? target.variable : node.variable };
}

/**
 * Rewrites expressions, putting `replacement(node)` for each node that has one; it must be of the node's type.
 * What the expressions share stays shared.
 */
export function substitution(
  replacement: (node: Expression) => Expression | undefined,
): (expression: Expression) => Expression {
  const known = new Map<Expression, Expression>();
  const combine = (node: Expression, operands: Expression[]): Expression =>
    replacement(node) ?? withOperands(node, operands);
  return (expression) => foldUp(expression, known, combine, (node) => (replacement(node) ? [] : node.operands));
}

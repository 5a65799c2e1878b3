import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Span } from '../../model/problem';
import { encloses } from '../../model/spans';
import type { Program, Statement } from './program';

/** A written branch of a case, in one instance. */
export interface Branch {
  readonly span: Span;
  readonly statement: Statement;
  /** Where it is taken: its condition holds, no earlier one does, and the branches round it are taken. */
  readonly condition: Expression;
  /** Its own condition, as written. */
  readonly guard: Expression;
  /** A last branch `TRUE : …`. */
  readonly isDefault: boolean;
  readonly outer?: Branch;
}

/** A case under `next(…)`, or within a condition, is left out. */
export function branchesOf(program: Program): Branch[] {
  return program.statements.flatMap((statement) => {
    const own = new Set(program.nodesOf(statement));
    const branches: Branch[] = [];
    const pending: [Expression, Branch?][] = [[statement.expression]];
    for (const [node, outer] of pending) {
      if (!own.delete(node) || node.operator === 'next') continue;
      if (node.operator !== 'case' || !node.branches || !encloses(statement.span, node.span)) {
        for (const operand of node.operands) pending.push([operand, outer]);
        continue;
      }
      let undecided = outer?.condition ?? build.constant(true, node.span);
      for (const [i, span] of node.branches.entries()) {
        const guard = node.operands[2 * i];
        const isDefault = i === node.branches.length - 1 && guard.operator === 'constant';
        const branch = {
          span,
          statement,
          guard,
          condition: build.logical('and', [undecided, guard], span),
          isDefault,
          outer,
        };
        branches.push(branch);
        pending.push([node.operands[2 * i + 1], branch]);
        undecided = build.logical('and', [undecided, build.not(guard, span)], span);
      }
    }
    return branches;
  });
}

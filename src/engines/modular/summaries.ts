import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import { foldUp } from '../../model/recursion';
import { substitution } from '../../model/substitute';
import type { Variable } from '../../model/variable';
import { type Cell, type Design, isWithin } from './design';

/** Rewrites an expression as one cell sees it. */
export type View = (expression: Expression) => Expression;

/**
 * A definition that a cell offers to those above it, such as `left.busy`, and that only its own subtree can change, is
 * one opaque variable to them. That keeps the obligations of a recursive cell the same at every depth.
 */
export class Summaries {
  private readonly opaque = new Map<Expression, { readonly owner: Cell; readonly reference: Expression }>();
  private readonly owners = new Map<Variable, Cell>();
  private readonly views = new Map<Cell, View>();

  constructor(design: Design) {
    const { summaries = [], variables } = design.model;
    // For each node, the first and the last cell in preorder that can change it.
    const known = new Map<Expression, readonly [number, number]>();
    const writers = (node: Expression, operands: (readonly [number, number])[]): readonly [number, number] => {
      const own =
        node.operator === 'variable' ? design.writersOf(node.variable).map(({ cell }) => [cell.first, cell.first]) : [];
      const isInput = node.operator === 'variable' && node.variable.role === 'input';
      return [...own, ...operands].reduce<[number, number]>(
        ([low, high], [first, last]) => [Math.min(low, first), Math.max(high, last)],
        isInput ? [-1, -1] : [Number.POSITIVE_INFINITY, -1],
      );
    };
    for (const [expression, path] of summaries) {
      const owner = design.cellAt(path);
      const [first, last] = foldUp(expression, known, writers);
      const { type, span, isSet, operands } = expression;
      if (operands.length === 0 || isSet || type.kind === 'symbolic' || first < owner.first || last > owner.last)
        continue;
      const index = variables.length + this.owners.size;
      const variable: Variable = { index, name: `a definition of ${path}`, role: 'state', type, instance: path, span };
      this.owners.set(variable, owner);
      this.opaque.set(expression, { owner, reference: build.reference(variable, span) });
    }
  }

  /** The cell whose definition an opaque variable stands for, or undefined for a variable of the model. */
  ownerOf(variable: Variable): Cell | undefined {
    return this.owners.get(variable);
  }

  /** With all definitions opaque but those of `cell` and the cells above it. */
  viewFrom(cell: Cell): View {
    if (this.opaque.size === 0) return asWritten;
    const view =
      this.views.get(cell) ??
      substitution((node) => {
        const summary = this.opaque.get(node);
        return summary && !isWithin(cell, summary.owner) ? summary.reference : undefined;
      });
    this.views.set(cell, view);
    return view;
  }
}

export const asWritten: View = (expression) => expression;

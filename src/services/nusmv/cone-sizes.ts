// NuSMV checks properties from the smallest cone of influence to the largest, and programs rely on that order.
import { sizeOf } from '../../bits/codes';
import type { Expression } from '../../model/expression';
import { conditionsOf } from '../../model/formula';
import { assigned, type Model, type Property, stepConstraints } from '../../model/model';
import { walk } from '../../model/recursion';
import type { Variable } from '../../model/variable';

function variablesIn(expressions: readonly Expression[]): Variable[] {
  return [...new Set([...walk(expressions)].flatMap((node) => (node.operator === 'variable' ? node.variable : [])))];
}

/** Its cones are not ours: a constraint belongs only to those of the variables that it mentions. */
export function coneSizesOf(model: Model): (property: Property) => number {
  const needs = new Map<Variable, Expression[]>();
  const add = (variable: Variable, expression: Expression): void => {
    if (!needs.get(variable)?.push(expression)) needs.set(variable, [expression]);
  };
  for (const constraint of [...model.initial, ...model.invariants, ...stepConstraints(model)]) {
    const { expression } = constraint;
    const target = assigned(constraint);
    if (target) add(target, expression);
    else
      for (const part of walk([expression], ({ operator, operands }) => (operator === 'and' ? operands : [])))
        if (part.operator !== 'and') for (const variable of variablesIn([part])) add(variable, part);
  }
  const written = new Set(model.interleaving?.actions.flatMap(({ writes }) => writes));
  const fairness = [...model.justice, ...model.compassion.flat()].map(({ expression }) => expression);
  return ({ formula }) => {
    const cone = new Set<Variable>();
    walk([...(formula ? conditionsOf(formula) : []), ...fairness], (node) => {
      if (node.operator !== 'variable' || cone.has(node.variable)) return node.operands;
      if (sizeOf(node.variable) === 1n) return [];
      cone.add(node.variable);
      if (model.interleaving && written.has(node.variable)) cone.add(model.interleaving.selector);
      return needs.get(node.variable) ?? [];
    });
    return cone.size;
  };
}

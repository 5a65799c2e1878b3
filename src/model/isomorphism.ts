import type { Expression } from './expression';
import { type Formula, temporalOperands } from './formula';
import { assigned, type Constraint, type Model } from './model';
import { foldUp } from './recursion';
import { formatDomain, type Variable } from './variable';

function detailOf(node: Expression): unknown {
  if (node.operator === 'constant') return `${typeof node.value} ${node.value}`;
  if (node.operator === 'convert') return node.dropped;
  return node.operator === 'select' ? node.first : '';
}

function describeType({ type }: Expression): string {
  return type.kind === 'symbolic' ? type.kind : formatDomain({ type });
}

/**
 * A text that two questions share only if they are the same up to the names of their variables, as the bit slices of a
 * data path are. Variables are numbered as they are met, from the formula outwards. `model` is the formula's cone.
 */
export function shapeOf(model: Model, formula: Formula): string | undefined {
  if (model.interleaving || model.temporalJustice?.length || model.compassion.length > 0) return undefined;
  const lines: string[] = [];
  const numbers = new Map<Variable, number>();
  const known = new Map<Expression, number>();
  const numberOf = (variable: Variable): number => {
    if (!numbers.has(variable)) numbers.set(variable, lines.push(`${variable.role} ${formatDomain(variable)}`));
    return numbers.get(variable) as number;
  };
  const write = (expression: Expression): number =>
    foldUp(expression, known, (node, operands) =>
      node.operator === 'variable'
        ? numberOf(node.variable)
        : lines.push(`${node.operator} ${describeType(node)} ${detailOf(node)} ${operands}`),
    );
  const writePart = ({ expression, operator, bounds, name }: Formula, operands: number[]): number =>
    lines.push(
      expression ? `condition ${write(expression)}` : `${operator} ${bounds?.from} ${bounds?.to} ${name} ${operands}`,
    );
  foldUp(formula, new Map(), writePart, temporalOperands);

  const sections = {
    initial: model.initial,
    invariant: model.invariants,
    step: model.transitions,
    fair: model.justice,
  };
  const assignments = new Map<Variable, [string, Constraint][]>();
  for (const [section, constraints] of Object.entries(sections)) {
    for (const constraint of constraints) {
      const variable = assigned(constraint);
      if (variable) assignments.set(variable, [...(assignments.get(variable) ?? []), [section, constraint]]);
      else lines.push(`${section} ${write(constraint.expression)}`);
    }
  }
  for (const variable of numbers.keys()) {
    for (const [section, { expression }] of assignments.get(variable) ?? [])
      lines.push(`${section} ${write(expression)}`);
  }
  return numbers.size === model.variables.length ? lines.join('\n') : undefined;
}

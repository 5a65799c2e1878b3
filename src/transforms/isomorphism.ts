import type { Formula } from '../model/formula';
import { assigned, type Constraint, type Model } from '../model/model';
import { Transcriber } from '../model/transcriber';
import { formatDomain, type Variable } from '../model/variable';

/**
 * A text that two questions share only if they are the same up to the names of their variables, as the bit slices of a
 * data path are. Variables are numbered as they are met, from the formula outwards. `model` is the formula's cone.
 * The text does not cover actions, compassion or CTL fairness, so a model with any of those has none.
 */
export function shapeOf(model: Model, formula: Formula): string | undefined {
  if (model.interleaving || model.temporalJustice?.length || model.compassion.length > 0) return undefined;
  const lines: string[] = [];
  const numbers = new Map<Variable, number>();
  const numberOf = (variable: Variable): number => {
    if (!numbers.has(variable)) numbers.set(variable, lines.push(`${variable.role} ${formatDomain(variable)}`));
    return numbers.get(variable) as number;
  };
  const transcriber = new Transcriber((line) => lines.push(line), numberOf);
  transcriber.formula(formula);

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
      else lines.push(`${section} ${transcriber.expression(constraint.expression)}`);
    }
  }
  for (const variable of numbers.keys()) {
    for (const [section, { expression }] of assignments.get(variable) ?? [])
      lines.push(`${section} ${transcriber.expression(expression)}`);
  }
  return numbers.size === model.variables.length ? lines.join('\n') : undefined;
}

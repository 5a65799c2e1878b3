import { nameOf } from '../../engines/modular/cell-order';
import { addTo, type Cell, type Design, isWithin } from '../../engines/modular/design';
import type { Variable } from '../../model/variable';
import { declaredVariables, summarize } from '../check';
import type { SourceMap } from '../load';
import type { InvariantSummary, ModuleNode, SharedVariable } from './report';

export function invariantsOf(design: Design, sources: SourceMap): InvariantSummary[] {
  return design.model.properties.flatMap(({ kind, instance, name, text, span }, index) =>
    kind === 'invar'
      ? { index, cell: nameOf(design.cellAt(instance)), ...(name && { name }), text, ...sources.locate(span) }
      : [],
  );
}

/** For each cell, the variables from outside that its subtree uses. */
function sharedVariables(design: Design): Map<Cell, Map<Variable, SharedVariable['access']>> {
  const shared = new Map(design.cells.map((cell) => [cell, new Map<Variable, SharedVariable['access']>()]));
  const note = (user: Cell, variable: Variable, access: SharedVariable['access']): void => {
    const owner = design.cellAt(variable.instance);
    for (let cell = user; !isWithin(owner, cell); cell = cell.parent as Cell) shared.get(cell)?.set(variable, access);
  };
  const { transitions, model } = design;
  const steps = [
    ...model.transitions.map((constraint) => ({ cell: design.cellAt(constraint.instance), constraint })),
    ...transitions
      .flatMap(({ action }) => action?.constraints ?? [])
      .map((constraint) => ({ cell: design.cellAt(constraint.instance), constraint })),
  ];
  for (const { cell, constraint } of steps)
    for (const variable of design.support(constraint.expression))
      if (variable !== model.interleaving?.selector) note(cell, variable, 'reads');
  for (const { cell, constraint } of steps)
    if (constraint.expression.operator === 'assign') note(cell, constraint.expression.variable, 'writes');
  for (const { cell, action } of transitions)
    for (const variable of action?.writes ?? []) note(cell, variable, 'writes');
  return shared;
}

export function modulesOf(design: Design, sources: SourceMap): ModuleNode[] {
  const shared = sharedVariables(design);
  const variables = new Map<Cell, Variable[]>();
  for (const variable of declaredVariables(design.model)) addTo(variables, design.cellAt(variable.instance), variable);
  const invariants = new Map<Cell, number[]>();
  for (const [index, { kind, instance }] of design.model.properties.entries())
    if (kind === 'invar') addTo(invariants, design.cellAt(instance), index);
  return design.cells.map((cell) => ({
    name: nameOf(cell),
    module: cell.instance.module,
    ...(cell.parent && { parent: cell.parent.first }),
    variables: (variables.get(cell) ?? []).map(summarize),
    shared: [...(shared.get(cell) ?? [])]
      .sort(([a], [b]) => a.index - b.index)
      .map(([{ name, instance }, access]) => ({ name, owner: nameOf(design.cellAt(instance)), access })),
    transitions: cell.transitions.map(({ name }) => name),
    invariants: invariants.get(cell) ?? [],
    ...sources.locate(cell.instance.span),
  }));
}

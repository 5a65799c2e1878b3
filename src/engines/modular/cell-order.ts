import type { Variable } from '../../model/variable';
import { addTo, type Cell, type Design, type Transition } from './design';

/** What the quotient technique divides out in one step. */
export interface Divisor {
  readonly cell: Cell;
  readonly transitions: readonly Transition[];
}

/** As users name it. */
export function nameOf({ instance }: Cell): string {
  return instance.path || 'main';
}

/** One for each cell that moves. A leaf with no variables of its own counts as its parent, unless that is the root. */
export function divisorsOf(design: Design): Divisor[] {
  const hasVariables = new Set(design.model.variables.map(({ instance }) => design.cellAt(instance)));
  const groups = new Map<Cell, Transition[]>();
  for (const cell of design.cells) {
    const joinsParent =
      design.model.stuck && cell.children.length === 0 && !hasVariables.has(cell) && cell.parent?.parent;
    for (const transition of cell.transitions) addTo(groups, joinsParent ? (cell.parent as Cell) : cell, transition);
  }
  return [...groups].map(([cell, transitions]) => ({ cell, transitions }));
}

/**
 * The `stated` cells first. Then those that write the property's variables, those that write what these read, and so
 * on: from output to input in a queue, and from the leaves up in a tree.
 */
export function orderDivisors(
  design: Design,
  variables: readonly Variable[],
  stated: readonly string[] = [],
): Divisor[] {
  const divisors = divisorsOf(design);
  const byName = new Map(divisors.map((divisor) => [nameOf(divisor.cell), divisor]));
  const byTransition = new Map(
    divisors.flatMap((divisor) => divisor.transitions.map((each) => [each, divisor] as const)),
  );
  const nearestFirst = new Set<Divisor>();
  const wanted = new Set(variables);
  for (const variable of wanted) {
    for (const writer of design.writersOf(variable)) {
      const divisor = byTransition.get(writer) as Divisor;
      if (nearestFirst.has(divisor)) continue;
      nearestFirst.add(divisor);
      for (const read of divisor.transitions.flatMap((transition) => design.reads(transition))) wanted.add(read);
    }
  }
  return [...new Set([...stated.flatMap((name) => byName.get(name) ?? []), ...nearestFirst, ...divisors])];
}

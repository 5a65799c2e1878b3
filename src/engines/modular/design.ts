import type { Expression } from '../../model/expression';
import type { Action, Constraint, Instance, Model } from '../../model/model';
import { walk } from '../../model/recursion';
import type { Variable } from '../../model/variable';

/** One instance, in the tree of all. */
export interface Cell {
  readonly instance: Instance;
  readonly parent?: Cell;
  readonly children: Cell[];
  readonly transitions: Transition[];
  /** Its place in preorder, and that of its last descendant. */
  readonly first: number;
  last: number;
}

/** An action, or the one step of a clocked model. */
export interface Transition {
  readonly name: string;
  readonly cell: Cell;
  readonly action?: Action;
  readonly constraints: readonly Constraint[];
  /** All that it may change. */
  readonly writes: ReadonlySet<Variable>;
}

export function isWithin(cell: Cell, ancestor: Cell): boolean {
  return ancestor.first <= cell.first && cell.first <= ancestor.last;
}

/** The cells on the way from one to the other, with both. */
export function cellsBetween(from: Cell, to: Cell): Cell[] {
  const cells: Cell[] = [];
  let top = from;
  for (; !isWithin(to, top); top = top.parent as Cell) cells.push(top);
  for (let cell = to; cell !== top; cell = cell.parent as Cell) cells.push(cell);
  return [...cells, top];
}

export function addTo<Key, Item>(index: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!index.get(key)?.push(item)) index.set(key, [item]);
}

/** A model as a tree of cells, each with its transitions. */
export class Design {
  /** In preorder. */
  readonly cells: Cell[] = [];
  readonly transitions: Transition[] = [];
  private readonly byPath = new Map<string, Cell>();
  private readonly writers = new Map<Variable, Transition[]>();
  private readonly supports = new WeakMap<Expression, readonly Variable[]>();

  constructor(readonly model: Model) {
    const children = new Map<Instance | undefined, Instance[]>();
    for (const instance of model.instances) addTo(children, instance.parent, instance);
    const pending = [model.instances[0]];
    for (let instance = pending.pop(); instance; instance = pending.pop()) {
      const parent = instance.parent && this.cellAt(instance.parent.path);
      const first = this.cells.length;
      const cell: Cell = { instance, parent, children: [], transitions: [], first, last: first };
      this.cells.push(cell);
      this.byPath.set(instance.path, cell);
      parent?.children.push(cell);
      for (const child of children.get(instance)?.toReversed() ?? []) pending.push(child);
    }
    for (const cell of this.cells.toReversed()) cell.last = cell.children.at(-1)?.last ?? cell.first;

    const actions = model.interleaving?.actions;
    const written = new Set(actions?.flatMap(({ writes }) => writes));
    const free = model.variables.filter((variable) => variable.role === 'state' && !written.has(variable));
    for (const action of actions?.filter(({ stutters }) => !stutters) ?? [undefined]) {
      const transition: Transition = {
        name: action?.name ?? 'the clock',
        // An SMV process is named by its instance's path.
        cell: this.cellAt(action?.instance ?? action?.name ?? ''),
        action,
        constraints: [...(action?.constraints ?? []), ...model.transitions],
        writes: new Set([...(action?.writes ?? []), ...free]),
      };
      this.transitions.push(transition);
      transition.cell.transitions.push(transition);
      for (const variable of transition.writes) addTo(this.writers, variable, transition);
    }
  }

  /** The root, if there is no such instance. */
  cellAt(path: string): Cell {
    return this.byPath.get(path) ?? this.cells[0];
  }

  writersOf(variable: Variable): readonly Transition[] {
    return this.writers.get(variable) ?? [];
  }

  /** The variables of an expression, in the order in which they first occur. */
  support(expression: Expression): readonly Variable[] {
    let variables = this.supports.get(expression);
    if (!variables) {
      variables = [
        ...new Set([...walk([expression])].flatMap((node) => (node.operator === 'variable' ? node.variable : []))),
      ];
      this.supports.set(expression, variables);
    }
    return variables;
  }

  reads({ constraints }: Transition): Variable[] {
    return constraints.flatMap(({ expression }) => this.support(expression));
  }
}

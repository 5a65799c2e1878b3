import type { Expression } from '../../model/expression';
import type { Variable } from '../../model/variable';
import { addTo, type Cell, type Design } from './design';
import type { View } from './summaries';

/** One conjunct of an invariant, or of what is given. */
export interface Fact {
  readonly expression: Expression;
  readonly cell: Cell;
  /** The index of its property. */
  readonly property: number;
}

/** The operands of nested conjunctions, from left to right. A summary stays whole. */
export function conjunctsOf(expression: Expression, { model }: Design): Expression[] {
  const parts = new Set<Expression>();
  const seen = new Set<Expression>();
  const pending = [expression];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.operator !== 'and' || model.summaries?.has(part)) parts.add(part);
    else if (!seen.has(part)) for (const operand of part.operands.toReversed()) pending.push(operand);
    seen.add(part);
  }
  return [...parts];
}

/** Finds the items that mention a variable, as one view shows them. */
export class Mentions<Item extends { readonly expression: Expression }> {
  private readonly byVariable = new Map<Variable, Item[]>();

  constructor(
    readonly items: readonly Item[],
    readonly supportOf: (item: Item) => readonly Variable[],
  ) {
    for (const item of items) for (const variable of supportOf(item)) addTo(this.byVariable, variable, item);
  }

  of(variable: Variable): readonly Item[] {
    return this.byVariable.get(variable) ?? [];
  }
}

export function mentionsIn<Item extends { readonly expression: Expression }>(
  items: readonly Item[],
  design: Design,
  view: View,
): Mentions<Item> {
  return new Mentions(items, ({ expression }) => design.support(view(expression)));
}

/** The usable items of the pools that are at most `hops` shared variables away from `variables`. */
export function near<Item extends { readonly expression: Expression }>(
  pools: readonly Mentions<Item>[],
  variables: readonly Variable[],
  hops: number,
  isUsable: (item: Item) => boolean = () => true,
): Item[] {
  const found = new Set<Item>();
  const seen = new Set(variables);
  let frontier = [...seen];
  for (let hop = 0; hop < hops && frontier.length > 0; hop++) {
    const next: Variable[] = [];
    for (const pool of pools) {
      for (const item of frontier.flatMap((variable) => pool.of(variable))) {
        if (found.has(item) || !isUsable(item)) continue;
        found.add(item);
        for (const variable of pool.supportOf(item)) if (!seen.has(variable) && seen.add(variable)) next.push(variable);
      }
    }
    frontier = next;
  }
  return [...found];
}

// Orders in which to conjoin the parts of a relation.
import { TUNING } from '../tuning';
import type { Part } from './schedule';

/**
 * Orders parts so that few variables are alive at once: next comes the part that retires most of the `quantified`
 * variables, less those that it brings in. The product starts with the `present` variables.
 */
export function greedyOrder(
  parts: readonly Part[],
  quantified: ReadonlySet<number>,
  present: ReadonlySet<number>,
): Part[] {
  if (parts.length > TUNING.mostPartsToOrder) return [...parts];
  const users = new Map<number, number[]>();
  for (const [i, part] of parts.entries()) {
    for (const variable of part.support) if (!users.get(variable)?.push(i)) users.set(variable, [i]);
  }
  const left = new Map([...users].map(([variable, using]) => [variable, using.length]));
  const alive = new Set(present);
  const scores = new Float64Array(parts.length);
  // A variable with k users left is worth 1/k² to each, which leads the way to variables that are nearly retired.
  const worth = (variable: number, count: number): number =>
    (quantified.has(variable) && count <= TUNING.mostUsersThatCount ? 1 / (count * count) : 0) -
    (alive.has(variable) ? 0 : 1);
  for (const [variable, using] of users) {
    const each = worth(variable, using.length);
    if (each !== 0) for (const i of using) scores[i] += each;
  }

  const ordered: Part[] = [];
  while (ordered.length < parts.length) {
    let best = 0;
    for (let i = 1; i < parts.length; i++) if (scores[i] > scores[best] + 1e-9) best = i;
    scores[best] = Number.NEGATIVE_INFINITY;
    ordered.push(parts[best]);
    for (const variable of parts[best].support) {
      const count = left.get(variable) as number;
      left.set(variable, count - 1);
      if (count > TUNING.mostUsersThatCount + 1 && alive.has(variable)) continue;
      const before = worth(variable, count);
      alive.add(variable);
      const change = count > 1 ? worth(variable, count - 1) - before : 0;
      if (change !== 0) for (const i of users.get(variable) as number[]) scores[i] += change;
    }
  }
  return ordered;
}

/**
 * Časar's heuristic on the dependency matrix: take a variable that fewest remaining parts depend on, make those parts
 * the next block, and strike them out.
 */
export function casarBlocks(parts: readonly Part[], quantified: ReadonlySet<number>): Part[][] {
  const rows = new Map<number, Set<Part>>();
  for (const part of parts) {
    for (const variable of part.support)
      if (quantified.has(variable)) rows.set(variable, (rows.get(variable) ?? new Set<Part>()).add(part));
  }
  const left = new Set(parts);
  const blocks: Part[][] = [];
  while (rows.size > 0) {
    const block = [...[...rows.values()].reduce((fewest, row) => (row.size < fewest.size ? row : fewest))];
    blocks.push(block);
    for (const part of block) {
      left.delete(part);
      for (const variable of part.support)
        if (rows.get(variable)?.delete(part) && rows.get(variable)?.size === 0) rows.delete(variable);
    }
  }
  return [...blocks, ...[...left].map((part) => [part])];
}

/** A joined part goes by the name of its first constraint, with a number if an earlier one does too. */
export function partNames(parts: readonly Part[]): string[] {
  const uses = new Map<string, number>();
  return parts.map(({ names: [name] }) => {
    uses.set(name, (uses.get(name) ?? 0) + 1);
    return uses.get(name) === 1 ? name : `${name} #${uses.get(name)}`;
  });
}

import type { Slices } from '../../engines/engine';

/**
 * A subset that conflicts, and from which no member can be left out. All of `items` together must conflict, and so must
 * any superset of a conflict. Each member is found by a binary search for the shortest prefix that is needed.
 */
export function* minimalConflict<Item>(
  items: readonly Item[],
  conflicts: (subset: Item[]) => Slices<boolean>,
): Slices<Item[]> {
  const needed: Item[] = [];
  for (let end = items.length; end > 0 && !(yield* conflicts(needed)); ) {
    let [low, high] = [1, end];
    while (low < high) {
      // Where nearly all are needed, the search ends at once.
      const middle = high === end ? high - 1 : (low + high) >> 1;
      if (yield* conflicts([...needed, ...items.slice(0, middle)])) high = middle;
      else low = middle + 1;
    }
    end = low - 1;
    needed.unshift(items[end]);
  }
  return needed;
}

import { useState } from 'react';

/** An order that is being tried in place of `names`. It lapses when `scope` changes, and null is none. */
export function useTrial(
  scope: string,
  names: readonly string[],
): [trial: readonly string[] | null, tryOrder: (names: readonly string[] | null) => void] {
  const [tried, setTried] = useState<{ readonly scope: string; readonly order: readonly string[] | null }>();
  const order = tried?.scope === scope ? tried.order : null;
  const known = new Set(names);
  const isOther =
    order?.length === names.length &&
    order.every((name) => known.has(name)) &&
    order.some((name, place) => name !== names[place]);
  return [isOther ? order : null, (next) => setTried({ scope, order: next })];
}

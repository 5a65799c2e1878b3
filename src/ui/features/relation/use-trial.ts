import { relationField } from './field';

/** An order that is being tried in place of `names`. Null is none. */
export function useTrial(
  setting: 'partOrder' | 'order',
  names: readonly string[],
): [trial: readonly string[] | null, tryOrder: (names: readonly string[] | null) => void] {
  const order = relationField.use()[setting];
  const tried = new Set(order);
  const isOther =
    order?.length === names.length &&
    names.every((name) => tried.has(name)) &&
    order.some((name, place) => name !== names[place]);
  return [isOther ? order : null, (next) => relationField.set({ [setting]: next ?? undefined })];
}

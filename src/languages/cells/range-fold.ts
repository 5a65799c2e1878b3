import { descend, type Recursion } from '../../model/recursion';

/**
 * Joins the items of ranges of indices. One range is one n-ary join. Ranges that share an end, as `0..i-1` does for
 * every `i`, are links of one chain, so that n of them cost n joins and not n².
 */
export class RangeFold<T> {
  private readonly items = new Map<number, T>();
  private readonly joined = new Map<string, T>();
  private readonly firsts = new Set<number>();
  private readonly lasts = new Set<number>();

  constructor(
    private readonly make: (index: number) => Recursion<T>,
    private readonly join: (parts: readonly T[], first: number, last: number) => T,
  ) {}

  *over(first: number, last: number): Recursion<T> {
    let result = this.joined.get(`${first} ${last}`);
    if (result) return result;
    if (first < last && this.firsts.has(first)) result = yield* this.chain(first, last, 1);
    else if (first < last && this.lasts.has(last)) result = yield* this.chain(last, first, -1);
    else {
      const parts: T[] = [];
      for (let index = first; index <= last; index++) parts.push(yield* this.item(index));
      result = this.join(parts, first, last);
    }
    this.joined.set(`${first} ${last}`, result);
    this.firsts.add(first);
    this.lasts.add(last);
    return result;
  }

  private *chain(fixed: number, end: number, step: 1 | -1): Recursion<T> {
    const key = (index: number): string => (step > 0 ? `${fixed} ${index}` : `${index} ${fixed}`);
    let index = end;
    while (index !== fixed && !this.joined.has(key(index))) index -= step;
    let result = this.joined.get(key(index)) ?? (yield* this.item(fixed));
    while (index !== end) {
      index += step;
      const item = yield* this.item(index);
      result = step > 0 ? this.join([result, item], fixed, index) : this.join([item, result], index, fixed);
      this.joined.set(key(index), result);
    }
    return result;
  }

  private *item(index: number): Recursion<T> {
    const item = this.items.get(index) ?? (yield* descend(this.make(index)));
    this.items.set(index, item);
    return item;
  }
}

/** A cache that forgets the entry used longest ago. */
export class RecentlyUsed<T> {
  private readonly entries = new Map<string, T>();

  constructor(
    private readonly capacity: number,
    private readonly dispose: (value: T) => void = () => {},
  ) {}

  get(key: string, make: () => T): T {
    const value = this.entries.get(key) ?? make();
    this.entries.delete(key);
    this.entries.set(key, value);
    for (const [oldest, forgotten] of this.entries) {
      if (this.entries.size <= this.capacity) break;
      this.entries.delete(oldest);
      this.dispose(forgotten);
    }
    return value;
  }

  values(): T[] {
    return [...this.entries.values()];
  }
}

import { TUNING } from '../tuning';
import type { Part } from './schedule';

/**
 * Finds the parts that a pre-image needs. A part that only defines next values can always be satisfied, so it matters
 * only if the set, or a part that matters, reads one of them.
 */
export class Dependencies {
  private readonly definers = new Map<number, Part[]>();
  private readonly nextReads = new Map<Part, number[]>();
  private readonly constraining: Part[];
  private readonly answers = new Map<string, Part[] | undefined>();

  constructor(
    readonly parts: readonly Part[],
    private readonly nextBits: ReadonlySet<number>,
  ) {
    this.constraining = parts.filter(({ defines }) => !defines);
    for (const part of parts) {
      this.nextReads.set(
        part,
        part.support.filter((bit) => nextBits.has(bit)),
      );
      for (const bit of part.defines ?? []) if (!this.definers.get(bit)?.push(part)) this.definers.set(bit, [part]);
    }
  }

  /** Undefined if more than `limit` are needed. A fixpoint asks about the same support again and again. */
  neededFor(support: readonly number[], limit: number): Part[] | undefined {
    const key = support.join();
    if (this.answers.size > TUNING.mostRememberedSupports) this.answers.clear();
    if (!this.answers.has(key)) this.answers.set(key, this.search(support, limit));
    return this.answers.get(key);
  }

  private search(support: readonly number[], limit: number): Part[] | undefined {
    const needed = new Set(this.constraining);
    const bits = new Set(
      [...support, ...this.constraining.flatMap((part) => this.nextReads.get(part) as number[])].filter((bit) =>
        this.nextBits.has(bit),
      ),
    );
    for (const bit of bits) {
      for (const part of this.definers.get(bit) ?? []) {
        if (needed.has(part)) continue;
        if (needed.add(part).size > limit) return undefined;
        for (const read of this.nextReads.get(part) as number[]) bits.add(read);
      }
    }
    return needed.size > limit ? undefined : this.parts.filter((part) => needed.has(part));
  }
}

export interface Point {
  readonly iteration: number;
  readonly value: number;
}

interface Bucket {
  lowest: Point;
  highest: Point;
}

function merge(left?: Bucket, right?: Bucket): Bucket | undefined {
  if (!left || !right) return left ?? right;
  return {
    lowest: right.lowest.value < left.lowest.value ? right.lowest : left.lowest,
    highest: right.highest.value > left.highest.value ? right.highest : left.highest,
  };
}

/**
 * One value an iteration, in bounded space. Each bucket of iterations keeps its lowest and highest point, and buckets
 * double in width when they run out, so peaks survive any amount of thinning.
 */
export class Curve {
  readonly #capacity: number;
  #buckets: (Bucket | undefined)[] = [];
  #width = 1;
  #ends: Point[] = [];

  /** `capacity` is the most buckets kept, and is even. */
  constructor(capacity = 256) {
    this.#capacity = capacity;
  }

  /** NaN stands for an iteration that was not measured. The first of all and the last of `values` must have been. */
  append(first: number, values: ArrayLike<number>): void {
    if (values.length === 0) return;
    for (let offset = 0; offset < values.length; offset++) this.#add(first + offset, values[offset]);
    const last = values.length - 1;
    this.#ends = [
      this.#ends[0] ?? { iteration: first, value: values[0] },
      { iteration: first + last, value: values[last] },
    ];
  }

  /** In order, with the first and the last iteration. */
  points(): Point[] {
    return [...this.#ends, ...this.#buckets.flatMap((bucket) => (bucket ? [bucket.lowest, bucket.highest] : []))]
      .sort((left, right) => left.iteration - right.iteration)
      .filter((point, index, all) => point.iteration !== all[index - 1]?.iteration);
  }

  #add(iteration: number, value: number): void {
    if (Number.isNaN(value)) return;
    while (iteration >= this.#width * this.#capacity) this.#halve();
    const index = Math.floor(iteration / this.#width);
    const bucket = this.#buckets[index];
    if (!bucket) this.#buckets[index] = { lowest: { iteration, value }, highest: { iteration, value } };
    else if (value < bucket.lowest.value) bucket.lowest = { iteration, value };
    else if (value > bucket.highest.value) bucket.highest = { iteration, value };
  }

  #halve(): void {
    const narrow = this.#buckets;
    this.#buckets = Array.from({ length: Math.ceil(narrow.length / 2) }, (_, index) =>
      merge(narrow[2 * index], narrow[2 * index + 1]),
    );
    this.#width *= 2;
  }
}

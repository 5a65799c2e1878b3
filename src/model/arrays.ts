/** A copy with zeros behind it. */
export function enlarged(numbers: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const copy = new Int32Array(length);
  copy.set(numbers);
  return copy;
}

/** A list of 32-bit integers that grows, outside the collected heap. */
export class IntegerList {
  items = new Int32Array(64);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = enlarged(this.items, 2 * this.length);
    this.items[this.length++] = item;
  }
}

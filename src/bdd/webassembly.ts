import type { Bdd } from './handle';
import code from './kernel/index.ts?assemblyscript';

/** The exports of `kernel/index.ts`, which says what each does. */
export interface Kernel {
  make(level: number, low: Bdd, high: Bdd): Bdd;
  and(f: Bdd, g: Bdd): Bdd;
  intersects(f: Bdd, g: Bdd): 0 | 1;
  ite(f: Bdd, g: Bdd, h: Bdd): Bdd;
  andExists(f: Bdd, g: Bdd, cube: Bdd): Bdd;
  primedAndExists(f: Bdd, g: Bdd, cube: Bdd): Bdd;
  constrain(f: Bdd, care: Bdd): Bdd;
  restrict(f: Bdd, care: Bdd): Bdd;
  substitute(f: Bdd, number: number): Bdd;

  startVisits(): void;
  visit(f: Bdd, limit: number): number;
  listLevels(f: Bdd): number;
  postOrder(f: Bdd): number;
  textbookSize(f: Bdd, count: number, room: number): number;
  density(f: Bdd, count: number, room: number): number;

  listLowResults(levels: number): number;
  sweep(): void;
  rehash(): void;
  nodeEnd(): number;
  startSwaps(variables: number): void;
  reference(f: Bdd): void;
  nodeCount(variable: number): number;
  swap(upper: number, lower: number): number;
  setLevel(variable: number, level: number): void;
  finishSwaps(): void;

  placeLevels(outerStack: number, iteStack: number, andStack: number, records: number): void;
  placeNodes(nodes: number, positions: number, marks: number, listed: number, capacity: number): void;
  placeTables(buckets: number, bucketCount: number, cache: number, slots: number): void;
  forgetMarks(): void;
}

/** The imports of `kernel/host.ts`. */
export interface Host {
  poll(): void;
  grow(): void;
  replacementAt(level: number): Bdd;
}

export interface Pages {
  readonly buffer: ArrayBuffer;
  grow(pages: number): void;
}

/** This is compiled without the DOM's types, where these are declared. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernel & { memory: Pages } };
};

let compiled: object | undefined;

/** A kernel with a memory of its own. */
export function instantiate(host: Host): Kernel & { memory: Pages } {
  if (typeof WebAssembly === 'undefined') throw new Error('The checker needs WebAssembly, which is turned off here.');
  compiled ??= new WebAssembly.Module(code);
  return new WebAssembly.Instance(compiled, { host }).exports;
}

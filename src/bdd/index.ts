export { isCountedInDoubles, type Measure } from './count';
export { ANY, type Assignment } from './cubes';
export { type Bdd, FALSE, not, TRUE } from './handle';
export type { HeapOptions } from './heap';
export { BddManager } from './manager';
export { MemoryLimitError } from './memory';
export { Roots, withRoots } from './roots';

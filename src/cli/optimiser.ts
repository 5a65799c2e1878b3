import { setFlagsFromString } from 'node:v8';

/**
 * Most of a check's code runs only briefly, and V8 spends more on optimising it than it gains, on the core that a second
 * worker needs. So it waits longer and inlines less. Bytecode is accepted only under the flags that it was made with.
 */
export function restrainOptimiser(): void {
  // Node 20's. Later ones have other tiers, and complain of flags that they do not know.
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--interrupt-budget=400000 --max-inlined-bytecode-size-cumulative=100');
}

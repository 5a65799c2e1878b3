const FLAGS = [
  // Most of a check's code runs only briefly, and V8 spends more on optimising it than it gains, on the core that a
  // second worker needs. So it waits longer and inlines less.
  '--interrupt-budget=400000',
  '--max-inlined-bytecode-size-cumulative=100',
  // The young generation stays small: the first touch of each new page costs more than the collections that it saves.
  '--semi-space-growth-factor=1',
];

/**
 * They are for Node 20. Later ones have other tiers, and complain of flags that they do not know. Bytecode is accepted only
 * under the flags that it was made with.
 */
export const V8_FLAGS = process.versions.v8.startsWith('11.3.') ? FLAGS.join(' ') : '';

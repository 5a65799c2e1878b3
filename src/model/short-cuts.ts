/** Every short cut that a check takes by itself. Each states its precondition where it is defined. */
export const SHORT_CUTS = [
  // Transformations
  'cone of influence',
  'functional variable',
  'equivalent latch',
  'count without redundant variables',
  'isomorphic question',
  'LTL without a tableau',
  'LTL as CTL',
  'guarded commands',
  'selecting input',
  'assigned initial state',
  'total relation',
  // The BDD engine
  'assignment by bits',
  'idle branch',
  'invariant constraint',
  'narrow pre-image',
  'care set',
  'simplified frontier',
  'saturation',
  'backward saturation',
  'squaring',
  'AG as reachability',
  'safety without fair states',
  'true in every fair state',
  'product within the reachable states',
  'meeting halfway',
  'shared subformula',
  'fair states over-approximated',
] as const;

export type ShortCut = (typeof SHORT_CUTS)[number];

let taken: Set<ShortCut> | undefined;

/** Call it where the short cut is taken, so that a test can tell that it has tested one. */
export function noteShortCut(name: ShortCut): void {
  taken?.add(name);
}

export function withShortCutsNoted<T>(work: () => T): [result: T, taken: ReadonlySet<ShortCut>] {
  taken = new Set();
  try {
    return [work(), taken];
  } finally {
    taken = undefined;
  }
}

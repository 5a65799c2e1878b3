// The modular engines' tuning constants. Effort is counted in the kernel's steps.
// None makes an answer wrong. They were chosen on the FIFO, the modulo counter and the tree arbiter of the gallery.

export const TUNING = {
  /** A step of the quotient that takes more pre-images for each branch so far goes on by saturation. */
  preimagesForABranch: 6,
  /** How far the last attempt looks into other cells' invariants. Further proves more, with larger implications. */
  hopsElsewhere: 2,
  /** Each implication has variables of its own. A manager with this many is replaced, which costs its set-up. */
  mostBddVariables: 2000,
  /** What a search for a shortest counterexample may take before a longer one is read from the quotient… */
  effortForShortest: 2_000_000,
  /** …beside this multiple of what the quotient itself took. */
  multipleForShortest: 4,
};

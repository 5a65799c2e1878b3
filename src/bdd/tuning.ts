// The kernel's tuning constants. A step is one subproblem solved.
// None changes an answer. They were chosen on the sixteen tuning models that docs/measurements.md lists.

export const TUNING = {
  // Memory
  /** Nodes at the start. More slows a small model's start, and fewer makes it grow the table more often. */
  firstCapacity: 1 << 12,
  /** Variables that there is room for at the start. Each doubling moves the nodes. */
  firstLevels: 256,
  /** The cache keeps up with the table to this size, which fits in the processor's own. Past it, a lookup is slower. */
  smallCacheSlots: 1 << 16,
  /** The cache grows to this size with the work done, even if few nodes are alive: fewer misses, for more memory. */
  busyCacheSlots: 1 << 18,
  /** Below this the table grows, which costs memory, rather than be collected often, which costs time. */
  roomyCapacity: 1 << 17,

  // Effort
  /** What starting an operation counts as, in steps. Without it, a million tiny iterations would look free. */
  effortOfACall: 4,
  /** Fewer notices a limit sooner, and reads the clock more often. */
  callsBetweenPolls: 1024,

  // When to sift
  /** After this many steps, in one operation or without a collection, sifting is considered. That costs a collection. */
  longWork: 2_500_000,
  /** Smaller diagrams are not sifted: a bad order costs them less than sifting would. */
  firstSiftingSize: 20_000,
  /** A shorter run is over before sifting could pay, and a longer wait spends more work under a bad order. */
  stepsBeforeSifting: 2_500_000,
  /** One operation that makes this many nodes starts sifting at once, since waiting only makes it dearer. */
  explosionSize: 100_000,
  /** About what a whole sifting costs for each live node. Small diagrams are sifted once the work has cost as much. */
  wholeSiftingEffort: 400,
  /** Nodes of an abandoned operation's result that take part. More suit the order to it, and slow the sifting. */
  partialResultNodes: 50_000,

  // How long to sift
  /** The least effort for each live node. With less, not even the largest blocks would get their turn. */
  leastSiftingEffort: 20,
  /** Units of sifting that a saved step is worth. More sifts longer for the same gain. */
  worthOfAStep: 4,
  /** The reordering budget for each live node when diagrams explode, however little work has been done. */
  explosionBudget: 800,
  /** The share of the budget after which the gain is judged. Less gives up sooner, on good orders too. */
  stretchShare: 0.125,
  /** The end of a sifting that keeps paying, so that the check gets its turn. */
  mostStretches: 40,
  /** How many bad stretches a good one pays for. Gains come in bursts. */
  mostCredit: 2,
  /** A block turns back once the diagram is this much larger than the best seen. More finds better places, slowly. */
  mostGrowth: 1.04,
};

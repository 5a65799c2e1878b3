// The portfolio's tuning constants. Effort is counted in the engines' own steps.
// None changes an answer. They were chosen on the sixteen tuning models that docs/measurements.md lists.

export const TUNING = {
  // Cones of influence
  /** On a smaller model, a cone saves less than its own relation and search cost. */
  fewestBitsToCut: 32,
  /** A question whose cone is at most this share of the model gets it alone, and shares no search. */
  largestOwnCone: 0.5,
  /** The others share a cone if it is at most this share. A larger one saves nothing. */
  largestSharedCone: 0.95,
  /** The same where the states are counted too, so that the cone costs a second search. */
  largestConeBesideACount: 0.8,
  /** After this many large cones in a row, the rest are not sought. Each costs a walk through the model. */
  mostLargeCones: 12,

  // SAT beside BDDs
  /** BDDs do a smaller model quickly, or else it is deep, which suits SAT no better. */
  fewestBitsForSat: 32,
  /** On a larger model, or a large circuit, SAT goes first, since building the relation cannot be cut short. */
  fewestBitsForSatFirst: 200,
  /** Its turn as a multiple of the BDDs'. */
  satShare: 0.2,
  satShareOfACircuit: 2,
  /** On a large circuit, the BDDs' first turn may last far longer than its effort says. */
  satShareOfALargeCircuit: 12,
  fewestBitsOfALargeCircuit: 64,
  /** What its solvers may take, as a part of the memory limit. */
  satMemoryShare: 0.25,

  // Turns between groups of questions
  /** Less gets an easy verdict past a hard one sooner, and cuts more attempts short. */
  firstGroupTurn: 4_000_000,
  /** From one round to the next. Less is fairer, and repeats more work. */
  groupTurnGrowth: 4,

  // Turns between the forward search and attempts without it
  /** The first attempt's effort. It doubles with each that does not end. */
  firstAttempt: 20_000,
  /** The search's effort as a multiple of an attempt's. Most models are far easier within their reachable states. */
  forwardShare: 3,
  /** The same where the states must be found anyway. */
  forwardShareBeforeACount: 12,
  /** Where an attempt has succeeded, the next gets this many times its effort before any search. */
  marginAfterSuccess: 4,

  // Turns between the ways to search
  /** Less changes to a faster search sooner, and interrupts more iterations. It doubles. */
  firstSearchTurn: 50_000,
  /** A faster search's share beside breadth-first search. Saturation nearly always wins, and squaring seldom does. */
  fasterShares: { saturation: 0.9, squaring: 0.25 } as Record<string, number>,

  // After the verdicts
  /** A counterexample that takes more waits for the other verdicts, and keeps its diagrams alive meanwhile… */
  effortForATrace: 1_000_000,
  /** …beside this multiple of what its verdict took. */
  traceMultiple: 2,
  /** What the search for deadlocks may delay a check that has not asked for it… */
  deadlockEffort: 500_000,
  /** …beside this share of what the verdicts took. */
  deadlockShare: 0.25,
  /** The same for the search for branches that are never taken. */
  deadBranchEffort: 100_000,
  /** A check that took less is done again after an edit, so that a small model's figures never depend on its history. */
  leastEffortToKeep: 500_000,
};

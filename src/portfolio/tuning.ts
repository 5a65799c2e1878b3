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

  // Other engines beside BDDs. These were chosen on the hardware circuits and on half of the everyday models.
  /** BDDs do a smaller model quickly, or else it is deep, which suits SAT no better. */
  fewestBitsForSat: 32,
  /** Deep logic can make a netlist hard for BDDs even with few latches. */
  fewestBitsOfACircuitForSat: 20,
  /** From here on SAT goes first. */
  fewestBitsOfALargeModel: 200,
  fewestBitsOfAHugeModel: 1000,
  fewestBitsOfALargeCircuit: 32,
  /** Such a model is often a puzzle with few states, whose encoding as BDDs takes longer than listing them. */
  fewestBitsForExplicitSearchFirst: 100,
  explicitSearchFirst: { delay: 0, firstTurn: 500_000 },
  turnsOfExplicitSearch: { delay: 60_000, firstTurn: 200_000, share: 0.1 },
  turnsOfSat: {
    model: { delay: 100_000, firstTurn: 400_000, share: 0.15 },
    largeModel: { delay: 0, firstTurn: 1_500_000, share: 0.5 },
    smallCircuit: { delay: 300_000, firstTurn: 2_000_000, share: 1 },
    circuit: { delay: 0, firstTurn: 6_000_000, share: 3 },
    /** The BDDs are then mostly the second worker's. */
    circuitWithHelp: { delay: 0, firstTurn: 60_000_000, share: 8 },
    /** Where the bits are many, BDDs seldom get as far as a relation. */
    hugeModel: { delay: 0, firstTurn: 15_000_000, share: 2 },
  },
  /** Where the states are to be counted, other engines help only if the BDDs turn out slow. */
  turnsBeforeACount: { delay: 5_000_000, share: 0.1 },
  turnsOfSatInTheSecondWorker: { delay: 0, firstTurn: 2_000_000, share: 1.5 },
  /** Shorter turns notice an answer sooner, and change between the engines more often… */
  leastBackgroundTurn: 50_000,
  /** …and so does a smaller share than this of what the engine has spent already. */
  backgroundTurnGrowth: 0.2,
  /** The most that SAT or explicit search may take of the memory limit. */
  memoryShareOfAnotherEngine: 0.35,
  /** What a second worker gets of it. Below this limit there is none, since a worker itself takes tens of megabytes. */
  memoryShareOfTheSecondWorker: 0.25,
  fewestMegabytesForTwoWorkers: 256,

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

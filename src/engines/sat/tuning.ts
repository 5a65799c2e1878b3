// The SAT engines' tuning constants. None changes an answer. They were chosen on competition circuits.

export const TUNING = {
  /** So many of the solver's steps take about as long as one of the BDD kernel. */
  stepsInAnEffort: 8,
  /** The steps between two pauses: some milliseconds. */
  stepsInASlice: 200_000,
  /** What a query and a new gate cost outside the solver. */
  stepsOfAQuery: 300,
  stepsOfAGate: 30,
  /** More questions than this start afresh at each turn, since each holds several solvers. */
  mostOpenQuestions: 4,

  // Shares of the effort where the engines take turns
  shares: {
    alone: { bmc: 1, induction: 0.3, ic3: 3, equivalences: 2 },
    first: { bmc: 0.6, induction: 0.2, ic3: 3, equivalences: 1.5 },
    second: { bmc: 1.5, induction: 0.3, ic3: 3, equivalences: 5 },
  },
  /** A large netlist often has many equal signals. Its first worker does little but SAT, so the second takes the bounded search. */
  sharesOnACircuit: {
    alone: { bmc: 2, induction: 0.3, ic3: 3, equivalences: 7 },
    first: { bmc: 1, induction: 0.2, ic3: 3, equivalences: 7 },
    second: { bmc: 3, induction: 0.3, ic3: 0.5, equivalences: 0.5 },
  },
  sharesOnLassos: { bmc: 10, induction: 0.1, ic3: 1, equivalences: 0.3 },
  /** Many proofs take less. */
  stepsBeforeEquivalences: 2_000_000,
  /** Bounded checking has this many steps to itself, since most bugs are shallow. */
  headStart: 600_000,
  /** On a large circuit that would be only a cycle or two, so it has this many for each gate. */
  headStartForAGate: 400,
  /** Where IC3 runs too, the others end at these sizes. */
  deepestInduction: 40,
  mostUnrolledGates: 1_000_000,
  /** For bounded checking or induction alone. */
  defaultBound: 20,
  /** What bounded checking may add to find a shorter trace than IC3's, as a share of the steps so far. */
  shorteningShare: 0.5,

  // Equivalent signals
  simulatedCycles: 200,
  /** A pair that takes more is taken to differ. */
  stepsForAPair: 2_000_000,
  /** Past this, the circuit is taken as it is. */
  stepsForEquivalences: 150_000_000,
  /** IC3 starts again on the merged circuit if that has less than this share of the gates. */
  largestShareAfterMerging: 0.8,

  // IC3
  /** States that stand in the way of dropping a literal, and are blocked themselves. */
  mostCounterexamplesToGeneralisation: 3,
  /** The solver is made anew once it has this many more subsumed lemmas than live ones. */
  mostSubsumedLemmas: 500,
};

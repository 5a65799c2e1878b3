// The explicit engine's limits. Past one, it leaves the model to the other engines.

export const TUNING = {
  /** Each is a number in every stored state, and a level of recursion in a step. */
  mostVariables: 300,
  /** Expressions are closures that call each other. */
  deepestExpression: 400,
  /** Values of one variable or range that are tried in turn. */
  mostValuesToTry: 4096,
  /** A state whose successors take more has too many choices, as a circuit with wide inputs does. */
  stepsForAState: 150_000,
  mostStates: 2_000_000,
  mostEdges: 20_000_000,
  /** So many steps take about as long as one of the BDD kernel. */
  stepsInAnEffort: 6,
  /** What a step counts as once all the states are listed. */
  weightOfCompleteWork: 0.05,
  /** The same while the states found are so many times those expanded. */
  weightOfExplodingWork: 8,
  explodingGrowth: 5,
  /** The steps between two pauses: some milliseconds. */
  stepsInASlice: 100_000,
};

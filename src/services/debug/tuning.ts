// The debugger's budgets. Effort is counted in the BDD kernel's steps, of which a second has about ten million.
// They bound how much is said, and never whether it is true.

export const TUNING = {
  /** Values to follow back from a failure. More reach the start of longer traces, and delay the story. */
  mostValuesInASlice: 30_000,
  /** Changes tried in one model. More share more of the work, and more are lost if the effort runs out. */
  mutantsAtOnce: 96,
  /** Changes tried for one failure, the likeliest first. */
  mostMutants: 1500,
  /** For one such model. */
  effortForMutants: 25_000_000,
  /** For all of them, after which the other suspects are ranked by the trace alone. */
  effortForSuspects: 50_000_000,
  /** The other properties that a change is tried against. */
  mostOtherProperties: 64,
  /** For one question that no one has asked for, such as whether a subformula matters. */
  effortForAQuestion: 3_000_000,
  /** For all of lint, when it runs unasked. */
  effortForLint: 20_000_000,
  /** How many times as much it gets on request, as does coverage. */
  patience: 30,
};

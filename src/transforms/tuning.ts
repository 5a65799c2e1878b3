// The transformations' tuning constants.
// None changes an answer. They were chosen on the sixteen tuning models that docs/measurements.md lists.

export const TUNING = {
  /** Gates to visit in seeking equivalent latches. More finds them in deeper circuits, and delays every check. */
  mostGateVisits: 600_000,
  /** Fewer actions are left as one conjunction, since each branch costs an image of its own. */
  fewestActions: 3,
  /** The average action must leave this share of the variables alone. With less, branches repeat each other's work. */
  leastShareKept: 0.5,
  /** Commands times variables. A larger disjunction takes too long to take apart. */
  mostCommandConjuncts: 2_000_000,
  /** An input with more values is data, and would make as many branches. */
  mostSelectorValues: 1024n,
  /** Assignments to evaluate in seeking a selector. More tries more inputs, and delays every check. */
  mostSelectorTrials: 400_000,
};

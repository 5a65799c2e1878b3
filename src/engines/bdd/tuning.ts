// The BDD engine's tuning constants. Effort is counted in the kernel's steps.
// None changes an answer. They were chosen on the sixteen tuning models that docs/measurements.md lists.

export const TUNING = {
  // The variable order
  /** Expression nodes to visit in finding which variables belong together. Past this the declared order stands. */
  mostSupportVisits: 400_000,
  /** FORCE's order replaces the author's if the constraints span at most this share as much. Authors are often right. */
  worthwhileSpan: 0.9,
  /** More rounds gain less and less, and each reads every constraint. */
  mostForceRounds: 40,
  /** The index of a longer array goes above it, where an element counts once for every two bits. A short array costs little in either place. */
  longArray: 6,
  /** Narrower numbers are usually control, and do better kept whole than interleaved. */
  fewestDataBits: 4,
  /** Up to this many related numbers are interleaved: k of them can cost 2ᵏ where they are compared. */
  fewNumbers: 4,
  /** More of them are interleaved if one is this wide: kept apart, w bits cost 2ʷ. */
  manyBits: 6,
  /** A data path this wide goes below the control that steers it, away from its neighbours in the text. */
  wideData: 8,
  /** An order whose constraints take more nodes for each bit is tried against others, at two more trials' cost. */
  nodesABit: 120,
  /** On a smaller model, no order is bad enough to pay for a trial. */
  fewestBitsForTrials: 48,
  fewestBitsOfANetlistForTrials: 24,
  /** On a larger one, a sample says too little. */
  mostBitsForTrials: 1500,
  /** From here on, errors of meaning are first sought in the declared order, for this effort. */
  fewestBitsForAQuickTest: 100,
  quickTestEffort: 100_000,
  /** Constraints built in a trial. More judge an order better, and delay the check. */
  trialConstraints: 96,
  /** Where a trial is cut short, and its cost is estimated from how far it came. */
  trialEffort: 120_000,
  /** The same for its memory, which is beside the check's. */
  trialBytes: 2 ** 24,

  // Images
  /** A wider assignment is one conjunct for each bit: small parts, but more of them. */
  widestWholeAssignment: 5,
  /** Parts are joined up to this size. Larger clusters mean fewer products, each dearer, and later quantification. */
  clusterNodes: 2500,
  /** A join that takes more steps for each node that it may have is given up, as it would be too large. */
  stepsForANode: 12,
  /** As `clusterNodes`, for the constraints on a step's target, which quantify nothing and so may be larger. */
  targetClusterNodes: 5000,
  /** Choosing an order greedily takes time quadratic in the number of parts. More parts stay as declared. */
  mostPartsToOrder: 4000,
  /** A variable that more parts read does not steer that choice, which saves updating all their scores. */
  mostUsersThatCount: 12,
  /** With fewer parts, a pre-image takes them all: choosing would cost more than it saves. */
  fewestPartsToChoose: 16,
  /** With more, so would scheduling the chosen ones anew for each pre-image. */
  mostPartsToChoose: 4000,
  /** A pre-image that needs a larger share of the parts uses the clusters, which are joined already. */
  largestNarrowShare: 0.7,
  /** The choices that are kept, by the set's support. */
  mostRememberedSupports: 256,
  /** After this many pre-images in a row that needed too many parts, only one in as many is examined. */
  mostWidePreimages: 8,
  /** The parts are kept beside the clusters, for that, if they take at most this many times the nodes… */
  unjoinedGrowth: 4,
  /** …and this many more. Kept nodes weigh on collection and sifting. */
  unjoinedAllowance: 20_000,

  // Fixpoints
  /** After an iteration of more effort, a smaller frontier is sought, which itself costs an operation. */
  costlyIteration: 4000,
  /** Iterates kept for traces and views. The others are computed again when they are needed. */
  mostCheckpoints: 1024,
  /** As many are kept however large they are, so that going back never starts from the beginning. */
  fewestCheckpoints: 4,
  /** Nodes of kept iterates: memory, against computing them again. */
  checkpointNodes: 300_000,
  /** The same for the forward search, whose rings live long, weigh on collection and mislead sifting. */
  ringNodes: 10_000,
  /** An iteration that is cut short is lost, so a turn may take this many times its effort… */
  overrun: 1.5,
  /** …and this much more, which delays the others' turns. */
  overrunAllowance: 50_000,
  /** Work between two pauses. Less answers the page sooner, and pauses more often. */
  millisecondsInASlice: 30,

  /** Steps of the walk that seeks one infinite path. */
  longestWalk: 200,

  // Faster searches
  /** After this many, a relation of one part is probably a counter. Squaring leaps through those, and is costly on others. */
  iterationsBeforeSquaring: 300,
  /** Results that saturation keeps for reuse. Past this they are forgotten, to free their nodes. */
  mostSaturatedHandles: 1_500_000,
  /** Where a branch touches a larger share of the bits on average, backward saturation is slower than plain search. */
  largestLocalShare: 0.45,
  /** A backward search that takes more goes on by saturation, whose set-up would slow a short one. */
  effortBeforeSaturation: 20_000,
  /** Saturation fixes the order. It pauses for sifting after twice this, and then twice as late each time. */
  effortBetweenSiftings: 1_000_000,
  /** A backward search that takes more is no quick way to over-approximate the fair states, and is dropped. */
  fairStatesIterations: 2,
};

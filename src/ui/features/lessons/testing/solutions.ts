/**
 * By lesson, a solution to each exercise, worked out from the arrows and not by the engine: the states to pick, each as
 * its values; or what to type, worded otherwise than the lesson's own answer.
 */
export const SOLUTIONS: Readonly<Record<string, readonly (string | readonly string[])[]>> = {
  'States and paths': [['idle', 'queued', 'printing', 'jammed', 'done'], 'at in {broken, jammed}'],
  'The eight operators': [['queued'], '!EF at = done', 'E [ !(at = jammed) U at = done ]'],
  'EF as a least fixpoint': [
    ['done', 'printing', 'queued', 'jammed'],
    ['done', 'jammed', 'printing'],
  ],
  'EG as a greatest fixpoint': [['queued', 'broken'], '!AF (at = idle | at = broken)'],
  Counterexamples: [['TRUE idle', 'TRUE busy']],
  Fairness: [['ready']],
  'CTL against LTL': [['new'], '!F (at = jammed & G at != done)'],
  'BDDs and variable order': ['7', '8'],
  'The relational product': [['TRUE TRUE'], 'a'],
  Partitioning: ['v0 != v1'],
  'Bounded checking': [['0', '1', '2', '3', '4']],
  'k-induction': [['TRUE FALSE FALSE TRUE', 'TRUE FALSE TRUE TRUE']],
  IC3: ['((a xor b) & !c & !d) | (!a & !b & (c xor d))'],
  'Modular proofs': [['0 FALSE TRUE', '1 TRUE FALSE'], 'token = 0 ? !b.busy : !a.busy'],
};

// What can be asked of a session once its model has loaded, and the answers. All of it is plain data.

import type { IterationBatch, Trace, Verdict } from '../check';
import type { Diagnostic, Location, Valuation } from '../load';
import type { Diagram } from './pictures';

/** The states that sets range over. Asking over `reachable` first finishes the search for them. */
export type Universe = 'reachable' | 'all';

/** One of the model's properties, or a formula tried beside it. */
export type FormulaSource = { readonly property: number } | { readonly text: string };

/** `id` is a subformula's place in `FormulaExplanation.parts`; 0 is the whole formula. */
export interface Subformula {
  readonly source: FormulaSource;
  readonly id: number;
}

export type FixpointReference =
  /** Iterate 0 is the initial states. */
  | { readonly kind: 'reachability' }
  /** `inner` opens fair EG one level down: the fixpoint for one fairness constraint that gave outer iterate ≥ 1. */
  | {
      readonly kind: 'subformula';
      readonly of: Subformula;
      readonly universe: Universe;
      readonly inner?: { readonly iteration: number; readonly constraint: number };
    };

/** A set of states, or for `relation` of steps. */
export type SetReference =
  | { readonly kind: 'initial' }
  /** The states found so far, which are all once the search has ended. */
  | { readonly kind: 'reachable' }
  | { readonly kind: 'fair' | 'deadlocked'; readonly universe: Universe }
  /** The states within `iteration` steps of an initial state, or (`frontier`) at exactly that distance. */
  | { readonly kind: 'reached' | 'frontier'; readonly iteration: number }
  /** The states in which a CTL property or invariant holds, among the reachable ones if those are known. */
  | { readonly kind: 'property'; readonly index: number }
  | { readonly kind: 'subformula'; readonly of: Subformula; readonly universe: Universe }
  /** An iterate, or (`change`) the states in which it differs from the one before. */
  | { readonly kind: 'iterate' | 'change'; readonly of: FixpointReference; readonly iteration: number }
  /** The states of `of` that are not in `without`. */
  | { readonly kind: 'difference'; readonly of: SetReference; readonly without: SetReference }
  /** An index into the answer to `parts`. */
  | { readonly kind: 'relation'; readonly part: number };

export interface FormulaPart {
  readonly id: number;
  /** `atom`, `not`, `and`, `or`, `xor`, `iff`, `implies`, or a temporal operator such as `EF`, `AU`, `G` or `mu`. */
  readonly operator: string;
  readonly operands: readonly number[];
  /** With mathematical symbols and only the parentheses needed. Very long ones are cut short. */
  readonly text: string;
  /** The same text for a clickable tree: strings, and ids where an operand goes. */
  readonly layout: readonly (string | number)[];
  readonly location: Location;
  /** In plain English. */
  readonly reading: string;
  /** Such as `μZ. ack ∨ AX Z`. Present if the part can be stepped through. */
  readonly equation?: string;
  /** How many states satisfy it. Absent where it has no set of states, as in LTL. */
  readonly states?: string;
}

export interface FormulaExplanation {
  /** Errors in a tried formula; `parts` is then empty. Their places are within the formula's own text. */
  readonly diagnostics: readonly Diagnostic[];
  readonly kind?: string;
  /** In pre-order. */
  readonly parts: readonly FormulaPart[];
  readonly verdict: Verdict;
  readonly vacuous: boolean;
  /** The answer of a COMPUTE. */
  readonly value?: string;
  /** The size of the universe. */
  readonly states: string;
  /** For CTL: of the initial states that start a fair path, how many satisfy the formula, with one of each kind. */
  readonly initial?: {
    readonly total: string;
    readonly holding: string;
    readonly holdsIn?: Valuation;
    readonly failsIn?: Valuation;
  };
  /** For a true property: the largest subformulas that could be anything at all without changing the verdict. */
  readonly irrelevant: readonly number[];
}

export interface FixpointExplanation {
  /** `step` is EX or AX, whose two iterates are the operand and the result; `bounded` has one for each step. */
  readonly kind: 'least' | 'greatest' | 'step' | 'bounded';
  /** Such as `AF ack = μZ. ack ∨ AX Z`. */
  readonly equation: string;
  /** A sentence on what an iterate means, or on what fairness adds. */
  readonly note: string;
  /** The number of iterates. The last one of a fixpoint repeats the one before. */
  readonly length: number;
  /** All iterates; the "frontier" is the change from the one before. */
  readonly curve: IterationBatch;
  /** The names of the fairness constraints, if there are inner fixpoints to open. */
  readonly inner: readonly string[];
}

export interface IterateExplanation {
  /** Such as `Z₂ = ack ∨ AX Z₁`. */
  readonly equation: string;
  readonly states: string;
  readonly added: string;
  readonly removed: string;
  readonly nodes: number;
}

export interface StateTable {
  readonly columns: readonly string[];
  /** Disjoint rows. A cell is null for any value, or its values: `busy`, `idle, busy` or `2..5`. */
  readonly rows: readonly { readonly cells: readonly (string | null)[]; readonly states: string }[];
  readonly complete: boolean;
  readonly states: string;
}

export interface GraphNode {
  /** The values, joined: the same in every answer. */
  readonly id: string;
  /** All state variables, or those projected on. In a projection a flag means "some such state is". */
  readonly values: Valuation;
  readonly initial: boolean;
  readonly reachable: boolean;
  readonly deadlocked: boolean;
  readonly fair: boolean;
  /** Whether it has successors that were left out. */
  readonly open: boolean;
  /** Present where the node stands for the states that pass some tests. `values` then says those in words. */
  readonly group?: {
    readonly tests: readonly GroupTest[];
    readonly states: string;
    /** The variables on which its states differ. */
    readonly splitters: readonly string[];
  };
}

/** A variable's code lies in a range, or a condition of a formula has a value. */
export type GroupTest =
  | { readonly variable: string; readonly from: string; readonly to: string }
  | { readonly of: Subformula; readonly holds: boolean };

export interface GraphEdge {
  /** Indices into the nodes. */
  readonly from: number;
  readonly to: number;
  /** Those that can take the step. */
  readonly processes: readonly string[];
  /** What the step demands of the inputs, such as `¬reset`. */
  readonly inputs?: readonly string[];
}

/** The Büchi automaton of a negated LTL formula. State 0 is the initial one. */
export interface AutomatonView {
  readonly states: readonly { readonly name: string; readonly accepting: boolean }[];
  readonly edges: readonly { readonly from: number; readonly to: number; readonly label: string }[];
  /** The conditions that the labels call by a letter. */
  readonly glossary: readonly { readonly letter: string; readonly text: string }[];
  /** For a false formula: how the automaton accepts the counterexample, whose steps it may go through more than once. */
  readonly run?: { readonly pairs: readonly (readonly [step: number, state: number])[]; readonly loopStart: number };
  /** The `EG TRUE` of the product, unless the model has compassion. */
  readonly search?: Subformula;
}

export interface StateGraph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** Whether these are all the states of the universe. */
  readonly complete: boolean;
  readonly states: string;
  readonly hasFairness: boolean;
}

/** A path that shows why a subformula has its value. */
export interface EvidencePath {
  /** The value that is shown. */
  readonly holds: boolean;
  /**
   * `state` where no single path can show it: a failed existential formula, or a true universal one. `unlisted` for
   * a part past the first few, which has to be asked for.
   */
  readonly kind: 'counterexample' | 'witness' | 'state' | 'unlisted';
  readonly summary: string;
  /** The end of the summary, where the value also rests on operands that no one path can show. */
  readonly restsOn?: string;
  readonly trace: Trace;
  /** By subformula id and step; null where a part has no value at a state. */
  readonly values: readonly (readonly (boolean | null)[])[];
  /** For each fairness constraint, the steps at which it is met. */
  readonly fairness: readonly { readonly name: string; readonly steps: readonly number[] }[];
}

/** One of the subformulas that a value needs together. Its path starts where the whole evidence does. */
export interface EvidencePart extends EvidencePath {
  readonly text: string;
  /** The step at which it has its value. */
  readonly step: number;
}

/** Why a subformula has its value at the path's first state. */
export interface Evidence extends EvidencePath {
  /** Present where that takes several subformulas, as for `AG p ∨ AG q`. The path is then that of the first. */
  readonly parts?: readonly EvidencePart[];
}

export interface Move {
  readonly state: Valuation;
  /** One choice of inputs and process that leads there. */
  readonly inputs?: Valuation;
  readonly process?: string;
}

export interface Moves {
  /** Errors in the constraint. */
  readonly diagnostics: readonly Diagnostic[];
  readonly moves: readonly Move[];
  /** How many states there are to choose from. */
  readonly total: string;
}

export interface RelationPart {
  readonly name: string;
  readonly location: Location;
}

/** One branch of the transition relation, as an image goes through it. Sizes are textbook nodes. */
export interface RelationView {
  /** The one shown: unless another is asked for, the first that has parts. */
  readonly branch: number;
  /** All the branches: one for each process or gate of a disjunctive relation, and otherwise a single one. */
  readonly branches: readonly { readonly name: string; readonly nodes: number }[];
  /** The columns, in the current variable order. */
  readonly variables: readonly string[];
  readonly parts: readonly {
    /** As `partOrder` wants it. */
    readonly name: string;
    /** The constraints that were joined into it. */
    readonly constraints: readonly string[];
    readonly nodes: number;
    /** Columns: the current values that it reads, the next values that it constrains, and what is quantified with it. */
    readonly reads: readonly number[];
    readonly writes: readonly number[];
    readonly quantified: readonly number[];
    /** The partial product after this part. */
    readonly productNodes: number;
  }[];
  /** The set whose image is taken. */
  readonly startNodes: number;
}

/** Each query's request and answer. One that cannot be answered throws an Error with a message for the user. */
export interface Queries {
  formula: [{ readonly source: FormulaSource; readonly universe: Universe }, FormulaExplanation];
  fixpoint: [{ readonly of: FixpointReference }, FixpointExplanation];
  iterate: [{ readonly of: FixpointReference; readonly iteration: number }, IterateExplanation];
  diagram: [{ readonly set: SetReference; readonly maxNodes: number }, Diagram];
  table: [{ readonly set: SetReference; readonly maxRows: number }, StateTable];
  /** The value of each bit in a state, by `DiagramLevel.label`, to follow its path through a diagram. */
  bits: [{ readonly state: Valuation }, Readonly<Record<string, 0 | 1>>];
  /**
   * The whole Kripke structure if it has at most `maxNodes` states. Otherwise the states nearest to `around` (or to
   * the initial states), which are always among them. With `variables`, the projection on those.
   */
  graph: [
    {
      readonly universe: Universe;
      readonly maxNodes: number;
      readonly around?: readonly Valuation[];
      readonly variables?: readonly string[];
    },
    StateGraph,
  ];
  /**
   * The states in groups: by `variables`, or else by what the formula mentions and by the control variables, as far as
   * `maxGroups` and `maxTests` allow. Each of `splits` then opens one group.
   */
  groups: [
    {
      readonly universe: Universe;
      readonly maxGroups: number;
      readonly maxTests: number;
      readonly source?: FormulaSource;
      readonly variables?: readonly string[];
      /** Variables to try first, where there is no formula. */
      readonly preferred?: readonly string[];
      readonly splits?: readonly { readonly group: string; readonly variable: string }[];
    },
    StateGraph,
  ];
  /** For each set and each group: how many of the group's states are in the set. */
  shares: [
    {
      readonly sets: readonly SetReference[];
      readonly groups: readonly (readonly GroupTest[])[];
      readonly universe: Universe;
    },
    string[][],
  ];
  /** For each state: the index of the group that has it, or -1. */
  grouping: [{ readonly states: readonly Valuation[]; readonly groups: readonly (readonly GroupTest[])[] }, number[]];
  automaton: [{ readonly source: FormulaSource }, AutomatonView];
  /** For each set and each valuation: whether all, some or none of the states (of `universe`) with it are in the set. */
  membership: [
    { readonly sets: readonly SetReference[]; readonly states: readonly Valuation[]; readonly universe: Universe },
    ('all' | 'some' | 'none')[][],
  ];
  /** Without `at`: for the whole formula its counterexample or witness, and for a part evidence from an initial state. */
  evidence: [{ readonly of: Subformula; readonly at?: Valuation }, Evidence];
  /**
   * The successors of a state, or without `from` the initial states. `constraint` is an expression over the new state
   * and the inputs. With `seed`, one move chosen uniformly at random.
   */
  moves: [
    { readonly from?: Valuation; readonly constraint?: string; readonly limit: number; readonly seed?: number },
    Moves,
  ];
  parts: [Record<never, never>, RelationPart[]];
  /** The image of `of` (default: the reachable states). `partOrder` tries another order without a new check. */
  relation: [
    { readonly branch?: number; readonly of?: SetReference; readonly partOrder?: readonly string[] },
    RelationView,
  ];
  /** The bits from the top of the current order. The labels are the lines of a `.ord` file. */
  order: [Record<never, never>, { readonly label: string; readonly variable: string }[]];
}

export type QueryName = keyof Queries;
export type QueryRequest<Name extends QueryName> = Queries[Name][0];
export type QueryAnswer<Name extends QueryName> = Queries[Name][1];

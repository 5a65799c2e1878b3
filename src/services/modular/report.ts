// The plain data of modular verification. Cells are named by their instances' paths, and the root by `main`.

import type { Report, Trace, VariableSummary } from '../check';
import type { Diagnostic, Location, Valuation } from '../load';

/** A variable from outside an instance that it, or an instance within it, uses. */
export interface SharedVariable {
  readonly name: string;
  /** The instance that declares it. */
  readonly owner: string;
  readonly access: 'reads' | 'writes';
}

/** Its location is the instantiation's. */
export interface ModuleNode extends Location {
  readonly name: string;
  /** The cell or SMV module of which it is an instance. */
  readonly module: string;
  /** An index into the list, which is in preorder. */
  readonly parent?: number;
  readonly variables: readonly VariableSummary[];
  readonly shared: readonly SharedVariable[];
  readonly transitions: readonly string[];
  /** Indices into the model's properties. */
  readonly invariants: readonly number[];
}

export interface InvariantSummary extends Location {
  /** Among all the model's properties, as in a `Report`. */
  readonly index: number;
  readonly cell: string;
  readonly name?: string;
  readonly text: string;
}

export interface ModularOutline {
  readonly status: Report['status'];
  readonly diagnostics: readonly Diagnostic[];
  readonly modules: readonly ModuleNode[];
  readonly invariants: readonly InvariantSummary[];
  /** What the quotient technique divides out, in preorder. A cell without transitions is none of them. */
  readonly divisors: readonly string[];
}

/** A counterexample to induction. It gives values only to the variables that matter. */
export interface InductionCounterexample {
  /** The index of the property that is broken, and the place of the conjunct. */
  readonly property: number;
  readonly broken: Location;
  /** It satisfies the invariants that were assumed. For an `initial` obligation, it is an initial state. */
  readonly pre: Valuation;
  readonly inputs?: Valuation;
  /** These two are absent for an `initial` obligation. */
  readonly transition?: Location & { readonly name: string; readonly cell: string };
  readonly post?: Valuation;
}

/** Its location is that of the first invariant, the transition, or the instantiation. */
export interface ObligationResult extends Location {
  /** For `preState`. */
  readonly id: number;
  /**
   * `initial`: the cell's invariants hold at the start. `local`: one of its own transitions keeps them.
   * `upward`: no step within the instance breaks its parent's. `downward`: no step outside it breaks its own.
   */
  readonly kind: 'initial' | 'local' | 'upward' | 'downward';
  readonly module: string;
  /** The instances that this one proof serves. A counterexample is in the first. */
  readonly cells: readonly string[];
  /** What is claimed, as a sentence. */
  readonly claim: string;
  /** With every invariant assumed before the step. It is `trivial` where nothing that is written is read. */
  readonly status: 'proved' | 'trivial' | 'not-proved';
  readonly implications: number;
  readonly counterexample?: InductionCounterexample;
}

export interface LocalizedReport {
  /** The method is incomplete, so there is no `false`. */
  readonly invariants: readonly {
    readonly index: number;
    readonly verdict: 'true' | 'unknown';
    readonly reason?: string;
  }[];
  readonly obligations: readonly ObligationResult[];
  readonly statistics: {
    readonly milliseconds: number;
    /** The implications that needed BDDs. */
    readonly implications: number;
    /** The most variables in one of them. */
    readonly widest: number;
    readonly peakNodes: number;
  };
}

export interface PreStateAnswer {
  readonly reachable: boolean;
  /** Whether to mend the design or to strengthen the invariants, as a sentence. */
  readonly advice: string;
  /** A shortest path to the pre-state. */
  readonly trace?: Trace;
}

export interface QuotientRequest {
  /** Indices of invariants, whose conjunction is Q₀. Default: all. */
  readonly properties?: readonly number[];
  /** The cells to divide out first. The others follow in the automatic order. */
  readonly order?: readonly string[];
}

export interface QuotientStep {
  /** Absent for step 0, whose Q is the property and whose S is empty. */
  readonly cell?: string;
  /** Of Q: exact, in decimal; and the nodes of its textbook diagram. */
  readonly states: string;
  readonly nodes: number;
  /** Of S as one diagram. Absent where that is too costly to build; the technique itself never does. */
  readonly relationNodes?: number;
  readonly preimages: number;
  readonly containsInitial: boolean;
}

export interface QuotientReport {
  readonly holds: boolean;
  /** All the cells, in the order used. */
  readonly order: readonly string[];
  /** They end with the first whose Q lacks an initial state, if there is one. */
  readonly steps: readonly QuotientStep[];
  /** For a failure: a run of the whole design, and the invariants that its last state breaks. */
  readonly trace?: Trace;
  readonly broken?: readonly number[];
  readonly milliseconds: number;
}

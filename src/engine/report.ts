// The plain data that a check returns. All of it survives JSON and structured cloning.

import type { ReadOptions } from '../languages/reader';

import type { Methods } from '../symbolic/methods';

/** Lines and columns count from 1, in UTF-16 units; the end is exclusive. */
export interface Location {
  /** Present where the place is not in the model's text, but in a formula given beside it: that formula. */
  readonly formula?: string;
  /** Present where the place is in another file, such as an included one: its name. */
  readonly file?: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly (Location & { readonly text: string })[];
}

export interface Diagnostic extends Location {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly message: string;
  /** Values that trigger an error of meaning, by variable name. */
  readonly valuation?: Valuation;
  readonly related?: readonly (Location & { readonly message: string })[];
  readonly fixes?: readonly QuickFix[];
}

/** Values as SMV writes them, by variable name, in declaration order. */
export type Valuation = Readonly<Record<string, string>>;

export interface Trace {
  readonly states: readonly Valuation[];
  /** The state that follows the last one, or null if the path is finite. */
  readonly loopStart: number | null;
  /** `inputs[i]` is read on the step that leaves `states[i]`. Absent if the model has no inputs. */
  readonly inputs?: readonly Valuation[];
  /** `processes[i]` takes the step that leaves `states[i]`. Absent if the model has no processes. */
  readonly processes?: readonly string[];
}

export type PropertyKind = 'ctl' | 'ltl' | 'invar' | 'compute' | 'psl' | 'justice' | 'mu' | 'hazard';

/** `unknown` until the property is decided, and for good if a limit or a stop comes first. */
export type Verdict = 'true' | 'false' | 'unknown' | 'unsupported';

export interface PropertyResult extends Location {
  readonly kind: PropertyKind;
  /** Empty in `main`, else the path of the instance. */
  readonly instance: string;
  readonly name?: string;
  readonly text: string;
  readonly verdict: Verdict;
  /** Holds only because no initial state starts a fair infinite path. */
  readonly vacuous: boolean;
  /** A sentence on why the verdict is vacuous, unknown or unsupported. */
  readonly reason?: string;
  readonly trace?: Trace;
  /** The answer of a `compute` property, whose verdict is then `true`: a number, `infinite` or `undefined`. */
  readonly value?: string;
}

export interface VariableSummary {
  readonly name: string;
  readonly role: 'state' | 'frozen' | 'input';
  /** As SMV writes it. */
  readonly type: string;
}

export interface ParameterSummary {
  readonly name: string;
  readonly value: string;
  /** An integer's range, or the names to choose from. */
  readonly domain: { readonly min: number; readonly max: number } | readonly string[];
}

export interface Statistics {
  readonly milliseconds: number;
  readonly stateBits: number;
  /** The most kernel nodes in use at once; the kernel has complement edges. */
  readonly peakNodes: number;
  /** Rounds of sifting. */
  readonly reorderings: number;
  /** Subproblems solved by the kernel: a measure of work that does not depend on the machine. */
  readonly effort: number;
  /** Kernel nodes, summed over the parts. Absent if the whole relation was not needed. */
  readonly relationNodes?: number;
  /** Of the search that found the reachable states, with the last one, which finds nothing new. */
  readonly iterations?: number;
  /** What was done, in words. */
  readonly strategy: string;
}

export interface Report {
  readonly status: 'ok' | 'error' | 'limit' | 'internal';
  readonly diagnostics: readonly Diagnostic[];
  /** Exact, in decimal. Present when the reachable states were asked for and found. */
  readonly reachable?: string;
  readonly depth?: number;
  /** Whether a reachable state lacks a successor. Absent if that was not settled. */
  readonly deadlock?: boolean;
  /** A shortest path to a deadlock. */
  readonly deadlockTrace?: Trace;
  readonly properties: readonly PropertyResult[];
  readonly statistics?: Statistics;
}

export interface CheckOptions extends ReadOptions, Methods {
  /** How invariants are checked. */
  readonly method?: 'auto' | 'forward' | 'backward' | 'quotient' | 'localized';
  /** For `quotient`: the instances to divide out first. The others follow in the automatic order. */
  readonly cellOrder?: readonly string[];
  /** False leaves the depth out of `reach`, which allows a faster search. */
  readonly depth?: boolean;
  /** Also count the reachable states, after the verdicts. Default false. */
  readonly reach?: boolean;
  /** Default true. */
  readonly traces?: boolean;
  /** Formulas to check after the file's own properties. */
  readonly specs?: readonly string[];
  readonly timeoutSeconds?: number;
  /** Default 1024. */
  readonly maxMemoryMegabytes?: number;
}

/**
 * Consecutive iterations of a fixpoint; element `i` of each array is iteration `first + i`. Numbers of states outgrow
 * a double, so they are base-10 logarithms, -Infinity for none. Nodes are those of the textbook diagram. While
 * a check runs, iterations that are too cheap or too many to measure are NaN; the last of a batch never is.
 */
export interface IterationBatch {
  readonly first: number;
  readonly log10States: Float64Array;
  readonly nodes: Float64Array;
  readonly log10FrontierStates: Float64Array;
  readonly frontierNodes: Float64Array;
}

/** What a check tells its listener while it runs. */
export type CheckEvent =
  /** Once, before any verdict, unless the model has errors. */
  | {
      readonly type: 'loaded';
      readonly diagnostics: readonly Diagnostic[];
      readonly properties: readonly PropertyResult[];
      readonly variables: readonly VariableSummary[];
      readonly parameters: readonly ParameterSummary[];
    }
  | { readonly type: 'property'; readonly index: number; readonly result: PropertyResult }
  /** Breadth-first search from the initial states, which are iteration 0. About ten batches a second. */
  | { readonly type: 'iterations'; readonly batch: IterationBatch }
  /** As soon as it is settled, which may be long before the count. */
  | { readonly type: 'deadlock'; readonly deadlock: boolean; readonly trace?: Trace }
  /** About ten a second. */
  | { readonly type: 'progress'; readonly activity: string; readonly nodes: number; readonly milliseconds: number };

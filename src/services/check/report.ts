// The plain data that a check returns. All of it survives structured cloning, and a `Report` JSON too.

import type { Path } from '../../model/replay';
import type { EngineOptions } from '../../portfolio/engine-choice';
import type { Diagnostic, LoadOptions, Location, Status, Valuation } from '../load';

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
  /** A sentence on why the verdict is vacuous, unknown or unsupported, or false with no trace. */
  readonly reason?: string;
  readonly trace?: Trace;
  /** The engine that gave the verdict. Absent if BDDs did. */
  readonly engine?: 'bmc' | 'induction' | 'ic3' | 'explicit';
  /** The answer of a `compute` property, whose verdict is then `true`: a number, `infinite` or `undefined`. */
  readonly value?: string;
}

/** A property's result in the form in which one check hands it to another of the same text, in another worker. */
export interface PortableResult extends Pick<PropertyResult, 'engine' | 'reason'> {
  readonly verdict: 'true' | 'false';
  readonly vacuous?: boolean;
  readonly value?: string;
  /** Each state has the values of all the model's variables, in their order. */
  readonly counterexample?: Pick<Path, 'states' | 'loopStart'>;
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
  readonly status: Status;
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

export interface CheckOptions extends LoadOptions, EngineOptions {
  /** False leaves the depth out of `reach`, which allows a faster search. */
  readonly depth?: boolean;
  /** Also count the reachable states, after the verdicts. Default false. */
  readonly reach?: boolean;
  /** Settle whether the model can deadlock, however hard that is. `reach` does so too. */
  readonly deadlock?: boolean;
  /** Default true. */
  readonly traces?: boolean;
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

// What can be asked of the debugger, and the answers. All of it is plain data.
// In a sentence, the model's own words stand between backticks.

import type { Trace } from '../check';
import type { EvidencePath, FormulaSource, Subformula } from '../explain';
import type { Diagnostic, Location, Valuation } from '../load';
import type { SatMethod, SatScript } from '../sat-steps';

/** Some consecutive states of a run, of which the first is its step `first`. */
export interface Excerpt extends Omit<Trace, 'loopStart'> {
  readonly first: number;
}

/** A step of a run, and the instances that the user has chosen to see, the latest first. */
export interface StepRequest {
  readonly excerpt: Excerpt;
  readonly step: number;
  readonly instances?: readonly string[];
}

/** `value` and `choice` stand after their place. `taken` is a branch or a transition, and `idle` a process's that waits. */
export interface Annotation {
  readonly kind: 'value' | 'choice' | 'taken' | 'idle';
  readonly location: Location;
  readonly text?: string;
}

export interface AnnotatedStep {
  readonly annotations: readonly Annotation[];
  /** The modules that have several instances. */
  readonly modules: readonly { readonly name: string; readonly instances: readonly string[]; readonly shown: string }[];
}

/** The value of a variable or a definition at a step. `id` tells the signal to the debugger. */
export interface Sample {
  readonly id: number;
  readonly name: string;
  readonly step: number;
  readonly value: string;
}

export interface Quotation extends Location {
  readonly text: string;
}

export interface ValueReason {
  readonly kind: ReasonKind;
  readonly sample: Sample;
  readonly sentence: string;
  /** The step at which the lines applied. */
  readonly step: number;
  readonly lines: readonly (Quotation & { readonly instance: string })[];
  /** The values that made those lines give this one. */
  readonly reads: readonly Sample[];
  /** The values that kept earlier branches from being taken. */
  readonly blockers: readonly Sample[];
}

/** `start` is the first state of a path that does not begin in an initial state. */
export type ReasonKind = 'assigned' | 'chosen' | 'constrained' | 'defined' | 'kept' | 'input' | 'free' | 'start';

/** A path with the values of a formula's parts along it, as the evidence gives them. */
export interface FailureRequest extends Pick<EvidencePath, 'trace' | 'values'> {
  readonly of: Subformula;
}

export interface Sentence {
  readonly text: string;
  readonly step?: number;
}

export interface Story {
  readonly sentences: readonly Sentence[];
  /** Where the failure shows. */
  readonly step: number;
  /** By variable: the steps at which its value is a cause of the verdict, and those at which it leads to one. */
  readonly causes: Readonly<
    Record<string, { readonly direct: readonly number[]; readonly indirect: readonly number[] }>
  >;
  /** By subformula: the steps at which its value is a cause. */
  readonly parts: Readonly<Record<number, readonly number[]>>;
  /** An `EF` or `EU` that fails at a step, which `nearestMiss` can explain. */
  readonly missing?: { readonly id: number; readonly step: number };
}

export interface Suspect extends Quotation {
  /** Where it applied in the trace, if it did. */
  readonly step?: number;
  readonly instance: string;
  readonly reason: string;
  /** A sentence on a change here that was found to make the property hold. */
  readonly repair?: string;
}

/** Constraints that cannot all hold, though any fewer can. */
export interface Conflict {
  readonly summary: string;
  readonly members: readonly (Quotation & { readonly instance: string; readonly reason: string })[];
}

export interface NearestMiss {
  readonly sentences: readonly Sentence[];
  /** From the state that was asked about. */
  readonly trace?: Trace;
}

export interface FairnessOffer {
  /** The lines to add. */
  readonly text: string;
  readonly assumption: string;
  /** Whether the property holds with them. */
  readonly suffices: boolean;
  /** Where in the model's text they go. Absent for a netlist, where they go with its properties. */
  readonly offset?: number;
}

export interface Finding extends Diagnostic {
  /** The index of the property that it is about. */
  readonly property?: number;
}

export interface Findings {
  readonly diagnostics: readonly Finding[];
  /** False if the budget ran out first. */
  readonly isComplete: boolean;
}

/** One variable as a state machine. */
export interface StateMachine {
  readonly variable: string;
  /** All that could be drawn so. */
  readonly variables: readonly string[];
  readonly states: readonly { readonly value: string; readonly initial: boolean; readonly reachable: boolean }[];
  /** A step that only a last `TRUE : …` leaves in place has no edge. */
  readonly edges: readonly { readonly from: number; readonly to: number; readonly guards: readonly Quotation[] }[];
}

/** The logic behind a signal. */
export interface Schematic {
  readonly signal: string;
  /** Some of those whose cones could be drawn. */
  readonly signals: readonly string[];
  readonly nodes: readonly SchematicNode[];
  /** Whether it is the whole circuit. */
  readonly isWhole: boolean;
}

export interface SchematicNode {
  /** Another operator has its symbol here, such as `+`. */
  readonly kind: 'input' | 'latch' | 'constant' | 'and' | 'or' | 'xor' | 'buffer' | string;
  readonly isInverted?: boolean;
  readonly name?: string;
  /** Indices of the nodes that it reads. */
  readonly inputs: readonly number[];
  /** Whether some of those were left out. */
  readonly isCut?: boolean;
  readonly value?: string;
}

export interface DebugQueries {
  /** Without a variable that can be drawn, the likeliest of those that the formula reads, or of all. */
  machine: [{ readonly variable?: string; readonly source?: FormulaSource }, StateMachine | null];
  /** The values are those of `at`, if it is given. */
  schematic: [
    { readonly signal?: string; readonly source?: FormulaSource; readonly at?: StepRequest },
    Schematic | null,
  ];
  /** What to show in the lines `from` to `to` of a file, or of the model's own text. */
  annotations: [StepRequest & { readonly file?: string; readonly from: number; readonly to: number }, AnnotatedStep];
  /** The smallest expression at a place. In a netlist, `word` names the signal. */
  hover: [
    StepRequest & { readonly line: number; readonly column: number; readonly word?: string },
    (Quotation & { readonly value: string }) | null,
  ];
  /** The excerpt must have the step before, if there is one. */
  value: [{ readonly excerpt: Excerpt; readonly step: number; readonly signal: string | number }, ValueReason];
  story: [FailureRequest, Story];
  /** The likeliest first. Without `tryChanges` it is quick, and ranks by the trace alone. */
  suspects: [FailureRequest & { readonly tryChanges: boolean }, Suspect[]];
  /** Why a state has no successor, or without one why there is no initial state. `constraint` is the simulator's. */
  conflict: [{ readonly from?: Valuation; readonly constraint?: string }, Conflict | null];
  /** Why no initial state starts a fair path. Null if that is because every path ends. */
  unfairness: [{ readonly isLinear: boolean }, Conflict | null];
  nearestMiss: [{ readonly of: Subformula; readonly from: Valuation }, NearestMiss | null];
  fairness: [FailureRequest, FairnessOffer | null];
  /** For a true property with a premise: a run in which that occurs, at `step`. */
  example: [
    { readonly source: FormulaSource },
    { readonly premise: string; readonly trace: Trace; readonly step: number } | null,
  ];
  /** With `property`, only that one's vacuity. */
  lint: [{ readonly isPatient?: boolean; readonly property?: number }, Findings];
  /** Null if the method does not apply to the property. */
  satSteps: [{ readonly source: FormulaSource; readonly method: SatMethod }, SatScript | null];
  coverage: [Record<never, never>, Findings & { readonly lines: number }];
}

export type DebugName = keyof DebugQueries;
export type DebugRequest<Name extends DebugName> = DebugQueries[Name][0];
export type DebugAnswer<Name extends DebugName> = DebugQueries[Name][1];

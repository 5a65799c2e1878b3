export type SatMethod = 'bmc' | 'induction' | 'ic3';

/** A condition in the language of formulas, or the states within so many steps of the start. */
export type ShownStates = string | { readonly within: number };

export interface SatStep {
  /** Of the set on show, such as `F₂`. */
  readonly name: string;
  readonly equation: string;
  /** What happened, in a sentence or two. Code stands in backticks. */
  readonly caption: string;
  readonly states: ShownStates;
  /** What the set was before this step. */
  readonly before?: ShownStates;
  /** One for each of the script's `measures`. */
  readonly sizes: readonly [number, number];
}

export interface SatScript {
  readonly equation: string;
  readonly note: string;
  /** Whether the sets grow or shrink, or neither. */
  readonly kind: 'least' | 'greatest' | 'step';
  readonly measures: readonly [string, string];
  readonly steps: readonly SatStep[];
  /** From IC3, if the property holds: conditions that are inductive together, and imply it. */
  readonly invariant?: readonly string[];
}

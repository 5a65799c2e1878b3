// All that `import … from 'fixpoint-lab'` promises. docs/reference/library.md explains it.

export interface Options {
  /** Its ending tells the language where the text does not. */
  readonly fileName?: string;
  /** Values for a cell model's parameters, as they would be written in it. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** The texts that `#include` may name. */
  readonly files?: Readonly<Record<string, string>>;
  /** Default: none. */
  readonly timeoutSeconds?: number;
  /** Default 1024. */
  readonly maxMemoryMegabytes?: number;
}

export interface CheckOptions extends Options {
  /** Also count the reachable states. Default false. */
  readonly reach?: boolean;
  /** Default true. */
  readonly traces?: boolean;
}

export interface ExplainOptions extends Options {
  /** Which states the iterates are counted among. Default `reachable`. */
  readonly universe?: 'reachable' | 'all';
}

/** `error`: the model is at fault. `limit`: time or memory ran out. `internal`: Fixpoint Lab is at fault. */
export type Status = 'ok' | 'error' | 'limit' | 'internal';

export interface Diagnostic {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly message: string;
  /** Present where the place is in an included file. */
  readonly file?: string;
  /** From 1. */
  readonly line: number;
  readonly column: number;
}

/** Values as SMV writes them, by variable name. */
export type Valuation = Readonly<Record<string, string>>;

export interface Trace {
  readonly states: readonly Valuation[];
  /** The state that follows the last one, or null if the path is finite. */
  readonly loopStart: number | null;
  /** `inputs[i]` is read on the step that leaves `states[i]`. */
  readonly inputs?: readonly Valuation[];
}

export interface PropertyResult {
  readonly text: string;
  readonly name?: string;
  /** Empty in `main`, else the path of the instance. */
  readonly instance: string;
  readonly line: number;
  readonly verdict: 'true' | 'false' | 'unknown' | 'unsupported';
  /** It holds only because no initial state starts a fair path. */
  readonly vacuous: boolean;
  /** Why it is vacuous, unknown or unsupported, or false with no trace. */
  readonly reason?: string;
  readonly trace?: Trace;
  /** The answer of a COMPUTE. */
  readonly value?: string;
}

export interface Report {
  readonly status: Status;
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly PropertyResult[];
  /** Exact, in decimal. Present with `reach`. */
  readonly reachable?: string;
  /** Whether a reachable state lacks a successor. Absent if that was not settled. */
  readonly deadlock?: boolean;
}

export interface Iterate {
  /** Exact, in decimal. */
  readonly states: string;
  /** Of the textbook BDD. */
  readonly nodes: number;
  readonly equation: string;
}

export interface Explanation {
  readonly status: Status;
  readonly diagnostics: readonly Diagnostic[];
  readonly equation?: string;
  readonly iterates: readonly Iterate[];
}

/** Checks every property of a model's text. It blocks until it is done, and reports a fault in place of throwing. */
export function check(source: string, options?: CheckOptions): Report;

/** The textbook iterates of the outermost fixpoint of a CTL formula, on a model's text. */
export function explain(source: string, formula: string, options?: ExplainOptions): Explanation;

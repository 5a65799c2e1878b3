import { create } from 'zustand';
import type { Diagnostic, Diagram, Location, SetReference } from '../../engine';
import type { Run } from './run';

export interface Draft {
  readonly name: string;
  readonly source: string;
  /** The text as it was opened, to tell whether there are edits to lose. */
  readonly opened: string;
}

/** What the trace view is about: a property's index, or the deadlock. */
export type Subject = number | 'deadlock';

/** The one selection that drives every view. */
export interface Selection {
  /** Null until the user chooses, which leaves the choice to `shownSubject`. */
  readonly subject: Subject | null;
  readonly set: SetReference;
}

export interface Picture {
  readonly set: SetReference;
  readonly runId: number;
  /** Whether the search for reachable states had ended when this was drawn. */
  readonly complete: boolean;
  readonly diagram?: Diagram;
  readonly failure?: string;
}

export interface LabState {
  readonly draft: Draft;
  /** Edited text that another model replaced, kept so that it can be brought back. */
  readonly replaced: Draft | null;
  readonly fileFailure: string | null;
  /** From the language worker, which never waits for a check. */
  readonly live: { readonly source: string; readonly diagnostics: readonly Diagnostic[] } | null;
  /** The latest check. */
  readonly run: Run | null;
  /** The latest check whose model loaded, so that a typing error does not blank the views. */
  readonly results: Run | null;
  /** Whether the model is too slow to check as you type. */
  readonly slow: boolean;
  readonly selection: Selection;
  readonly picture: Picture | null;
  readonly drawing: boolean;
  /** A place for the editor to show; each request is a new object. */
  readonly reveal: { readonly location: Location; readonly focus: boolean } | null;
}

export const NO_SELECTION: Selection = { subject: null, set: { kind: 'reachable' } };

export const useLab = create<LabState>(() => ({
  draft: { name: '', source: '', opened: '' },
  replaced: null,
  fileFailure: null,
  live: null,
  run: null,
  results: null,
  slow: false,
  selection: NO_SELECTION,
  picture: null,
  drawing: false,
  reveal: null,
}));

export function isStale({ results, draft }: LabState): boolean {
  return results !== null && results.source !== draft.source;
}

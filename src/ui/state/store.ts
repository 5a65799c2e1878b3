import { create } from 'zustand';
import type { CheckOptions } from '../../services/check';
import type { Move, Universe } from '../../services/explain';
import { detectLanguage, VIEWS } from '../../services/files';
import type { Diagnostic, Language, Location, Valuation } from '../../services/load';
import type { Explained, Subject } from './explained';
import { validOptions } from './options';
import type { Draft, Run } from './run';

/** The one selection that drives every view. It is a wish: what does not fit the results is clamped when shown. */
export interface Selection {
  /** Null until the user chooses, which leaves the choice to `shownSubject`. */
  readonly subject: Subject | null;
  /** The formula in the "ask" box when it was last sent. */
  readonly tried: string;
  /** A subformula's id. Null leaves the choice to the page, as it does for `iteration`. */
  readonly part: number | null;
  readonly iteration: number | null;
  /** The inner fixpoint that is open: which fairness constraint's, and the iteration within it. */
  readonly inner: { readonly constraint: number; readonly iteration: number } | null;
  readonly universe: Universe;
}

export type ViewName = (typeof VIEWS)[number];

/** What the BDD view draws: the selected set, its change from the iterate before, or a part of the relation by index. */
export type ShownSet = 'selected' | 'change' | 'subformula' | 'initial' | 'reachable' | 'fair' | 'deadlocked' | number;

/** A subformula opened at a state, to see why it has its value there. */
export interface Opening {
  readonly part: number;
  readonly at: Valuation;
  /** Such as `at step 2`. */
  readonly place: string;
}

/** A step of a lesson, from 0. A built-in lesson goes by its name alone. */
export interface LessonPlace {
  readonly name: string;
  readonly text?: string;
  readonly step: number;
}

export interface AppState {
  readonly lesson?: LessonPlace;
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
  /** The id of a tab in `tabs.ts`. */
  readonly tab: string;
  readonly views: readonly ViewName[];
  /** The simulated path. */
  readonly path: readonly Move[];
  /** For a projector: no editor, and larger type. */
  readonly presenting: boolean;
  /** What the engine has said of the selection. It lags a little behind, so that views never go blank. */
  readonly explained: Explained | null;
  readonly explaining: boolean;
  readonly playing: boolean;
  readonly shownSet: ShownSet;
  readonly setForm: 'diagram' | 'table';
  readonly traceForm: 'table' | 'waveform';
  /** The evidence that is open, from the outermost. */
  readonly openings: readonly Opening[];
  /** The features' own fields of the moment, as stored. Each feature reads its own through `momentField`. */
  readonly fields: Readonly<Record<string, unknown>>;
  /** The state under the pointer or the focus, whose path is lit in the BDD. */
  readonly pointed: Valuation | null;
  /** A place for the editor to show; each request is a new object. */
  readonly reveal: { readonly location: Location; readonly focus: boolean } | null;
}

export const NO_SELECTION: Selection = {
  subject: null,
  tried: '',
  part: null,
  iteration: null,
  inner: null,
  universe: 'reachable',
};

export const useApp = create<AppState>(() => ({
  draft: { name: '', source: '', opened: '' },
  replaced: null,
  fileFailure: null,
  live: null,
  run: null,
  results: null,
  slow: false,
  selection: NO_SELECTION,
  tab: 'explain',
  views: VIEWS,
  path: [],
  presenting: false,
  explained: null,
  explaining: false,
  playing: false,
  shownSet: 'selected',
  setForm: 'diagram',
  traceForm: 'table',
  openings: [],
  fields: {},
  pointed: null,
  reveal: null,
}));

export function checkOptions({ name, language, parameters, files, additions, options }: Draft): CheckOptions {
  return { ...validOptions(options), fileName: name, language, parameters, files, additions };
}

const detected = new WeakMap<Draft, Language>();

export function languageOf(draft: Draft): Language {
  const language = draft.language ?? detected.get(draft) ?? detectLanguage(draft.source, draft.name);
  detected.set(draft, language);
  return language;
}

function sameRecord(
  left: Readonly<Record<string, unknown>> = {},
  right: Readonly<Record<string, unknown>> = {},
): boolean {
  return Object.keys({ ...left, ...right }).every(
    (key) => left[key] === right[key] || JSON.stringify(left[key]) === JSON.stringify(right[key]),
  );
}

/** Whether a run checked this very model. Of the name only the ending counts, which may tell the language. */
export function isRunOf(run: Run | null, draft: Draft): boolean {
  if (!run) return false;
  const checked = run.draft;
  return (
    checked.source === draft.source &&
    checked.name.split('.').at(-1) === draft.name.split('.').at(-1) &&
    checked.language === draft.language &&
    (checked.additions ?? '') === (draft.additions ?? '') &&
    (['parameters', 'files', 'options'] as const).every((field) => sameRecord(checked[field], draft[field]))
  );
}

export function isStale({ results, draft }: AppState): boolean {
  return results !== null && !isRunOf(results, draft);
}

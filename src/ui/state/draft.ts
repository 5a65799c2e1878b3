// The open model, and its passage to and from the documents that links and drafts hold.
import type { Language } from '../../services/load';
import { checkAfresh, checkSoon } from './checking';
import type { ModelDocument, PlainRecord } from './document';
import { captureMoment, restoreMoment, unclaimedFields } from './moment';
import { diagnoseDraft, giveCheckAHeadStart } from './problems';
import type { Draft } from './run';
import { useApp } from './store';

export const UNTITLED = 'untitled.smv';

const LANGUAGES: Readonly<Record<Language, true>> = {
  smv: true,
  cell: true,
  bench: true,
  blif: true,
  aiger: true,
  btor: true,
};

/** What the open document holds that this release has no use for. */
let carried: PlainRecord = {};

/** What a page that keeps drafts and history does beyond showing a document. */
export interface Keeper {
  readonly open: (document: ModelDocument) => void;
  /** Returns to the document that was left with this text, and tells whether there is one. */
  readonly reopen: (source: string) => boolean;
  /** Whether the open model is a draft of the user's. */
  readonly isDraft: () => boolean;
}

let keeper: Keeper = { open: showDocument, reopen: () => false, isDraft: () => true };

export function keepDocumentsWith(chosen: Keeper): void {
  keeper = chosen;
}

export function hasEdits({ source, opened }: Draft): boolean {
  return source !== opened;
}

export function canShow({ language }: ModelDocument): boolean {
  return language === undefined || Object.hasOwn(LANGUAGES, language);
}

function withoutEmpty(record: PlainRecord): PlainRecord {
  const isEmpty = (value: unknown): boolean => !value || (typeof value === 'object' && Object.keys(value).length === 0);
  return Object.fromEntries(Object.entries(record).filter(([, value]) => !isEmpty(value)));
}

export function currentDocument(): ModelDocument {
  const { name, source, language, parameters, files, additions, options } = useApp.getState().draft;
  const moment = { ...unclaimedFields(), ...captureMoment() };
  return {
    ...carried,
    name,
    source,
    ...withoutEmpty({ language, parameters, files, additions, options, moment }),
  };
}

/** Gives the open model another content, as an edit would: the moment and the last results stay. */
export function reviseDocument(document: ModelDocument): void {
  const { name, source: text, language, parameters, files, additions, options, moment: _moment, ...fields } = document;
  // The editor has one kind of line end, and results are matched to its text.
  const source = text.replace(/\r\n?/g, '\n');
  carried = fields;
  editDraft({ name, source, language: language as Language | undefined, parameters, files, additions, options });
}

/** Replaces the open model, and keeps nothing of it. */
export function showDocument(document: ModelDocument): void {
  useApp.setState({ live: null, replaced: null });
  giveCheckAHeadStart();
  reviseDocument(document);
  useApp.setState(({ draft }) => ({ draft: { ...draft, opened: draft.source } }));
  checkAfresh();
  restoreMoment(document.moment);
}

/** Opens a text such as an example. It becomes a draft at its first edit. */
export function openModel(name: string, source: string, rest: Partial<ModelDocument> = {}): void {
  keeper.open({ ...rest, name, source });
}

export function restoreReplaced(): void {
  const { replaced } = useApp.getState();
  if (replaced) keeper.reopen(replaced.source);
}

export function editDraft(change: Partial<Draft>): void {
  useApp.setState(({ draft }) => ({ draft: { ...draft, ...change } }));
  diagnoseDraft();
  checkSoon();
}

function isUndoOrRedo(event: Event | undefined): boolean {
  return event instanceof KeyboardEvent && (event.ctrlKey || event.metaKey) && /^[yz]$/i.test(event.key);
}

/** `wholesale` is an edit of all the text, such as a paste over it: that is another model, whatever its name. */
export function editSource(source: string, wholesale: boolean): void {
  if (!wholesale) {
    editDraft({ source });
    return;
  }
  const { draft, views, tab, lesson } = useApp.getState();
  // Undoing past an opening leads back to the other document, rather than write its text into this one.
  if (isUndoOrRedo(window.event) && source !== draft.opened && keeper.reopen(source)) return;
  useApp.setState({ live: null });
  editDraft({
    source,
    name: keeper.isDraft() || lesson ? draft.name : UNTITLED,
    language: undefined,
    parameters: undefined,
  });
  checkAfresh();
  restoreMoment({ views, tab, lesson });
}

// Ties the open model to its draft and to the history. An embed has none of this.
import { create } from 'zustand';
import { type ModelDocument, sameContent } from '../../state/document';
import { canShow, currentDocument, keepDocumentsWith, reviseDocument, showDocument } from '../../state/draft';
import { FIRST_EXAMPLE } from '../../state/first-example';
import { latestOnly } from '../../state/latest-only';
import { complain, dismiss, notify } from '../../state/notices';
import { type AppState, useApp } from '../../state/store';
import { currentPlace, fragmentOf, type Place, writeEntry } from './address';
import { replayJournal } from './drafts/journal';
import { emptyBin, listDrafts, readDraft } from './drafts/library';
import { onChangeElsewhere, Sheet, useSaving } from './drafts/sheet';
import { writeLink } from './link/link';
import { openLink, UNKNOWN_KIND } from './link/open-link';

/** Safari allows a hundred writes to the history in thirty seconds. */
const ENTRY_REST_MILLISECONDS = 350;
const MAX_REMEMBERED = 20;

const BLANK = new Sheet({ name: '', source: '' });

let sheet = BLANK;
/** The sheets shown before this one, the latest last. */
let left: readonly Sheet[] = [];
/** Counts openings, so that one which had to wait can tell that another has overtaken it. */
let openings = 0;
/** False while the history's entry is not the open model's: it is still loading, or it is a bad link. */
let ownsEntry = false;
/** True while the model is changed from here, which is no edit. */
let showing = false;

/** The id of the open draft; null for an example or a link that has not been edited. */
export const useOpenDraft = create<string | null>(() => null);

export function openSheet(): Sheet {
  return sheet;
}

function publish(): void {
  useOpenDraft.setState(sheet.isDraft ? sheet.id : null, true);
  document.title = `${sheet.document.name} · Fixpoint Lab`;
}

function quietly(change: () => void): void {
  showing = true;
  try {
    change();
  } finally {
    showing = false;
  }
  sheet.document = currentDocument();
  publish();
}

export function setAddress(fragment: string): void {
  ownsEntry = true;
  writeEntry('replaceState', sheet, fragment);
}

function recordEntry(): void {
  if (ownsEntry) writeEntry('replaceState', sheet);
}

const recordEntrySoon = latestOnly(async () => {
  recordEntry();
  await new Promise((resolve) => setTimeout(resolve, ENTRY_REST_MILLISECONDS));
});

function show(next: Sheet, moment = next.document.moment): void {
  openings++;
  if (next !== sheet && sheet !== BLANK) {
    sheet.saveMoment();
    left = [...left, sheet].slice(-MAX_REMEMBERED);
  }
  sheet = next;
  dismiss('document');
  quietly(() => showDocument({ ...next.document, moment }));
}

/** Shows a sheet as a new entry of the history. */
export function visit(next: Sheet): void {
  if (!canShow(next.document)) {
    complain(UNKNOWN_KIND);
    return;
  }
  recordEntry();
  // First, so that the entry which is left keeps its title.
  writeEntry(next === sheet ? 'replaceState' : 'pushState', next, fragmentOf(next));
  ownsEntry = true;
  show(next);
  if (next.isDraft) return;
  const opening = openings;
  // The address of an example leads to it.
  writeLink(next.document).then(
    (fragment) => opening === openings && !next.isDraft && setAddress(fragment),
    () => undefined,
  );
}

/** Changes the open draft other than by typing, as renaming it does. */
export function revise(document: ModelDocument, options?: { keepVersion: boolean }): Promise<void> {
  const before = sheet.document;
  quietly(() => reviseDocument(document));
  const revised = sheet.document;
  sheet.document = before;
  return save(revised, options);
}

function save(document: ModelDocument, options?: { keepVersion: boolean }): Promise<void> {
  const saved = sheet.save(document, options);
  // A link in the address bar would no longer lead to what is shown.
  if (!ownsEntry || location.hash !== `#${fragmentOf(sheet)}`) setAddress(fragmentOf(sheet));
  publish();
  return saved;
}

function followLab(state: AppState, previous: AppState): void {
  if (showing) return;
  const document = currentDocument();
  if (state.draft !== previous.draft && !sameContent(sheet.document, document)) {
    void save(document);
  } else if (
    state.draft !== previous.draft ||
    JSON.stringify(document.moment) !== JSON.stringify(sheet.document.moment)
  ) {
    sheet.document = document;
    recordEntrySoon();
  }
}

function followWrite(written: Sheet, { name }: ModelDocument, conflict: boolean): void {
  if (conflict) {
    const text = `${name} was also changed in another tab. Both texts are kept: this tab’s is now ${written.document.name}.`;
    notify('conflict', { text, tone: 'caution' });
  }
  if (written !== sheet) return;
  if (conflict) setAddress(fragmentOf(sheet));
  if (conflict || useApp.getState().draft.name !== sheet.document.name) quietly(() => reviseDocument(sheet.document));
}

const followOtherTabs = latestOnly(async () => {
  const asked = sheet;
  if (!(await asked.refresh()) || asked !== sheet) return;
  quietly(() => reviseDocument(asked.document));
  notify('document', { text: `${asked.document.name} was changed in another tab, and this one shows the change.` });
});

/** The draft edited last, or else the first example. */
export async function defaultSheet(): Promise<Sheet> {
  const [latest] = await listDrafts(({ deleted, document }) => !deleted && canShow(document), 1).catch(() => []);
  return (latest && (await Sheet.find(latest.id))) ?? new Sheet(FIRST_EXAMPLE);
}

async function sheetAt({ draft, document, link }: Place): Promise<Sheet> {
  if (document) return new Sheet(document);
  if (link) return new Sheet(await openLink(link));
  if (draft === undefined) return defaultSheet();
  const found = await Sheet.find(draft);
  if (!found) {
    throw new Error('This address names a draft that is not in this browser. To send a model to someone, use Share.');
  }
  if (!canShow(found.document)) throw new Error(UNKNOWN_KIND);
  return found;
}

/** Shows what the history's present entry leads to. If that fails, what is open stays. */
async function arrive(): Promise<void> {
  const place = currentPlace();
  const opening = ++openings;
  ownsEntry = false;
  try {
    const next = await sheetAt(place);
    const deleted = next.isDraft && (await readDraft(next.id).catch(() => undefined))?.deleted;
    if (opening !== openings) return;
    show(next, place.moment);
    setAddress(location.hash.slice(1) || fragmentOf(next));
    if (deleted) notify('document', { text: `${next.document.name} was deleted. Editing it brings it back.` });
  } catch (error) {
    if (opening !== openings) return;
    if (sheet === BLANK) show(await defaultSheet());
    complain(error);
  }
}

function open(document: ModelDocument): void {
  const replaced = sheet.editedHere ? useApp.getState().draft : null;
  visit(new Sheet(document));
  useApp.setState({ replaced });
}

function reopen(source: string): boolean {
  const earlier = left.findLast((other) => other !== sheet && other.document.source === source);
  if (earlier) {
    visit(earlier);
    followOtherTabs();
  }
  return earlier !== undefined;
}

function prepareToLeave(): void {
  recordEntry();
  sheet.saveMoment();
  void Sheet.saveAll();
}

/** Resolves when the first model is open. */
export async function startWorkspace(): Promise<void> {
  Sheet.onWritten = followWrite;
  keepDocumentsWith({ open, reopen, isDraft: () => sheet.isDraft });
  onChangeElsewhere(followOtherTabs);
  addEventListener('popstate', arrive);
  document.addEventListener('visibilitychange', () => (document.hidden ? prepareToLeave() : followOtherTabs()));
  addEventListener('beforeunload', (event) => {
    prepareToLeave();
    if (useSaving.getState().unsaved.length > 0) event.preventDefault();
  });
  await replayJournal();
  await arrive();
  useApp.subscribe(followLab);
  emptyBin().catch(() => undefined);
}

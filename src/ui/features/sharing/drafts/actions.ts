// What the user can do with drafts.

import type { ModelDocument } from '../../../state/document';
import { UNTITLED } from '../../../state/draft';
import { complain, dismiss, notify } from '../../../state/notices';
import { defaultSheet, openSheet, revise, visit } from '../workspace';
import { storeFault } from './database';
import { deleteDraft, eraseDraft, findDraft, listDrafts, undeleteDraft } from './library';
import { announceChange, Sheet, useSaving } from './sheet';

const TEMPLATE = `MODULE main
VAR
  on : boolean;
ASSIGN
  init(on) := FALSE;
  next(on) := !on;

CTLSPEC AG AF on
`;

export interface Listing {
  readonly id: string;
  readonly document: ModelDocument;
  /** Absent while there are edits that the store does not have. */
  readonly modified?: number;
  readonly deleted?: number;
}

/** The last edited first, with those that only this tab has. */
export async function listAll(limit = Infinity): Promise<Listing[]> {
  const stored = await listDrafts(({ deleted }) => limit === Infinity || !deleted, limit).catch(() => []);
  const { unsaved } = useSaving.getState();
  return [
    ...unsaved.map(({ id, document }) => ({ id, document })),
    ...stored.filter(({ id }) => !unsaved.some((sheet) => sheet.id === id)),
  ];
}

async function addDraft(document: ModelDocument): Promise<Sheet> {
  const sheet = new Sheet(document);
  await sheet.save(document);
  return sheet;
}

/** A new draft, unless one holds just this already. */
export async function importDraft(document: ModelDocument): Promise<Sheet> {
  const stored = await findDraft(document).catch(() => undefined);
  return (stored && (await Sheet.find(stored.id))) ?? addDraft(document);
}

export async function newDraft(): Promise<void> {
  visit(await addDraft({ name: UNTITLED, source: TEMPLATE }));
}

export async function duplicate(document: ModelDocument): Promise<void> {
  visit(await addDraft(document));
}

export async function openDraft(id: string): Promise<void> {
  const sheet = await Sheet.find(id);
  if (sheet) visit(sheet);
}

export async function rename(sheet: Sheet, name: string): Promise<void> {
  const document = { ...sheet.document, name };
  await (sheet === openSheet() ? revise(document) : sheet.save(document));
}

/** The text that it replaces becomes a version in its turn. */
export function restoreVersion(version: ModelDocument): Promise<void> {
  return revise({ ...version, name: openSheet().document.name }, { keepVersion: true });
}

export async function undelete(id: string): Promise<void> {
  dismiss('deletion');
  await undeleteDraft(id).then(announceChange, complain);
}

/** Tells whether the store still has the draft. A full one may have no room even to mark it. */
async function moveToBin(id: string): Promise<boolean> {
  try {
    await deleteDraft(id);
    return true;
  } catch (error) {
    if (storeFault(error) !== 'full') throw error;
    await eraseDraft(id);
    return false;
  }
}

export async function remove(id: string): Promise<void> {
  const sheet = await Sheet.find(id);
  if (!sheet) return;
  const wasOpen = sheet === openSheet();
  await Sheet.saveAll();
  const wasSaved = !useSaving.getState().unsaved.includes(sheet);
  let inBin = false;
  try {
    inBin = (await moveToBin(sheet.id)) && wasSaved;
  } catch (error) {
    if (wasSaved) return complain(error);
  }
  await sheet.abandon();
  announceChange();
  if (wasOpen) visit(await defaultSheet());
  const undo = async (): Promise<void> => {
    dismiss('deletion');
    await (inBin ? undelete(sheet.id) : sheet.save(sheet.document));
    if (wasOpen) await openDraft(sheet.id);
  };
  notify('deletion', { text: `Deleted ${sheet.document.name}.`, action: { label: 'Undo', run: undo } });
  await Sheet.saveAll();
}

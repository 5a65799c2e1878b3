// The stored drafts. Each change is one transaction, so that tabs can share the store.
import type { IDBPTransaction } from 'idb';
import { type ModelDocument, type PlainRecord, sameContent } from '../../../state/document';
import { alternativeNames } from '../../../state/file-names';
import { type Schema, type StoredDraft, type StoredVersion, withDatabase } from './database';
import { deservesVersion, MAX_VERSIONS, mostDispensable } from './versions';

export const DAYS_IN_BIN = 30;

type Transaction = IDBPTransaction<Schema, ['drafts', 'versions'], 'readwrite'>;

export function newId(): string {
  // Not `randomUUID`, which a site served over plain HTTP lacks.
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function versionsOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id, -Infinity], [id, Infinity]);
}

function transact<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
  return withDatabase(async (opened) => {
    const transaction = opened.transaction(['drafts', 'versions'], 'readwrite');
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  });
}

async function namesakes(transaction: Transaction, name: string): Promise<StoredDraft[]> {
  const drafts = await transaction.objectStore('drafts').index('name').getAll(name);
  return drafts.filter(({ deleted }) => deleted === undefined);
}

async function withFreeName(transaction: Transaction, id: string, document: ModelDocument): Promise<ModelDocument> {
  for (const names = alternativeNames(document.name); ; ) {
    const name = names.next().value;
    if ((await namesakes(transaction, name)).every((draft) => draft.id === id)) return { ...document, name };
  }
}

async function putAside(transaction: Transaction, version: StoredVersion): Promise<void> {
  const versions = transaction.objectStore('versions');
  await versions.put(version);
  const revisions = (await versions.getAllKeys(versionsOf(version.draft))).map(([, revision]) => revision);
  if (revisions.length > MAX_VERSIONS) await versions.delete([version.draft, mostDispensable(revisions)]);
}

async function create(transaction: Transaction, id: string, given: ModelDocument): Promise<StoredDraft> {
  const now = Date.now();
  const document = await withFreeName(transaction, id, given);
  const draft = { id, revision: 1, created: now, modified: now, versioned: now, document };
  await transaction.objectStore('drafts').add(draft);
  return draft;
}

export interface Write {
  readonly id: string;
  /** The revision that the document was made from; 0 for a new draft. */
  readonly revision: number;
  readonly document: ModelDocument;
  /** For a new draft: what it began as, which becomes its first version. */
  readonly origin?: ModelDocument;
  /** Puts the stored text aside, however small the change. */
  readonly keepVersion?: boolean;
}

/** If another tab has changed the draft since `revision`, both are kept: the result is then a draft with a new id. */
export function writeDraft({ id, revision, document, origin, keepVersion }: Write): Promise<StoredDraft> {
  return transact(async (transaction) => {
    const now = Date.now();
    const stored = await transaction.objectStore('drafts').get(id);
    if (!stored) {
      if (origin) await putAside(transaction, { draft: id, revision: 0, modified: now, document: origin });
      return create(transaction, id, document);
    }
    const same = sameContent(stored.document, document);
    if (stored.revision !== revision && !same) return create(transaction, newId(), document);
    // An edit brings back a draft that another tab has deleted.
    const { deleted, ...kept } = stored;
    if (same && deleted === undefined) return stored;
    const versioning = keepVersion || deservesVersion(stored, document, now);
    if (versioning) {
      const { modified, revision } = stored;
      await putAside(transaction, { draft: id, revision, modified, document: stored.document });
    }
    const draft = {
      ...kept,
      revision: stored.revision + 1,
      modified: now,
      versioned: versioning ? now : stored.versioned,
      document: await withFreeName(transaction, id, document),
    };
    await transaction.objectStore('drafts').put(draft);
    return draft;
  });
}

/** The draft that holds just this already, under its name or one given in its stead. */
export function findDraft(document: ModelDocument): Promise<StoredDraft | undefined> {
  return transact(async (transaction) => {
    for (const names = alternativeNames(document.name); ; ) {
      const name = names.next().value;
      const drafts = await namesakes(transaction, name);
      const found = drafts.find((draft) => sameContent(draft.document, { ...document, name }));
      if (found || drafts.length === 0) return found;
    }
  });
}

function amend(
  id: string,
  amended: (draft: StoredDraft, transaction: Transaction) => Promise<StoredDraft> | StoredDraft,
): Promise<void> {
  return transact(async (transaction) => {
    const stored = await transaction.objectStore('drafts').get(id);
    if (stored) await transaction.objectStore('drafts').put(await amended(stored, transaction));
  });
}

/** Looking is no edit: it makes no revision, and so no conflict. */
export function writeMoment(id: string, moment: PlainRecord | undefined): Promise<void> {
  return amend(id, (draft) => ({ ...draft, document: { ...draft.document, moment } }));
}

export function deleteDraft(id: string): Promise<void> {
  return amend(id, (draft) => ({ ...draft, deleted: Date.now() }));
}

export function undeleteDraft(id: string): Promise<void> {
  return amend(id, async ({ deleted: _deleted, ...draft }, transaction) => ({
    ...draft,
    document: await withFreeName(transaction, id, draft.document),
  }));
}

async function erase(transaction: Transaction, id: string): Promise<void> {
  await transaction.objectStore('versions').delete(versionsOf(id));
  await transaction.objectStore('drafts').delete(id);
}

/** Removes it for good, which unlike marking it as deleted takes no room. */
export function eraseDraft(id: string): Promise<void> {
  return transact((transaction) => erase(transaction, id));
}

/** Removes for good the drafts that were deleted at or before that time. */
export function emptyBin(until = Date.now() - DAYS_IN_BIN * 86_400_000): Promise<void> {
  return transact(async (transaction) => {
    for await (const cursor of transaction.objectStore('drafts')) {
      if ((cursor.value.deleted ?? Infinity) <= until) await erase(transaction, cursor.value.id);
    }
  });
}

export function readDraft(id: string): Promise<StoredDraft | undefined> {
  return withDatabase((opened) => opened.get('drafts', id));
}

/** The last edited first. */
export function listDrafts(
  wanted: (draft: StoredDraft) => boolean = (): boolean => true,
  limit = Infinity,
): Promise<StoredDraft[]> {
  return transact(async (transaction) => {
    const drafts: StoredDraft[] = [];
    for await (const { value } of transaction.objectStore('drafts').index('modified').iterate(null, 'prev')) {
      if (wanted(value) && drafts.push(value) >= limit) break;
    }
    return drafts;
  });
}

/** The latest first. */
export async function listVersions(id: string): Promise<StoredVersion[]> {
  return (await withDatabase((opened) => opened.getAll('versions', versionsOf(id)))).reverse();
}

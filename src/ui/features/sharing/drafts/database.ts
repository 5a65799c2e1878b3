// The store, as docs/reference/formats.md specifies it. A later version adds a step to `upgrade`, and changes no earlier one.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { ModelDocument } from '../../../state/document';

export const STORE_NAME = 'fixpoint-lab';
export const STORE_VERSION = 1;
/** Some browsers never answer where storage is blocked. */
const PATIENCE_MILLISECONDS = 4000;

export interface StoredDraft {
  readonly id: string;
  /** Counts changes of content. A write names the revision that it builds on. */
  readonly revision: number;
  readonly created: number;
  readonly modified: number;
  /** When an earlier version was last put aside. */
  readonly versioned: number;
  readonly deleted?: number;
  readonly document: ModelDocument;
}

export interface StoredVersion {
  readonly draft: string;
  readonly revision: number;
  readonly modified: number;
  readonly document: ModelDocument;
}

export interface Schema extends DBSchema {
  drafts: { key: string; value: StoredDraft; indexes: { name: string; modified: number } };
  versions: { key: [string, number]; value: StoredVersion };
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

export function disconnect(): void {
  connection?.then((opened) => opened.close()).catch(() => undefined);
  connection = undefined;
}

async function connect(): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>(STORE_NAME, STORE_VERSION, {
    upgrade(created, from): void {
      if (from < 1) {
        const drafts = created.createObjectStore('drafts', { keyPath: 'id' });
        drafts.createIndex('name', 'document.name');
        drafts.createIndex('modified', 'modified');
        created.createObjectStore('versions', { keyPath: ['draft', 'revision'] });
      }
    },
    // A newer release in another tab is waiting to upgrade.
    blocking: disconnect,
    terminated: disconnect,
  });
}

/** After a failure, the next call tries afresh. */
function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= connect().catch((error: unknown) => {
    connection = undefined;
    throw error;
  });
  return new Promise((resolve, reject) => {
    const patience = setTimeout(() => {
      disconnect();
      reject(new Error('The store does not answer.'));
    }, PATIENCE_MILLISECONDS);
    connection?.then(resolve, reject).finally(() => clearTimeout(patience));
  });
}

/**
 * Runs `work`, which is one transaction. A connection may die with no `close` event, as Safari's do when a tab has
 * slept, so after a failure that is not for lack of room it runs once more on a new one.
 */
export async function withDatabase<Result>(work: (opened: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const pending = database();
  const used = connection;
  const opened = await pending;
  try {
    return await work(opened);
  } catch (error) {
    if (storeFault(error) === 'full') throw error;
    if (connection === used) disconnect();
    return work(await database());
  }
}

export type StoreFault = 'full' | 'newer' | 'blocked';

export function storeFault(error: unknown): StoreFault {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'full';
  return name === 'VersionError' ? 'newer' : 'blocked';
}

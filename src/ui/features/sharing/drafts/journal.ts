// Edits on their way to the store. A write to it takes a moment, which a closing tab does not grant, so each edit goes
// to localStorage first. docs/reference/formats.md specifies the entries.
import * as v from 'valibot';
import { isDocument, type ModelDocument } from '../../../state/document';
import { readDraft, writeDraft } from './library';

const PREFIX = 'fixpoint-lab.journal.v1.';
/** Writing a longer entry at each key would be felt. The page warns of such an edit before it closes. */
const MOST_CHARACTERS = 1_000_000;

const Entry = v.object({
  id: v.string(),
  revision: v.number(),
  /** Whether a write that builds on the same revision was under way, and may have arrived. */
  writing: v.boolean(),
  document: v.custom<ModelDocument>(isDocument),
  origin: v.optional(v.custom<ModelDocument>(isDocument)),
});

/** `key` tells this tab's entry for a draft from another's. Without an entry, it strikes the last one out. */
export function writeJournal(key: string, entry?: v.InferOutput<typeof Entry>): void {
  try {
    // An older entry must not outlive one that does not fit.
    localStorage.removeItem(PREFIX + key);
    const text = entry && entry.document.source.length <= MOST_CHARACTERS && JSON.stringify(entry);
    if (text && text.length <= MOST_CHARACTERS) localStorage.setItem(PREFIX + key, text);
  } catch {
    // The store has its own warning for storage that is full or blocked.
  }
}

async function replay(key: string): Promise<void> {
  const text = localStorage.getItem(key);
  const { writing, revision, ...entry } = v.parse(Entry, JSON.parse(text ?? ''));
  const hasArrived = writing && (await readDraft(entry.id))?.revision === revision + 1;
  // If that write was another tab's after all, its text stays among the versions.
  await writeDraft({ ...entry, revision: hasArrived ? revision + 1 : revision, keepVersion: hasArrived });
  if (localStorage.getItem(key) === text) localStorage.removeItem(key);
}

/** Stores what closed tabs have left. An entry that cannot be stored now stays for the next visit. */
export async function replayJournal(): Promise<void> {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    await Promise.allSettled(keys.map(replay));
  } catch {
    // Where localStorage is blocked, there is no journal.
  }
}

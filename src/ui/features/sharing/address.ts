// The address bar and the history. Each document opened is one entry, which remembers its moment.
import { isDocument, isRecord, type ModelDocument } from '../../state/document';
import type { Sheet } from './drafts/sheet';

const DRAFT_PREFIX = 'draft/';
/** A longer text is not copied into the entry at each step; its link has it. */
const MAX_ENTRY_CHARACTERS = 200_000;

/** Where an entry leads. With none of the first three, it is the site's bare address. */
export interface Place {
  readonly draft?: string;
  readonly document?: ModelDocument;
  readonly link?: string;
  readonly moment?: ModelDocument['moment'];
}

export function currentPlace(): Place {
  const state: unknown = history.state;
  const entry = isRecord(state) ? state : {};
  const moment = isRecord(entry.moment) ? entry.moment : undefined;
  const fragment = location.hash.slice(1);
  if (typeof entry.draft === 'string') return { draft: entry.draft, moment };
  if (isDocument(entry.document)) return { document: entry.document };
  if (fragment.startsWith(DRAFT_PREFIX)) return { draft: fragment.slice(DRAFT_PREFIX.length) };
  return { link: fragment || undefined, moment };
}

export function fragmentOf({ isDraft, id }: Sheet): string {
  return isDraft ? DRAFT_PREFIX + id : '';
}

/** Without a fragment, the address stays as it is. */
export function writeEntry(how: 'pushState' | 'replaceState', sheet: Sheet, fragment?: string): void {
  const { isDraft, id, document } = sheet;
  const moment = document.moment ?? {};
  const entry = isDraft
    ? { draft: id, moment }
    : document.source.length > MAX_ENTRY_CHARACTERS
      ? { moment }
      : { document };
  const address = new URL(location.href);
  address.hash = fragment ?? address.hash;
  try {
    history[how](entry, '', address);
  } catch {
    // Browsers limit the size of entries and how often they are written, and no edit depends on one.
  }
}

import { create } from 'zustand';
import { type ModelDocument, sameContent } from '../../../state/document';
import { type StoredDraft, type StoreFault, storeFault } from './database';
import { writeJournal } from './journal';
import { newId, readDraft, writeDraft, writeMoment } from './library';

/** Between writes the store rests for this many times as long as the last one took. */
const REST_FACTOR = 3;
const MAX_REST_MILLISECONDS = 300;

export interface Saving {
  /** The sheets with edits that the store does not have. */
  readonly unsaved: readonly Sheet[];
  readonly fault: StoreFault | null;
  /** Counts changes to the store by any tab, so that a list knows when to read it again. */
  readonly changes: number;
}

export const useSaving = create<Saving>(() => ({ unsaved: [], fault: null, changes: 0 }));

const tabs = new BroadcastChannel('fixpoint-lab.drafts');

function countChange(): void {
  useSaving.setState(({ changes }) => ({ changes: changes + 1 }));
}

export function announceChange(): void {
  tabs.postMessage(null);
  countChange();
}

export function onChangeElsewhere(listener: () => void): void {
  tabs.addEventListener('message', () => {
    countChange();
    listener();
  });
}

const sheets = new Set<Sheet>();

/** A document as this tab holds it. It stays in memory, so an edit outlives a store that refuses it. */
export class Sheet {
  /** Told after each write, which may have changed the name, and after a conflict the id. */
  static onWritten: (sheet: Sheet, written: ModelDocument, conflict: boolean) => void = () => undefined;

  id = newId();
  document: ModelDocument;
  /** False for an example or a link that has not been edited. */
  isDraft = false;
  editedHere = false;
  readonly #journalKey = newId();
  #revision = 0;
  #origin: ModelDocument | undefined;
  #keepVersion = false;
  #dirty = false;
  #writing: Promise<void> | undefined;

  constructor(document: ModelDocument) {
    this.document = document;
  }

  static of({ id, revision, document }: StoredDraft): Sheet {
    const known = [...sheets].find((sheet) => sheet.id === id);
    if (known) return known;
    const sheet = Object.assign(new Sheet(document), { id, isDraft: true });
    sheet.#revision = revision;
    sheets.add(sheet);
    return sheet;
  }

  static async find(id: string): Promise<Sheet | undefined> {
    const stored = await readDraft(id).catch(() => undefined);
    const sheet = stored ? Sheet.of(stored) : [...sheets].find((known) => known.id === id);
    if (stored && sheet) sheet.#adopt(stored);
    return sheet;
  }

  /** Tells whether the store now has every edit. */
  static async saveAll(): Promise<boolean> {
    await Promise.all(useSaving.getState().unsaved.map((sheet) => sheet.#flush()));
    return useSaving.getState().unsaved.length === 0;
  }

  /** Never rejects: a failure shows in `useSaving`. */
  save(document: ModelDocument, { keepVersion = false } = {}): Promise<void> {
    const changed = !sameContent(this.document, document);
    if (changed && !this.isDraft) this.#origin = this.document;
    this.editedHere ||= changed;
    this.isDraft = true;
    this.document = document;
    this.#keepVersion ||= keepVersion;
    this.#dirty = true;
    sheets.add(this);
    useSaving.setState(({ unsaved }) => (unsaved.includes(this) ? {} : { unsaved: [...unsaved, this] }));
    this.#journal();
    return this.#flush();
  }

  saveMoment(): void {
    // A moment is not worth a warning.
    if (this.isDraft) writeMoment(this.id, this.document.moment).catch(() => undefined);
  }

  /** Takes up what another tab has written, unless there are edits here. Tells whether the document changed. */
  async refresh(): Promise<boolean> {
    const stored = this.isDraft ? await readDraft(this.id).catch(() => undefined) : undefined;
    return stored !== undefined && this.#adopt(stored);
  }

  /** Gives up the edits that could not be stored. */
  async abandon(): Promise<void> {
    await this.#writing;
    this.#dirty = false;
    sheets.delete(this);
    this.#markSaved();
  }

  #adopt({ id, revision, document }: StoredDraft): boolean {
    if (this.#dirty || this.#writing || id !== this.id || revision <= this.#revision) return false;
    this.#revision = revision;
    this.document = document;
    return true;
  }

  #journal(): void {
    const { id, document } = this;
    const writing = this.#writing !== undefined;
    writeJournal(this.#journalKey, { id, revision: this.#revision, writing, document, origin: this.#origin });
  }

  #markSaved(): void {
    writeJournal(this.#journalKey);
    useSaving.setState(({ unsaved: before, fault }) => {
      const unsaved = before.filter((sheet) => sheet !== this);
      return { unsaved, fault: unsaved.length > 0 ? fault : null };
    });
  }

  #flush(): Promise<void> {
    if (this.#dirty) this.#writing ??= this.#drain();
    return this.#writing ?? Promise.resolve();
  }

  async #drain(): Promise<void> {
    try {
      while (this.#dirty) {
        const start = performance.now();
        await this.#write();
        const rest = Math.min(MAX_REST_MILLISECONDS, REST_FACTOR * (performance.now() - start));
        if (this.#dirty) await new Promise((resolve) => setTimeout(resolve, rest));
      }
      this.#markSaved();
    } catch (error) {
      this.#dirty = true;
      useSaving.setState({ fault: storeFault(error) });
    }
    this.#writing = undefined;
  }

  async #write(): Promise<void> {
    const { id, document } = this;
    const keepVersion = this.#keepVersion;
    this.#dirty = false;
    const stored = await writeDraft({ id, revision: this.#revision, document, origin: this.#origin, keepVersion });
    if (keepVersion) this.#keepVersion = false;
    this.#origin = undefined;
    this.#revision = stored.revision;
    this.id = stored.id;
    if (this.document.name === document.name) this.document = { ...this.document, name: stored.document.name };
    if (this.#dirty) this.#journal();
    announceChange();
    Sheet.onWritten(this, document, stored.id !== id);
  }
}

import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { ModelDocument } from '../../../state/document';
import frozen from '../fixtures/store-v1.json';
import { anyDocument } from '../testing/documents';
import { thaw } from '../testing/frozen-store';
import { disconnect, STORE_NAME, STORE_VERSION, type StoredDraft, storeFault } from './database';
import * as library from './library';
import { MAX_VERSIONS } from './versions';

const MINUTE = 60_000;
const TEXT = 'MODULE main\nVAR x : boolean;\n';

const add = (document: ModelDocument): Promise<StoredDraft> =>
  library.writeDraft({ id: library.newId(), revision: 0, document });
const edit = (draft: StoredDraft, source: string): Promise<StoredDraft> =>
  library.writeDraft({ ...draft, document: { ...draft.document, source } });
const contents = async (): Promise<string[]> =>
  (await library.listDrafts()).map(({ document }) => `${document.name}: ${document.source}`).sort();
const versions = async ({ id }: StoredDraft): Promise<string[]> =>
  (await library.listVersions(id)).map(({ document }) => document.source);

beforeEach(() => {
  disconnect();
  globalThis.indexedDB = new IDBFactory();
  vi.useFakeTimers({ toFake: ['Date'] });
});
afterEach(() => vi.useRealTimers());

test('the frozen version-1 store opens whole, and an edit keeps what it does not know', async () => {
  await thaw(frozen);
  const [drafts, earlier] = frozen.stores;
  const listed = await library.listDrafts();
  expect(listed).toEqual(drafts.records.toReversed());
  expect(await library.listVersions(listed[0].id)).toEqual(earlier.records);
  for (const draft of listed) {
    await edit(draft, 'new');
    const document = { ...draft.document, source: 'new' };
    const changed = { revision: draft.revision + 1, modified: Date.now(), versioned: Date.now(), document };
    expect(await library.readDraft(draft.id)).toEqual({ ...draft, ...changed });
  }
});

test('any document is stored as it is', () =>
  fc.assert(
    fc.asyncProperty(anyDocument, async (document) => {
      const { id } = await add(document);
      expect(JSON.stringify((await library.readDraft(id))?.document)).toBe(JSON.stringify(document));
      await library.deleteDraft(id);
    }),
    { seed: 3, numRuns: 60 },
  ));

test('a name in use is never taken, and a document is found again under the one it got', async () => {
  await Promise.all(['1', '2', '3'].map((source) => add({ name: 'a.smv', source })));
  expect(await contents()).toEqual(['a (2).smv: 2', 'a (3).smv: 3', 'a.smv: 1']);
  expect((await library.findDraft({ name: 'a.smv', source: '3' }))?.document.name).toBe('a (3).smv');
  expect(await library.findDraft({ name: 'a.smv', source: '4' })).toBeUndefined();
});

test('two writes from one revision are both kept, unless they agree', async () => {
  const draft = await add({ name: 'a.smv', source: 'start' });
  await Promise.all([edit(draft, 'left'), edit(draft, 'right'), edit(draft, 'left')]);
  expect(await contents()).toEqual(['a (2).smv: right', 'a.smv: left']);
});

test('a moment causes no conflict', async () => {
  const draft = await add({ name: 'a.smv', source: 'start' });
  await library.writeMoment(draft.id, { iteration: 3 });
  expect((await library.readDraft(draft.id))?.document.moment).toEqual({ iteration: 3 });
  expect((await edit(draft, 'next')).id).toBe(draft.id);
});

test('a deleted draft comes back by undo or by an edit, until 30 days have passed', async () => {
  const drafts = await Promise.all(['a', 'b', 'c'].map((name) => add({ name, source: TEXT })));
  await edit(drafts[2], '');
  for (const { id } of drafts) await library.deleteDraft(id);
  await add({ name: 'a', source: 'new' });
  vi.advanceTimersByTime(29 * 24 * 60 * MINUTE);
  await library.emptyBin();
  await library.undeleteDraft(drafts[0].id);
  await edit(drafts[1], 'edited');
  expect(await versions(drafts[2])).toEqual([TEXT]);
  vi.advanceTimersByTime(24 * 60 * MINUTE);
  await library.emptyBin();
  expect(await contents()).toEqual([`a (2): ${TEXT}`, 'a: new', 'b: edited']);
  expect(await versions(drafts[2])).toEqual([]);
});

test('a version is kept after a pause and before a large loss, but not at each key', async () => {
  let draft = await edit(await add({ name: 'a', source: TEXT }), `${TEXT}1`);
  expect(await versions(draft)).toEqual([]);
  vi.advanceTimersByTime(2 * MINUTE);
  for (const source of [`${TEXT}12`, `${TEXT}123`, 'x']) draft = await edit(draft, source);
  expect(await versions(draft)).toEqual([`${TEXT}123`, `${TEXT}1`]);
});

test('versions thin out with age, and the first stays', async () => {
  let draft = await add({ name: 'a', source: '0' });
  for (let step = 1; step <= 200; step++) {
    vi.advanceTimersByTime(2 * MINUTE);
    draft = await edit(draft, String(step));
  }
  const kept = (await versions(draft)).map(Number);
  expect(kept).toHaveLength(MAX_VERSIONS);
  expect([...kept.slice(0, 5), kept.at(-1)]).toEqual([199, 198, 197, 196, 195, 0]);
  expect(kept.filter((step) => step < 100).length).toBeGreaterThan(3);
});

test('a newer release may upgrade the store, which is then left alone', async () => {
  await add({ name: 'a', source: TEXT });
  await thaw({ name: STORE_NAME, version: STORE_VERSION + 1, stores: [] });
  expect(await add({ name: 'b', source: TEXT }).catch(storeFault)).toBe('newer');
});

import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { listDrafts, listVersions, readDraft, writeDraft } from './library';
import { Sheet, useSaving } from './sheet';

afterEach(() => vi.restoreAllMocks());

test('however two tabs interleave, no line that either wrote is lost', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom('here', 'there', 'refresh', 'settle'), { maxLength: 12 }),
      async (acts) => {
        const sheet = new Sheet({ name: 'a', source: '' });
        await sheet.save({ ...sheet.document, name: sheet.id });
        let theirs = await readDraft(sheet.id);
        const lines: string[] = [];
        const extended = (source: string): string =>
          `${source}${lines[lines.push(`${sheet.id}:${lines.length};`) - 1]}`;
        for (const act of acts) {
          if (act === 'here') void sheet.save({ ...sheet.document, source: extended(sheet.document.source) });
          if (act === 'refresh') await sheet.refresh();
          if (act === 'settle') await Sheet.saveAll();
          if (act === 'there' && theirs) {
            const document = { ...theirs.document, source: extended(theirs.document.source) };
            theirs = await writeDraft({ ...theirs, document });
          }
        }
        expect(await Sheet.saveAll()).toBe(true);
        const stored = (await listDrafts()).map(({ document }) => document.source).join('');
        expect(lines.filter((line) => !stored.includes(line))).toEqual([]);
      },
    ),
    { seed: 5, numRuns: 80 },
  ));

test('an edit that the store refuses is kept, and saved with its origin when there is room', async () => {
  const sheet = new Sheet({ name: 'refused', source: 'example' });
  vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  await sheet.save({ name: 'refused', source: 'mine' });
  expect(useSaving.getState()).toMatchObject({ fault: 'full', unsaved: [sheet] });
  expect(await Sheet.find(sheet.id)).toBe(sheet);
  vi.restoreAllMocks();
  expect(await Sheet.saveAll()).toBe(true);
  expect(useSaving.getState().fault).toBeNull();
  expect((await readDraft(sheet.id))?.document.source).toBe('mine');
  expect((await listVersions(sheet.id)).map(({ document }) => document.source)).toEqual(['example']);
});

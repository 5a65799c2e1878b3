import { expect, test, vi } from 'vitest';
import frozen from '../features/sharing/fixtures/links-v1.json';
import { currentDocument, showDocument } from './draft';
import { captureMoment } from './moment';

vi.mock('./checking');
vi.mock('./problems', () => ({ diagnoseDraft: vi.fn(), giveCheckAHeadStart: vi.fn() }));

test.each(frozen)('the frozen document with $what is shown whole, and given back whole', ({ document }) => {
  showDocument(document as Parameters<typeof showDocument>[0]);
  const { laterInMoment: _later, ...understood } = { laterInMoment: undefined, ...document.moment };
  expect(captureMoment()).toEqual(understood);
  expect(currentDocument()).toEqual(document);
});

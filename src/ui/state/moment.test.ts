import { expect, test } from 'vitest';
import { captureMoment, type Moment, restoreMoment } from './moment';

test('a stored moment comes back as it was', () => {
  const moment: Moment = {
    subject: { kind: 'formula', text: 'EG p' },
    subformula: 0,
    iteration: 2,
    inner: { constraint: 1, iteration: 3 },
    universe: 'all',
    tab: 'simulate',
    views: ['graph'],
    set: 2,
    setForm: 'table',
    traceForm: 'waveform',
    path: [{ state: { p: 'TRUE' } }, { state: { p: 'FALSE' }, inputs: { go: 'TRUE' }, process: 'alice' }],
  };
  restoreMoment(JSON.parse(JSON.stringify(moment)));
  expect(captureMoment()).toEqual(moment);
});

test('what is malformed or unknown is dropped, and the rest kept', () => {
  restoreMoment({ subject: { kind: 'property', index: -1 }, iteration: 4, path: [7], views: ['bdd', 'x'], later: 1 });
  expect(captureMoment()).toEqual({ iteration: 4, views: ['bdd'] });
  restoreMoment('nonsense');
  expect(captureMoment()).toEqual({});
});

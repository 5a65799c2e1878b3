import { expect, test } from 'vitest';
import { validOptions } from './options';

test('valid options pass unchanged', () => {
  const options = { method: 'backward', join: 0, order: ['x.0', 'y'], sifting: false, timeoutSeconds: 5 };
  expect(validOptions(options)).toEqual(options);
});

test.each([
  { method: 'magic' },
  { join: -1 },
  { join: '100' },
  { order: [1] },
  { partOrder: 'next(x)' },
  { sifting: 0 },
  { maxMemoryMegabytes: 1e9 },
  { timeoutSeconds: 0 },
  { specs: ['TRUE'] },
  { traces: false },
  { constructor: 1 },
])('%j is left out, and the rest stays', (bad) => {
  expect(validOptions({ ...bad, gates: 'concurrent' })).toEqual({ gates: 'concurrent' });
});

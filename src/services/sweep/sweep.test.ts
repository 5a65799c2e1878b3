import { expect, test } from 'vitest';
import { fittedExponent, sweepAsCsv } from './results';
import { sweep } from './sweep';

const COUNTER = 'param n = 2 in 1..40\ncell main { var x : 0..n * n - 1 = 0  next x = (x + 1) mod (n * n) }';

test('a sweep measures each series at each value, and fits the exponent', () => {
  const series = [{ name: '=rings', options: { search: 'frontier' } }];
  const points = [...sweep(COUNTER, { parameter: 'n', values: [8, 2, 4], series, options: { reach: true } })];
  expect(points.map(({ reachable }) => reachable)).toEqual(['4', '16', '64']);
  expect(fittedExponent(points, 'iterations')).toBeCloseTo(2);
  expect(sweepAsCsv('n', points).split('\n')[1]).toMatch(/^'=rings,2,ok,/);
});

test('a run past its budget is a marked point, and ends its series', () => {
  const series = [{ name: 'cramped', options: { maxMemoryMegabytes: 0.001 } }];
  const points = [...sweep(COUNTER, { parameter: 'n', values: [30, 40], series, options: { reach: true } })];
  expect(points).toMatchObject([{ value: 30, status: 'limit' }]);
});

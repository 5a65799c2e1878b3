import { expect, test } from 'vitest';
import { sliderStops } from './stops';

test('a narrow range has every value', () => {
  expect(sliderStops(-1, 3)).toEqual([-1, 0, 1, 2, 3]);
});

test.each([
  [1, 1000],
  [-500, 500],
  [7001, 7100],
  [0, 1e12],
])('%d..%d has a few distinct stops in order, with both ends', (min, max) => {
  const stops = sliderStops(min, max);
  expect([stops[0], stops.at(-1)]).toEqual([min, max]);
  expect(stops.every((stop, i) => i === 0 || stop > stops[i - 1])).toBe(true);
  expect(stops.length).toBeGreaterThan(20);
  expect(stops.length).toBeLessThan(150);
});

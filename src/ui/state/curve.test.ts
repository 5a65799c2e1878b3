import { expect, test } from 'vitest';
import { Curve } from './curve';

test('a short curve keeps every point', () => {
  const curve = new Curve();
  curve.append(0, [3, 1]);
  curve.append(2, [4]);
  expect(curve.points().map(({ value }) => value)).toEqual([3, 1, 4]);
});

test('a million points are thinned, keeping the ends, a lone peak and a lone dip', () => {
  const values = new Float64Array(1_000_000).fill(5);
  values[123_457] = 9;
  values[765_431] = -Infinity;
  const curve = new Curve(64);
  for (let first = 0; first < values.length; first += 9973) curve.append(first, values.subarray(first, first + 9973));
  const points = curve.points();
  expect(points.length).toBeLessThanOrEqual(130);
  expect(points).toContainEqual({ iteration: 123_457, value: 9 });
  expect(points).toContainEqual({ iteration: 765_431, value: -Infinity });
  expect([points[0].iteration, points.at(-1)?.iteration]).toEqual([0, 999_999]);
});

test('iterations that were not measured leave gaps, however long', () => {
  const values = new Float64Array(5000).fill(Number.NaN);
  const measured = [0, 1, 700, 4999];
  for (const iteration of measured) values[iteration] = iteration * 2;
  const curve = new Curve(64);
  curve.append(0, values);
  expect(curve.points()).toEqual(measured.map((iteration) => ({ iteration, value: iteration * 2 })));
});

// The exact figures of the papers that are quick to find. `bench/papers.mjs` has the rest.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { type CheckOptions, check, type Report } from '../src/services/check';
import { sweep } from '../src/services/sweep';

function sourceOf(name: string): string {
  return readFileSync(new URL(`${name}.cell`, import.meta.url), 'utf8');
}

function run(name: string, parameters: Record<string, string | number>, options: CheckOptions = {}): Report {
  const texts = Object.fromEntries(Object.entries(parameters).map(([key, value]) => [key, String(value)]));
  const report = check(sourceOf(name), { parameters: texts, traces: false, ...options });
  expect(report.status).toBe('ok');
  return report;
}

describe.each(['monolithic', 'conjunctive'] as const)("Časar's Table 1 with a %s relation", (relation) => {
  const options: CheckOptions = { relation, join: 0, schedule: 'casar', search: 'frontier', reach: true };

  test.each([
    [12, '4096', 2048],
    [15, '32768', 16384],
  ])('the counter of %i bits has %s states and takes %i steps', (n, reachable, depth) => {
    expect(run('updown', { n }, options)).toMatchObject({ reachable, depth });
  });

  const circuits = new URL('../../shared/corpus/netlists/iscas89/', import.meta.url);
  test.for([
    ['s344', '2625', 7],
    ['s382', '8865', 151],
    ['s526', '8868', 151],
    ['s953', '504', 11],
  ] as const)('%s has %s states and takes %i steps', ([name, reachable, steps], { skip }) => {
    skip(!existsSync(circuits), '../shared/corpus is absent');
    const fileName = `${name}.bench`;
    const report = check(readFileSync(new URL(fileName, circuits), 'utf8'), { ...options, fileName });
    expect(report).toMatchObject({ reachable, depth: steps - 1 });
  });
});

test('squaring finds the 2²¹ states of the counter in at most 22 rounds', () => {
  const { reachable, statistics } = run('updown', { n: 21 }, { search: 'squaring', reach: true, depth: false });
  expect(reachable).toBe('2097152');
  expect(statistics?.iterations).toBeLessThanOrEqual(22);
});

test("the arbiter of 100 devices has the 1.28032710 × 10³² states of Časar's Table 2, in three steps", () => {
  const { reachable, statistics } = run('arbiter', { n: 100, properties: 'none' }, { reach: true, search: 'frontier' });
  expect(reachable).toMatch(/^128032710\d{24}$/);
  expect(statistics?.iterations).toBe(3);
});

test.each([0, 3, 7])('on rung %i of the fairness ladder of 8 devices, those after it can starve', (k) => {
  const { properties } = run('arbiter', { n: 8, k, properties: 'ladder' }, { relation: 'conjunctive', join: 0 });
  expect(properties.map(({ verdict, vacuous }) => [verdict, vacuous])).toEqual(
    Array.from({ length: 8 }, (_, device) => [String(device > k), false]),
  );
});

test("each bit of the pipeline's width adds the same number of nodes to its monolithic relation", () => {
  const series = [{ name: 'monolithic', options: { relation: 'monolithic' } }] as const;
  const options = { order: 'stated', sifting: false, parameters: { registers: '2', pipes: '1' } } as const;
  const points = [...sweep(sourceOf('pipeline'), { parameter: 'width', values: [3, 4, 5, 6], series, options })];
  const sizes = points.map(({ relationNodes }) => relationNodes as number);
  const growth = sizes.slice(1).map((size, i) => size - sizes[i]);
  expect(growth[0]).toBeGreaterThan(0);
  expect(growth).toEqual([growth[0], growth[0], growth[0]]);
});

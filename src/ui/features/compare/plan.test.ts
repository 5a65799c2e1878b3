import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Sweep, sweep } from '../../../services/sweep';
import { commandOf, defaultPlan, namesOf, readValues, sweepOf } from './plan';
import { PRESETS, planOf } from './presets';

const N = { name: 'n', value: '4', domain: { min: 1, max: 1000 } };

test('values are read in order, each once', () => {
  expect(readValues('16 8, 1 .. 3,2', N)).toEqual([1, 2, 3, 8, 16]);
});

test.each([
  ['', 'Give the values'],
  ['2.5', '“2.5” is not a whole number'],
  ['8..2', 'is empty'],
  ['0..4', 'from 1 to 1000'],
  ['1..999', 'at most 200'],
])('the values "%s" are refused', (text, complaint) => {
  expect(readValues(text, N)).toContain(complaint);
});

test.each(['', '0', '-1', 'long', '1e9'])('the budget "%s" is refused', (seconds) => {
  expect(sweepOf({ ...defaultPlan([N]), seconds }, [N], {})).toContain('The budget');
});

test('series are named after their methods, and no two alike', () => {
  const series = [{}, { search: 'auto' }, { relation: 'conjunctive', join: 0, sifting: false }] as const;
  expect(namesOf(series.map((options) => ({ name: '', options })))).toEqual([
    'auto',
    'auto (2)',
    'conjunctive, join 0, no-sifting',
  ]);
});

test('the command quotes what a shell would read as its own', () => {
  const plan = { ...defaultPlan([N]), values: '2..3' };
  expect(commandOf(sweepOf(plan, [N], { fileName: "it's $x.cell", parameters: { n: '9', k: '1' } }) as Sweep)).toBe(
    [
      "fixpoint sweep 'it'\\''s $x.cell' --over n=2,3 --param k=1 --reach --timeout 5",
      "--series ''",
      "--series '--relation monolithic'",
      "--series '--relation conjunctive --join 0'",
    ].join(' \\\n  '),
  );
});

test('without a parameter, each series runs once', () => {
  const plan = sweepOf({ ...defaultPlan([]), seconds: '60' }, [], {}) as Sweep;
  const points = [...sweep('MODULE main VAR x : 0..4;', plan)];
  expect(points.map(({ reachable }) => reachable)).toEqual(['5', '5', '5']);
});

test.each(PRESETS)('every series of the preset $id proves its example at the smallest size', (preset) => {
  const source = readFileSync(new URL(`../../../../examples/${preset.example}`, import.meta.url), 'utf8');
  const { parameter, parameters, values, reach, measure } = preset;
  const { series } = planOf(preset);
  const points = [...sweep(source, { parameter, values: [values[0]], series, options: { parameters, reach } })];
  expect(points).toHaveLength(series.length);
  for (const point of points) {
    expect(point.summary).toMatch(/^\d+ true$/);
    expect(point[measure]).toBeDefined();
  }
  expect(new Set(points.map(({ reachable }) => reachable)).size).toBe(1);
});

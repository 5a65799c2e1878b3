import { expect, test } from 'vitest';
import { fitParameters } from './parameters';

const MODEL = `
param n = 4 in 1..1000000000
def last = n - 1
type Speed = {fast, slow}
param k = 2 in 0..last
param speed = slow in Speed
param faulty = FALSE
cell main { var bit[n] : boolean  ctl AG nothing }`;

test('parameters are read even where the model is too large, and has an error', () => {
  expect(fitParameters(MODEL, { n: '1000000000', faulty: 'TRUE' })).toEqual([
    { name: 'n', value: '1000000000', domain: { min: 1, max: 1e9 }, fits: true },
    { name: 'k', value: '2', domain: { min: 0, max: 1e9 - 1 }, fits: true },
    { name: 'speed', value: 'slow', domain: ['fast', 'slow'], fits: true },
    { name: 'faulty', value: 'TRUE', domain: ['FALSE', 'TRUE'], fits: true },
  ]);
});

test.each([
  [{ n: '3', k: '7' }, ['k = 2']],
  [{ n: '1' }, ['k = 0']],
  [{ n: 'many', k: '0', speed: 'warp', faulty: '' }, ['n = 1', 'speed = fast', 'faulty = FALSE']],
])('values outside their domains are brought within: %j', (given, expected) => {
  const misfits = fitParameters(MODEL, given)?.filter(({ fits }) => !fits);
  expect(misfits?.map(({ name, value }) => `${name} = ${value}`)).toEqual(expected);
});

test.each(['param n = in', 'param n = 4'])('a broken declaration gives no list: %s', (text) => {
  expect(fitParameters(text, {})).toBeUndefined();
});

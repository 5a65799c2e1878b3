import { expect, test } from 'vitest';
import { check } from '../src/services/check';
import source from './bus-arbiter.bench?raw';
import additions from './bus-arbiter.spec?raw';

test('the bus arbiter has the verdicts that its comments state', () => {
  const stated = [...additions.matchAll(/^-- (Holds|Fails):/gm)].map(([, word]) => String(word === 'Holds'));
  const report = check(source, { additions, reach: true });
  expect(report).toMatchObject({ status: 'ok', diagnostics: [], deadlock: false });
  expect(report.properties.map(({ verdict }) => verdict)).toEqual(stated);
});

test('without fairness, device 1 of the bus arbiter can starve', () => {
  const { properties } = check(source, { additions: additions.replace('FAIRNESS free', '') });
  expect(properties[1].verdict).toBe('false');
  expect(properties[1].trace?.states.at(-1)).toMatchObject({ grant0: 'TRUE', request1: 'TRUE' });
});

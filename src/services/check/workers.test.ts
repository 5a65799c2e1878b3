import { expect, test } from 'vitest';
import { Allowance, Limits } from '../../model/limits';
import { reserveForWorkers, suitsTwoWorkers } from './workers';

const MEGABYTE = 2 ** 20;

function megabytesGranted(limits) {
  const allowance = new Allowance(limits, 1);
  let granted = 0;
  expect(() => {
    for (; ; granted++) allowance.allocate(MEGABYTE);
  }).toThrow('memory limit');
  allowance.release();
  return granted;
}

test('two workers share one memory limit, and the first gets it all once the second has ended', () => {
  const [first, second] = [new Limits({ maxMemoryMegabytes: 256 }), new Limits({ maxMemoryMegabytes: 256 })];
  const release = reserveForWorkers(first, 'first');
  reserveForWorkers(second, 'second');
  expect([first, second].map(megabytesGranted)).toEqual([192, 64]);
  release();
  expect(megabytesGranted(first)).toBe(256);
  expect(suitsTwoWorkers({ maxMemoryMegabytes: 255 })).toBe(false);
});

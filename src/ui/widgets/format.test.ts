import { expect, test } from 'vitest';
import { formatDuration, formatMagnitude, formatStates } from './format';

test('counts are exact while they are short', () => {
  expect(['0', '1', '4294967296'].map(formatStates)).toEqual(['0 states', '1 state', '4,294,967,296 states']);
});

test('long counts are rounded, even beyond the range of a double', () => {
  expect(formatStates(String(1001n * 2n ** 1000n))).toBe('≈ 1.07 × 10³⁰⁴ states');
  expect(formatStates('9'.repeat(400))).toBe('≈ 1 × 10⁴⁰⁰ states');
});

test('logarithms are read back as numbers', () => {
  expect([-Infinity, 0, Math.log10(1234567), 20.5].map(formatMagnitude)).toEqual([
    '0',
    '1',
    '1,234,567',
    '3.16 × 10²⁰',
  ]);
});

test('durations take a fitting unit', () => {
  expect([0.2, 999.7, 61_000].map(formatDuration)).toEqual(['1 ms', '1.0 s', '1 min 1 s']);
});

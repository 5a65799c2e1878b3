import { expect, test } from 'vitest';
import { slicedModel } from '../../engines/testing/sliced-model';
import { seeds } from '../../model/testing/random';
import { check } from './check';

test('cones, shared shapes and narrow pre-images change no verdict', () => {
  const tally = { true: 0, false: 0 };
  for (const seed of seeds(12)) {
    const source = slicedModel(seed);
    const summary = (options) => {
      const { status, deadlock, properties } = check(source, { reach: true, maxMemoryMegabytes: 64, ...options });
      return [status, deadlock, properties.map(({ verdict, vacuous }) => [verdict, vacuous])];
    };
    const plain = summary({ relation: 'conjunctive', search: 'plain', traces: false });
    expect(summary({ traces: seed % 2 === 0 }), source).toEqual(plain);
    for (const [verdict] of plain[2]) tally[verdict]++;
  }
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan(50);
});

// Every way of checking against the explicit-state checker, on models that break the short cuts' preconditions.
// SEEDS=5000 runs more of them.

import { expect, test } from 'vitest';
import { EDGE_CASES } from '../../engines/testing/edge-case-models';
import { modelOf } from '../../engines/testing/explicit';
import { SHORT_CUTS, withShortCutsNoted } from '../../model/short-cuts';
import { seeds } from '../../model/testing/random';
import { check } from './check-to-the-end';
import { answersOf, eagerly, summaryOf } from './testing/explicit-answers';

const SEEDS = Number(process.env.SEEDS ?? 40);
const METHODS = [
  { search: 'frontier' },
  { search: 'saturation' },
  { search: 'local' },
  { search: 'squaring' },
  { relation: 'monolithic' },
  { method: 'backward' },
  { method: 'quotient' },
];

test.each(Object.entries(EDGE_CASES))(
  '%s',
  (_, generate) => {
    const tally = { true: 0, false: 0 };
    for (const seed of seeds(SEEDS)) {
      const { source, padded, options } = generate(seed);
      const wanted = answersOf(modelOf(source, options));
      const run = (text, methods) => summaryOf(check(text, { ...options, reach: true, ...methods }));
      const where = (methods) => `seed ${seed}, ${JSON.stringify({ ...options, ...methods })}\n${source}`;
      const chosen = METHODS[seed % METHODS.length];
      expect(run(source, {}), where({})).toEqual(wanted);
      expect(run(padded, {}), where({ padded: true })).toEqual(wanted);
      expect(run(seed % 2 ? source : padded, chosen), where(chosen)).toEqual(wanted);
      const proved = run(source, { method: 'localized' });
      const verdicts = proved.verdicts.map((verdict, i) => (verdict === 'unknown' ? wanted.verdicts[i] : verdict));
      expect({ ...proved, verdicts }, where({ method: 'localized' })).toEqual(wanted);
      for (const verdict of wanted.verdicts) tally[verdict]++;
    }
    expect(Math.min(tally.true, tally.false)).toBeGreaterThan(SEEDS);
  },
  3000 * SEEDS,
);

test(
  'with every short cut taken as early as it can be',
  () => {
    const fired = new Map(SHORT_CUTS.map((name) => [name, 0]));
    for (const seed of seeds(SEEDS))
      for (const generate of Object.values(EDGE_CASES)) {
        const { source, options } = generate(seed);
        const wanted = answersOf(modelOf(source, options));
        const [[counted, plain], taken] = withShortCutsNoted(() =>
          eagerly(() => [true, false].map((reach) => summaryOf(check(source, { ...options, reach, depth: false })))),
        );
        expect(
          [counted.verdicts, counted.reachable, counted.deadlock, plain.verdicts],
          `seed ${seed}\n${source}`,
        ).toEqual([wanted.verdicts, wanted.reachable, wanted.deadlock, wanted.verdicts]);
        for (const name of taken) fired.set(name, fired.get(name) + 1);
      }
    expect([...fired].filter(([, times]) => times === 0)).toEqual([]);
  },
  3000 * SEEDS,
);

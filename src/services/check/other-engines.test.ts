// The engines beside the BDDs against the tests' own explicit-state checker. SEEDS=1000 runs more models.

import { expect, test } from 'vitest';
import { EDGE_CASES } from '../../engines/testing/edge-case-models';
import { modelOf } from '../../engines/testing/explicit';
import { seeds } from '../../model/testing/random';
import { check } from './check-to-the-end';
import { answersOf } from './testing/explicit-answers';

const SEEDS = Number(process.env.SEEDS ?? 25);

test.each(Object.entries(EDGE_CASES))(
  '%s',
  (_, generate) => {
    const tally = { true: 0, false: 0 };
    for (const seed of seeds(SEEDS)) {
      const { source, padded, options } = generate(seed);
      const { verdicts } = answersOf(modelOf(source, options));
      const byBdds = check(source, { ...options, engine: 'bdd' }).properties;
      for (const engine of ['explicit', 'bmc', 'induction', 'ic3']) {
        const { status, diagnostics, properties } = check(seed % 2 ? source : padded, { ...options, engine, bound: 8 });
        const where = `seed ${seed}, ${engine}, ${diagnostics.at(-1)?.message}\n${source}`;
        expect(status, where).toBe('ok');
        for (const [index, { kind, verdict, vacuous, trace, engine: decider, reason }] of properties.entries()) {
          const shortest = kind === 'invar' ? byBdds[index].trace?.states.length : undefined;
          if (verdict === 'unknown') {
            expect([engine, shortest <= 9], where).toEqual([expect.not.stringMatching(/ic3|explicit/), false]);
            continue;
          }
          expect(verdict, where).toBe(verdicts[index]);
          if (engine === 'ic3' || engine === 'explicit') expect(vacuous, where).toBe(byBdds[index].vacuous);
          if (shortest && !reason) expect(trace.states.length, where).toBe(shortest);
          if (decider) tally[verdict]++;
        }
      }
    }
    expect(Math.min(tally.true, tally.false)).toBeGreaterThan(SEEDS / 5);
  },
  3000 * SEEDS,
);

const COUNTER = 'MODULE main VAR n : 0..9; ASSIGN init(n) := 0; TRANS next(n) = n + 1';

test('bounded checking finds the least bound, and below it says that it does not know', () => {
  const at = (bound) => check(`${COUNTER} INVARSPEC n < 7`, { engine: 'bmc', bound }).properties[0];
  expect(at(6)).toMatchObject({ verdict: 'unknown', reason: expect.stringContaining('up to 6 steps') });
  expect(at(7)).toMatchObject({ verdict: 'false', engine: 'bmc' });
});

test('a path that ends in a deadlock refutes an invariant, and no temporal formula', () => {
  const { properties } = check(`${COUNTER} INVARSPEC n < 7 SPEC AG n < 7 LTLSPEC G n < 7`, { engine: 'ic3' });
  expect(properties.map(({ verdict, vacuous }) => `${verdict} ${vacuous}`)).toEqual([
    'false false',
    'true true',
    'true true',
  ]);
});

test('by default SAT finds a shallow bug that BDDs cannot reach, and leaves a small model alone', () => {
  const cells = Array.from(
    { length: 40 },
    (_, i) => `VAR c${i} : 0..39; ASSIGN init(c${i}) := ${i};
    next(c${i}) := pick = ${i} ? c${(i + 1) % 40} : pick = ${(i + 39) % 40} ? c${(i + 39) % 40} : c${i};`,
  );
  const [large] = check(`MODULE main IVAR pick : 0..39; ${cells.join(' ')} SPEC AG c3 != 0`).properties;
  expect([large.verdict, large.engine, large.trace.states.length]).toEqual(['false', 'bmc', 4]);
  expect(check(`${COUNTER} INVARSPEC n < 7`).statistics.strategy).not.toContain('SAT');
});

const DISTRIBUTIVE = `MODULE main FROZENVAR a : unsigned word[24]; b : unsigned word[24]; c : unsigned word[24];
INVARSPEC a = a INVARSPEC a * (b + c) = a * b + a * c`;

test.each(['auto', 'bmc', 'induction', 'ic3'])(
  '%s keeps to the limits, and the verdicts already found stay',
  (engine) => {
    for (const [limit, code] of [
      [{ maxMemoryMegabytes: 2 }, 'memory-limit'],
      [{ timeoutSeconds: 1 }, 'time-limit'],
    ]) {
      const { status, diagnostics, properties } = check(DISTRIBUTIVE, { ...limit, engine });
      expect([status, diagnostics[0].code, properties[1].verdict]).toEqual(['limit', code, 'unknown']);
      expect(properties[0].verdict).toBe(engine === 'bmc' ? 'unknown' : 'true');
    }
  },
);

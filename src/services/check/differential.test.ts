// Every way of checking against the explicit-state checker, on models that break the short cuts' preconditions.
// SEEDS=5000 runs more of them.

import { expect, test } from 'vitest';
import { EDGE_CASES } from '../../engines/testing/edge-case-models';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { holdsOnFairPaths } from '../../engines/testing/explicit-ltl';
import { USES_INPUT, USES_NEXT } from '../../model/expression';
import { seeds } from '../../model/testing/random';
import { check } from './check';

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

function answersOf(model) {
  const explicit = new ExplicitModel(model);
  const distances = explicit.distance.filter(Number.isFinite);
  const holds = ({ kind, formula }) => {
    if (kind === 'ltl') return holdsOnFairPaths(explicit, formula);
    if (kind === 'ctl') return explicit.holds(formula);
    const breaks =
      formula.expression.uses & (USES_INPUT | USES_NEXT)
        ? explicit.steps.map((steps) => steps.some(({ at }) => !at.holds(formula.expression)))
        : explicit.satisfying(formula).map((value) => !value);
    return !Number.isFinite(explicit.nearest((s) => breaks[s]));
  };
  const isStuck = (s) => explicit.steps[s].every(({ at }) => model.stuck && at.holds(model.stuck));
  return {
    status: 'ok',
    reachable: String(distances.length),
    depth: Math.max(0, ...distances),
    deadlock: Number.isFinite(explicit.nearest(isStuck)),
    verdicts: model.properties.map((property) => String(holds(property))),
  };
}

function summaryOf({ status, diagnostics, reachable, depth, deadlock, properties }) {
  const verdicts = properties.map(({ verdict, trace }) => (verdict === 'false' && !trace ? 'no trace' : verdict));
  return { status: status === 'ok' ? status : diagnostics[0].message, reachable, depth, deadlock, verdicts };
}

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

import { expect, test } from 'vitest';
import { counterexampleViolation } from '../../model/lasso';
import { Allowance, Limits } from '../../model/limits';
import { pathViolation } from '../../model/replay';
import { seeds } from '../../model/testing/random';
import { isTotal } from '../../model/totality';
import { finish } from '../engine';
import { EDGE_CASES } from '../testing/edge-case-models';
import { ExplicitModel, modelOf } from '../testing/explicit';
import { holdsOnFairPaths } from '../testing/explicit-ltl';
import { SolverPool } from './solver-pool';
import { Unrolled } from './unrolled';

test('lassos are found for the formulas that fail, and finite paths for no others', () => {
  const tally = { lassos: 0, finite: 0, missed: 0 };
  for (const family of ['SMV with redundant variables', 'SMV with a selecting input'])
    for (const seed of seeds(30)) {
      const { source } = EDGE_CASES[family](seed);
      const model = modelOf(source);
      const explicit = new ExplicitModel(model);
      for (const { formula } of model.properties.filter(({ kind }) => kind === 'ltl')) {
        const paths = new Unrolled(model, formula, new SolverPool(new Allowance(new Limits(), 1)), true);
        const holds = holdsOnFairPaths(explicit, formula);
        const lasso = finish(paths.counterexample(12, [...Array(12).keys()]));
        const finite = isTotal(model) && finish(paths.counterexample(6, [null]));
        if (holds) expect(lasso || finite, source).toBeFalsy();
        const path = lasso && { ...lasso, states: lasso.states.slice(0, -1), claims: [] };
        if (path)
          expect(pathViolation(model, path) ?? counterexampleViolation(model, formula, path), source).toBeUndefined();
        tally.lassos += Number(Boolean(lasso));
        tally.finite += Number(Boolean(finite));
        tally.missed += Number(!holds && !lasso);
      }
    }
  expect([tally.lassos > 30, tally.finite > 5, tally.missed]).toEqual([true, true, 0]);
});

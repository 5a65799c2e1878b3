import { expect, test } from 'vitest';
import { EDGE_CASES } from '../../engines/testing/edge-case-models';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { seeds } from '../../model/testing/random';
import { formatValue } from '../../model/types';
import { Debugger } from '../debug';
import { WITH_SAT } from '.';

function scriptOf(source, property, method) {
  const session = new Debugger(source, { bound: 6 }, WITH_SAT);
  session.load();
  return session.debug('satSteps', { source: { property }, method });
}

test('what IC3 shows is an inductive invariant that implies the property, by the explicit checker', () => {
  let proofs = 0;
  for (const family of ['SMV with excused faults', 'SMV with guarded commands', 'SMV with redundant variables'])
    for (const seed of seeds(20)) {
      const { source: given } = EDGE_CASES[family](seed);
      const plain = modelOf(given);
      const { states, distance } = new ExplicitModel(plain);
      const stray = states.findLast((_, s) => distance[s] === Infinity);
      if (!stray || !distance.includes(0)) continue;
      const values = plain.variables.filter(({ role }) => role !== 'input');
      const text = `!(${values.map(({ name, index, type }) => `${name} = ${formatValue(stray[index], type)}`).join(' & ')})`;
      const source = `${given} INVARSPEC ${text}`;
      const script = scriptOf(source, plain.properties.length, 'ic3');
      expect(script.invariant, source).toBeDefined();
      const model = modelOf(`${source} INVARSPEC ${script.steps.at(-1).states} INVARSPEC ${text}`);
      const explicit = new ExplicitModel(model);
      const [inside, good] = model.properties.slice(-2).map(({ formula }) => explicit.satisfying(formula));
      const breaks = (holds, s) =>
        holds ? !good[s] || explicit.steps[s].some(({ to }) => !inside[to]) : explicit.distance[s] === 0;
      expect(inside.some(breaks), source).toBe(false);
      proofs++;
    }
  expect(proofs).toBeGreaterThan(10);
});

const COUNTER = `MODULE main VAR n : 0..9; ASSIGN init(n) := 0; next(n) := n = 3 | n = 9 ? 0 : n + 1;
  INVARSPEC n != 6 INVARSPEC n != 2 LTLSPEC F G n = 1`;

test('induction shows each counterexample to the step, until there is none', () => {
  expect(scriptOf(COUNTER, 0, 'induction').steps.map(({ states }) => states)).toEqual([
    '(n = 6)',
    '(n = 5) | (n = 6)',
    '(n = 4) | (n = 5) | (n = 6)',
    'FALSE',
  ]);
  expect(scriptOf(COUNTER, 1, 'induction').steps.at(-1).caption).toMatch(/^The base fails.*n = 0.*n = 2/);
});

test('bounded checking ends at the least k, or at the bound', () => {
  const lastOf = (property) => scriptOf(COUNTER, property, 'bmc').steps.at(-1).caption;
  expect(lastOf(0)).toMatch(/no counterexample has 6 steps. That is the bound/);
  expect(lastOf(1)).toMatch(/counterexample of 2 steps/);
  expect(lastOf(2)).toMatch(/counterexample of 4 steps/);
  expect(scriptOf(COUNTER, 2, 'ic3')).toBeNull();
});

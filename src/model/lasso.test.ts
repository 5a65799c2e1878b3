import { expect, test } from 'vitest';
import { modelOf } from '../engines/testing/explicit';
import { evaluateOnLasso } from './lasso';

/** n is 0 1 2 3 2 3 … */
const LASSO = { states: [[0n], [1n], [2n], [3n]], loopStart: 2 };

test.each([
  ['G F n = 2', true],
  ['G F n = 1', false],
  ['F G n > 1', true],
  ['n < 2 U n = 2', true],
  ['n < 1 U n = 2', false],
  ['n = 1 V n < 2', true],
  ['X X X X n = 2', true],
  ['Y TRUE', false],
  ['Z FALSE', true],
  ['G (n = 2 -> Y n = 1)', false],
  ['F (n = 2 & Y Y Y Y n = 2)', true],
  ['F G (n > 1 S n = 1)', true],
  ['G [2, 9] n > 1', true],
  ['F [0, 2] n = 3', false],
])('%s is %s', (text, holds) => {
  const { formula } = modelOf(`MODULE main VAR n : 0..3; LTLSPEC ${text}`).properties[0];
  expect(evaluateOnLasso(formula, LASSO).get(formula)[0]).toBe(holds);
});

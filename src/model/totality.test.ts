import { expect, test } from 'vitest';
import { ExplicitModel, modelOf } from '../engines/testing/explicit';
import { isTotal } from './totality';

test.each([
  ['ASSIGN next(x) := !y; y := x;', true],
  ['ASSIGN next(x) := next(y);', true],
  ['ASSIGN next(x) := next(y); y := !x;', false],
  ['ASSIGN next(x) := TRUE; INVAR !x', false],
  ['TRANS x', false],
])('%s: every state has a successor, %s', (body, total) => {
  const model = modelOf(`MODULE main VAR x : boolean; y : boolean; ${body}`);
  expect([isTotal(model), new ExplicitModel(model).steps.every(({ length }) => length > 0)]).toEqual([total, total]);
});

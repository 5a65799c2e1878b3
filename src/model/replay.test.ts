import { expect, test } from 'vitest';
import { modelOf } from '../engines/testing/explicit';
import { pathViolation } from './replay';

const model = modelOf(`MODULE main VAR n : 0..3; FROZENVAR f : boolean;
  ASSIGN init(n) := 0; next(n) := {n, (n + 1) mod 4}; INVAR n != 3 FAIRNESS n = 1 INVARSPEC n < 2`);
const path = (values, loopStart = null, claims = []) => ({
  states: values.map((n) => [BigInt(n), false]),
  loopStart,
  claims,
});
const breaksAt = (step) => [{ step, expression: model.properties[0].formula.expression, value: false }];

test.each([
  ['a finite run', path([0, 1, 1, 2])],
  ['a fair loop', path([0, 1], 1)],
  ['a run that shows its claim', path([0, 1, 2], null, breaksAt(2))],
])('%s replays', (_, run) => expect(pathViolation(model, run)).toBeUndefined());

test.each([
  [path([1]), 'state 0 breaks init(n)'],
  [path([0, 2]), 'state 0 breaks next(n)'],
  [path([0, 1, 2, 3]), 'state 3 breaks INVAR'],
  [path([7]), 'the type of n'],
  [path([0, 1], 0), 'state 1 breaks next(n)'],
  [path([0], 0), 'its loop misses'],
  [path([0, 1, 2], 2), 'its loop misses'],
  [path([0, 1], null, breaksAt(1)), 'does not show'],
  [path([0, 1], null, breaksAt(2)), 'ends too soon'],
  [
    {
      ...path([]),
      states: [
        [0n, false],
        [0n, true],
      ],
    },
    'the value that f must keep',
  ],
])('a path is refused: %#', (run, reason) => expect(pathViolation(model, run)).toContain(reason));

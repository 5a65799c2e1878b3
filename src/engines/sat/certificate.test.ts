import { expect, test } from 'vitest';
import { Aig } from '../../bits/aig';
import { Allowance, Limits } from '../../model/limits';
import { finish } from '../engine';
import { isProof } from './certificate';
import { SolverPool } from './solver-pool';

test('a certificate must hold at the start, be inductive, and imply safety', () => {
  const aig = new Aig();
  const [a, b, c] = [aig.input(), aig.input(), aig.input()];
  // a stays low, b follows a, and c rises after one cycle.
  const latches = [
    [a, a],
    [b, a],
    [c, 1],
  ].map(([literal, next]) => ({ literal, next, initial: false }));
  const proves = (bad, invariant, depth = 0) =>
    finish(isProof({ aig, latches, bad }, { invariant, depth }, new SolverPool(new Allowance(new Limits(), 1))));
  expect([proves(b, [[a ^ 1], [b ^ 1]]), proves(b, [[a ^ 1]], 1), proves(b, [], 2)]).toEqual([true, true, true]);
  expect([
    proves(b, [[b ^ 1]]),
    proves(b, [[a ^ 1]]),
    proves(b, [], 1),
    proves(c ^ 1, [[c]]),
    proves(c ^ 1, [], 1),
  ]).not.toContain(true);
});

import { expect, test } from 'vitest';
import { Random, seeds } from '../model/testing/random';
import { Aig } from './aig';
import { FALSE, not, TRUE } from './algebra';

test('equal gates are one, and trivial ones are none', () => {
  const aig = new Aig();
  const [a, b] = [aig.input(), aig.input()];
  expect(aig.and(a, b)).toBe(aig.and(b, a));
  expect([aig.and(a, not(a)), aig.and(a, a), aig.or(a, TRUE), aig.ite(a, b, b)]).toEqual([FALSE, a, TRUE, b]);
});

test('random functions of three inputs have their truth tables', () => {
  for (const seed of seeds(50)) {
    const [random, aig] = [new Random(seed), new Aig()];
    const made = [0xaa, 0xcc, 0xf0].map((table) => [aig.input(), table]);
    for (let i = 0; i < 12; i++) {
      const [[f, x], [g, y], [h, z]] = random.times(3, () => random.pick(made));
      made.push(
        random.pick([
          [aig.and(f, not(g)), x & ~y],
          [aig.xor(f, g), x ^ y],
          [aig.ite(f, g, h), (x & y) | (~x & z)],
        ]),
      );
    }
    for (let row = 0; row < 8; row++) {
      const bit = (table) => ((table >> row) & 1 ? TRUE : FALSE);
      const evaluate = aig.copier(new Aig(), (input) => bit(made.find(([f]) => f === input)[1]));
      expect(made.map(([f]) => evaluate(f))).toEqual(made.map(([, table]) => bit(table)));
    }
  }
});

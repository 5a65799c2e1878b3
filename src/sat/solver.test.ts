import { expect, test } from 'vitest';
import { Solver } from '.';

function randomFrom(seed) {
  let state = seed * 7919 + 1;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

test('incremental queries, with assumptions, cores and temporary clauses, agree with brute force', () => {
  const solver = new Solver();
  const tally = { true: 0, false: 0 };
  for (let seed = 1; seed <= 400; seed++) {
    const random = randomFrom(seed);
    solver.reset();
    const variables = Array.from({ length: 3 + random(8) }, () => solver.newLiteral());
    const literals = (count) =>
      Array.from({ length: count }, () => (random(40) === 0 ? 0 : variables[random(variables.length)]) ^ random(2));
    const isTrue = (point, literal) =>
      ((literal > 1 ? point >> variables.indexOf(literal & ~1) : 0) & 1) !== (literal & 1);
    let points = Array.from({ length: 2 ** variables.length }, (_, point) => point);
    const clauses = [];
    for (let round = 0; round < 20; round++) {
      for (const clause of [literals(3), literals(2 + random(3))]) {
        solver.add(clauses[clauses.push(clause) - 1]);
        points = points.filter((point) => clause.some((literal) => isTrue(point, literal)));
      }
      const [assumptions, clause] = [literals(random(4)), random(2) ? literals(random(4)) : undefined];
      const isPossible = (wanted) =>
        points.some(
          (point) =>
            wanted.every((literal) => isTrue(point, literal)) &&
            (clause?.some((literal) => isTrue(point, literal)) ?? true),
        );
      solver.begin({ assumptions, clause });
      let answer = solver.search(0);
      while (answer === undefined) answer = solver.search(random(30));
      expect(answer, `seed ${seed}`).toBe(isPossible(assumptions));
      tally[answer]++;
      const wanted = [...clauses, ...assumptions.map((literal) => [literal]), ...(clause ? [clause] : [])];
      if (answer) expect(wanted.every((some) => some.some((literal) => solver.valueOf(literal)))).toBe(true);
      else expect(isPossible(assumptions.filter((literal) => solver.isInCore(literal)))).toBe(false);
    }
  }
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan(2000);
});

function addPigeons(solver, holes) {
  const sits = Array.from({ length: holes + 1 }, () => Array.from({ length: holes }, () => solver.newLiteral()));
  for (const [pigeon, own] of sits.entries()) {
    solver.add(own);
    for (const other of sits.slice(0, pigeon))
      for (const hole of own.keys()) solver.add([own[hole] ^ 1, other[hole] ^ 1]);
  }
}

test('nine pigeons do not fit eight holes, which a small budget does not tell', () => {
  const solver = new Solver();
  addPigeons(solver, 8);
  solver.begin({ assumptions: [] });
  expect(solver.search(1000)).toBeUndefined();
  expect(solver.search()).toBe(false);
});

test('its owner can refuse it memory', () => {
  let left = 2 ** 20;
  const solver = new Solver((bytes) => {
    left -= bytes;
    if (left < 0) throw new Error('no more');
  });
  expect(() => addPigeons(solver, 60)).toThrow('no more');
  expect(solver.bytes).toBeLessThanOrEqual(2 ** 20 + 65_536);
});

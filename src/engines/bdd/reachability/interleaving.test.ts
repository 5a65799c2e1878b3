import { expect, test } from 'vitest';
import { BddManager } from '../../../bdd';
import { shuffle } from '../../../bdd/testing/stress';
import { seeds } from '../../../model/testing/random';
import { check } from '../../../services/check';
import { ExplicitModel, modelOf } from '../../testing/explicit';
import { guardedModel } from '../../testing/guarded-model';
import { RandomModel } from '../../testing/random-model';
import { Ctl } from '../ctl/ctl';
import { solve } from '../fixpoint';
import { Machine } from '../machine';
import { saturateBackwards } from './backward';

test('a TRANS of guarded commands is split into branches, and agrees with the explicit-state checker', () => {
  let split = 0;
  for (const seed of seeds(24)) {
    const source = guardedModel(seed);
    const model = modelOf(source);
    const explicit = new ExplicitModel(model);
    const distances = explicit.distance.filter(Number.isFinite);
    const report = check(source, { reach: true, search: seed % 2 ? 'auto' : 'saturation' });
    expect([report.status, report.reachable, report.depth, report.deadlock], source).toEqual([
      'ok',
      String(distances.length),
      Math.max(0, ...distances),
      Number.isFinite(explicit.nearest((state) => explicit.steps[state].length === 0)),
    ]);
    expect(
      report.properties.map(({ verdict }) => verdict),
      source,
    ).toEqual(model.properties.map(({ formula }) => String(explicit.holds(formula))));
    const invariant = `INVARSPEC v0 != 2 | v${1 + (seed % 4)}`;
    const [divided, searched] = [{ method: 'quotient' }, { relation: 'monolithic' }].map(
      (options) => check(source + invariant, options).properties.at(-1).verdict,
    );
    expect(divided, source).toBe(searched);
    if (report.statistics.strategy.includes('disjunctive')) split++;
  }
  expect(split).toBeGreaterThan(18);
});

test.each([
  ['plainly', 120, () => ({})],
  ['collecting and reordering before every operation', 6, () => ({ stress: shuffle() })],
])('backward saturation finds what pre-images do, in turns of any length, %s', (_, count, heap) => {
  let grown = 0;
  for (const seed of seeds(count)) {
    const generator = new RandomModel(seed);
    const source =
      seed % 2
        ? `${guardedModel(seed)}INVARSPEC v0 != 1 | v${1 + (seed % 3)} INVARSPEC v0 = 2 & v2 & !v3`
        : `${generator.text}INVARSPEC ${generator.condition()} | ${generator.atom()} INVARSPEC ${generator.atom()}`;
    const model = modelOf(source);
    const bdd = new BddManager(heap());
    const machine = new Machine(bdd, model);
    const [bound, goal] = model.properties
      .slice(-2)
      .map(({ formula }) => bdd.and(machine.states, machine.truth(formula.expression)));
    const equation = new Ctl(machine, machine.states).reaching(bound, goal);
    const found = [1, 1e6].map((turn) => saturateBackwards(machine, equation, bound, turn));
    const wanted = solve(bdd, equation);
    expect(found, source).toEqual([wanted, wanted]);
    if (wanted !== goal) grown++;
  }
  expect(grown).toBeGreaterThan(count / 3);
});

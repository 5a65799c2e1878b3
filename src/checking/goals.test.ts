import { expect, test } from 'vitest';
import { BddManager } from '../bdd';
import { shuffle } from '../bdd/testing/stress';
import { seeds } from '../model/testing/random';
import { Machine } from '../symbolic/machine';
import { Checker } from './checker';
import { ctlGoal, deadlockGoal, invariantGoal } from './goals';
import { finish, Meter } from './meter';
import { ExplicitModel, modelOf } from './testing/explicit';
import { RandomModel } from './testing/random-model';

/** Decides every goal after 0, 1 and all iterations of the forward search. Every path is replayed as it is built. */
function compare(seed, heap, tally) {
  const generator = new RandomModel(seed);
  const formulas = generator.random.times(6, () => `CTLSPEC ${generator.ctl(3)}`);
  const invariants = [
    `INVARSPEC ${generator.condition()}`,
    `INVARSPEC ${generator.atom()} | next(${generator.atom()})`,
  ];
  const source = generator.text + [...formulas, ...invariants].join('\n');
  const model = modelOf(source);
  const explicit = new ExplicitModel(model);
  const bdd = new BddManager({ maxBytes: 40 * 4096, ...heap });
  const machine = new Machine(bdd, model);
  const checker = new Checker(machine, new Meter(bdd));
  const { reachability } = checker;
  const { rings } = reachability;

  for (const advance of [() => {}, () => rings.advance(), () => finish(reachability.findRings())]) {
    advance();
    const decide = (goal) =>
      bdd.discarding(() => {
        const outcome = goal.decide({ machine, ctl: () => checker.ctl, reachability, traces: true });
        return { vacuous: false, ...outcome, path: outcome.path?.finish() };
      });
    const lengthOf = ({ holds, path }) => (holds ? Number.POSITIVE_INFINITY : path.states.length - 1);
    for (const { kind, formula, text } of model.properties) {
      const where = `seed ${seed}: ${text}\n${source}`;
      if (kind === 'ctl') {
        const outcome = decide(ctlGoal(formula));
        expect(outcome.holds, where).toBe(explicit.holds(formula));
        expect(outcome.vacuous, where).toBe(!explicit.fair.some((fair, s) => fair && explicit.initial[s]));
        expect(outcome.path === undefined, where).toBe(outcome.holds);
        tally[outcome.vacuous ? 'vacuous' : String(outcome.holds)]++;
        if (typeof outcome.path?.loopStart === 'number') tally.lassos++;
      } else {
        const breaks = (s) => explicit.steps[s].some(({ at }) => !at.holds(formula.expression));
        const shortest = text.includes('next')
          ? explicit.nearest(breaks) + 1
          : explicit.nearest((s) => !explicit.satisfying(formula)[s]);
        expect(lengthOf(decide(invariantGoal(formula.expression))), where).toBe(shortest);
      }
    }
    expect(lengthOf(decide(deadlockGoal)), source).toBe(explicit.nearest((s) => explicit.steps[s].length === 0));
  }
  const distances = explicit.distance.filter(Number.isFinite);
  expect(machine.encoding.count(rings.value), source).toBe(BigInt(distances.length));
  expect(rings.index, source).toBe(Math.max(0, ...distances));
}

test.each([
  ['plainly', 300, () => ({})],
  ['collecting and reordering before every operation', 15, () => ({ stress: shuffle() })],
])('verdicts, traces and counts agree with the explicit-state checker, %s', (_, count, heap) => {
  const tally = { true: 0, false: 0, vacuous: 0, lassos: 0 };
  for (const seed of seeds(count)) compare(seed, heap(), tally);
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan(3 * count);
  expect(Math.min(tally.vacuous, tally.lassos)).toBeGreaterThan(count / 4);
});

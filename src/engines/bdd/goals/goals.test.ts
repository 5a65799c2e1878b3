import { expect, test } from 'vitest';
import { withRoots } from '../../../bdd';
import { shuffle } from '../../../bdd/testing/stress';
import { Limits } from '../../../model/limits';
import { seeds } from '../../../model/testing/random';
import { finish, UNLIMITED } from '../../engine';
import { ExplicitModel, modelOf } from '../../testing/explicit';
import { RandomModel } from '../../testing/random-model';
import { Checker } from '../checker';
import { SymbolicModel } from '../symbolic-model';
import { ctlGoal } from './ctl';
import { deadlockGoal } from './deadlock';
import { invariantGoal } from './invariant';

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
  const symbolic = new SymbolicModel(model, { sifting: false }, new Limits(), {
    heap: { maxBytes: 40 * 4096, ...heap },
  });
  const { bdd } = symbolic;
  const checker = new Checker(symbolic);
  const { machine, reachability } = checker;
  const { rings } = reachability;

  for (const advance of [() => {}, () => rings.advance(), () => finish(reachability.breadthFirst.resume(UNLIMITED))]) {
    advance();
    const decide = (goal) =>
      withRoots(bdd, (roots) =>
        bdd.discarding(() => {
          const outcome = goal.decide({ checker, roots, wantsPath: true });
          return { vacuous: false, ...outcome, path: outcome.findPath?.().finish() };
        }),
      );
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

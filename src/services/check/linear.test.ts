import { expect, test } from 'vitest';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { RandomModel } from '../../engines/testing/random-model';
import { counterexampleViolation } from '../../model/lasso';
import { seeds } from '../../model/testing/random';
import { check } from './check-to-the-end';

const LONGEST_LASSO = 4;
const MOST_LASSOS = 400;

function ltl(generator, depth) {
  const { random } = generator;
  if (depth === 0) return generator.text.includes('IVAR') && random.chance(20) ? 'input' : generator.condition();
  const inner = () => `(${ltl(generator, random.below(depth))})`;
  return random.pick([
    () => `${random.pick(['X', 'F', 'G', 'G', 'G F', 'F G', 'G Y', 'X Z', 'G O', 'F H', '! F'])} ${inner()}`,
    () =>
      `${random.pick(['X', 'F', 'G'])} (${inner()} ${random.pick(['U', 'V', 'S', 'T', '->', '<->', 'U [1, 2]'])} ${inner()})`,
    () => `${random.pick(['F', 'G', 'G O', 'F H'])} [${random.below(2)}, 2] ${inner()}`,
    () => `!(G F (${ltl(generator, 0)}) & G F (${ltl(generator, 0)}))`,
    () => `${inner()} ${random.pick(['U', 'V', '&', '|', '->'])} ${inner()}`,
  ])();
}

/** The short lassos from the initial states that meet the justice constraints. */
function shortLassos(explicit) {
  const lassos = [];
  const paths = [...explicit.initial.keys()]
    .filter((s) => explicit.initial[s])
    .map((s) => ({ visited: [s], steps: [] }));
  for (const { visited, steps } of paths) {
    for (const step of lassos.length < MOST_LASSOS ? explicit.steps[visited.at(-1)] : []) {
      const taken = [...steps, step];
      for (const [loopStart, s] of visited.entries()) {
        const isFair = explicit.model.justice.every((_, k) => taken.slice(loopStart).some(({ meets }) => meets[k]));
        if (s === step.to && isFair) lassos.push({ states: taken.map(({ at }) => at.state), loopStart });
      }
      if (visited.length < LONGEST_LASSO) paths.push({ visited: [...visited, step.to], steps: taken });
    }
  }
  return lassos;
}

// The engine evaluates each counterexample on its lasso itself: one that does not refute is an internal error.
test('every LTL counterexample holds up on its lasso, and every "true" survives a search of short lassos', () => {
  const tally = { true: 0, false: 0, searched: 0 };
  for (const seed of seeds(150)) {
    const generator = new RandomModel(seed);
    const compassion = seed % 3 === 0 ? `COMPASSION (${generator.atom()}, ${generator.atom()})\n` : '';
    const source =
      generator.text + compassion + generator.random.times(4, () => `LTLSPEC ${ltl(generator, 3)}`).join('\n');
    const model = modelOf(source);
    const report = check(source, { maxMemoryMegabytes: 4 });
    expect(report.status, `${source}\n${report.diagnostics[0]?.message}`).toBe('ok');
    const lassos = shortLassos(new ExplicitModel(model));
    for (const [i, { verdict, trace, text }] of report.properties.entries()) {
      tally[verdict]++;
      if (verdict === 'false') expect(trace.loopStart).not.toBeNull();
      else {
        tally.searched += lassos.length;
        expect(
          lassos.find((lasso) => !counterexampleViolation(model, model.properties[i].formula, lasso)),
          `${text}\n${source}`,
        ).toBeUndefined();
      }
    }
  }
  expect(Math.min(tally.true, tally.false, tally.searched / 50)).toBeGreaterThan(150);
});

test('states behind a flag that fairness needs are not searched', () => {
  const { properties } = check(`MODULE main VAR valid : boolean; n : word[60]; IVAR slip : boolean;
    ASSIGN init(valid) := TRUE; next(valid) := valid & !slip; init(n) := 0d60_0; next(n) := valid ? n : n + 0d60_1;
    LTLSPEC !(G F (valid & n = 0d60_1)) LTLSPEC !(G F (valid & n = 0d60_0))`);
  expect(properties.map(({ verdict }) => verdict)).toEqual(['true', 'false']);
});

test('COMPUTE gives the least and the greatest delay', () => {
  const { properties } =
    check(`MODULE main VAR n : 0..4; ASSIGN init(n) := 0; next(n) := case n = 0 : {1, 2}; n < 3 : n + 1; TRUE : n; esac;
    COMPUTE MIN [n = 0, n = 3] COMPUTE MAX [n = 0, n = 3] COMPUTE MAX [n = 0, n = 1] COMPUTE MIN [n = 3, n = 0] COMPUTE MAX [n = 4, n = 0]`);
  expect(properties.map(({ value }) => value)).toEqual(['2', '3', 'infinite', 'infinite', 'undefined']);
});

test('LTL holds vacuously where compassion leaves no path', () => {
  expect(check('MODULE main VAR x : boolean; COMPASSION (TRUE, FALSE) LTLSPEC x').properties).toMatchObject([
    { verdict: 'true', vacuous: true },
  ]);
});

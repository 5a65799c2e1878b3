import { expect, test } from 'vitest';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { redundantModel } from '../../engines/testing/redundant-model';
import { seeds } from '../../model/testing/random';
import { withoutRedundantVariables } from '../../transforms/redundant-variables';
import { check } from './check-to-the-end';

/** Bits that change nothing, and make the model large enough for the short cuts. */
const BALLAST = 'FROZENVAR ballast : unsigned word[32]; ASSIGN init(ballast) := 0ud32_0;';

test('leaving out redundant variables changes no count, depth or verdict', () => {
  const tally = {};
  for (const seed of seeds(60)) {
    const source = redundantModel(seed);
    const model = modelOf(source);
    const explicit = new ExplicitModel(model);
    const distances = explicit.distance.filter(Number.isFinite);
    // A property that reads the ballast is asked of all that is not redundant.
    const text = seed % 2 ? source : source.replaceAll('CTLSPEC AG ', 'CTLSPEC AG (ballast = 0ud32_0) & AG ');
    const report = check(text + BALLAST, { reach: true });
    expect([report.status, report.reachable, report.depth], source).toEqual([
      'ok',
      String(distances.length),
      Math.max(0, ...distances),
    ]);
    expect(
      report.properties.map(({ verdict, trace }) => [verdict, trace !== undefined]),
      source,
    ).toEqual(model.properties.map(({ formula }) => (explicit.holds(formula) ? ['true', false] : ['false', true])));
    for (const { name } of withoutRedundantVariables(model).redundant) tally[name] = (tally[name] ?? 0) + 1;
  }
  for (const name of ['b0', 'b1', 'k', 'sum', 'colour']) {
    expect(tally[name], name).toBeGreaterThan(10);
    expect(tally[name], name).toBeLessThan(60);
  }
});

test('two copies of a shift register are searched as one', () => {
  const register = (name) =>
    Array.from(
      { length: 40 },
      (_, i) =>
        `VAR ${name}${i} : boolean; ASSIGN init(${name}${i}) := FALSE; next(${name}${i}) := ${i ? name + (i - 1) : 'go'};`,
    ).join('\n');
  const source = `MODULE main IVAR go : boolean;\n${register('a')}\n${register('b')}\nINVARSPEC a39 = b39`;
  const report = check(source, { reach: true, sifting: false, order: 'declared', maxMemoryMegabytes: 16 });
  expect([report.reachable, report.depth, report.properties[0].verdict]).toEqual([String(2 ** 40), 40, 'true']);
  expect(report.statistics.strategy).toContain('without 40 redundant variables');
});

import { expect, test } from 'vitest';
import { shuffle } from '../../bdd/testing/stress';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { RandomModel } from '../../engines/testing/random-model';
import { seeds } from '../../model/testing/random';
import { Session } from '../explain';
import { check } from './check-to-the-end';

const CHOICES = {
  relation: ['auto', 'monolithic', 'conjunctive', 'disjunctive'],
  join: ['auto', 'stated', 0, 8],
  schedule: ['auto', 'stated', 'casar', 'greedy', 'touati'],
  search: ['auto', 'frontier', 'plain', 'local', 'saturation', 'squaring'],
  order: ['auto', 'declared', ['v2', 'v0']],
  method: ['auto', 'forward', 'backward'],
};
const COMBINATIONS = Object.entries(CHOICES).reduce(
  (all, [name, choices]) => all.flatMap((methods) => choices.map((choice) => ({ ...methods, [name]: choice }))),
  [{}],
);

function compare(seed, combinations, heap = () => ({})) {
  const generator = new RandomModel(seed);
  const source = `${generator.text} CTLSPEC ${generator.ctl(2)} INVARSPEC ${generator.condition()}`;
  const model = modelOf(source);
  const explicit = new ExplicitModel(model);
  const holds = explicit.satisfying(model.properties[1].formula);
  const wanted = {
    status: 'ok',
    reachable: String(explicit.reachable.filter(Boolean).length),
    deadlock: explicit.reachable.some((reached, s) => reached && explicit.steps[s].length === 0),
    properties: [
      explicit.holds(model.properties[0].formula),
      explicit.reachable.every((reached, s) => !reached || holds[s]),
    ].map((verdict) => ({ verdict: String(verdict) })),
  };
  for (const methods of combinations) {
    const session = new Session(
      source,
      { ...methods, reach: true, depth: false, maxMemoryMegabytes: 0.2 },
      undefined,
      heap(),
    );
    while (session.advance());
    expect(session.report(), `${JSON.stringify(methods)}\n${source}`).toMatchObject(wanted);
  }
}

test("every combination of methods gives the explicit-state checker's states and verdicts", () => {
  const models = 181;
  for (const seed of seeds(models))
    compare(
      seed,
      COMBINATIONS.filter((_, i) => i % models === seed - 1),
    );
});

test('so they do with collection and reordering before every operation', () => {
  for (const seed of seeds(40))
    compare(seed, [COMBINATIONS[(seed * 1009) % COMBINATIONS.length]], () => ({ stress: shuffle() }));
});

test('a cone of influence gives the verdicts of the whole model, and its traces are runs of the whole model', () => {
  const bystanders =
    'VAR wide : word[40]; tick : 0..2; ASSIGN init(wide) := 0d40_0; next(wide) := wide; init(tick) := 0; next(tick) := (tick + 1) mod 3;';
  let lassos = 0;
  for (const seed of seeds(80)) {
    const generator = new RandomModel(seed);
    const properties = `CTLSPEC ${generator.ctl(2)} CTLSPEC AF ${generator.atom()} INVARSPEC ${generator.condition()} LTLSPEC G F ${generator.atom()}`;
    const [whole, cones] = ['frontier', 'auto'].map((search) =>
      check(`${generator.text} ${bystanders} ${properties}`, { search, maxMemoryMegabytes: 4 }),
    );
    const summary = (report) => [
      report.status,
      report.deadlock,
      report.properties.map(({ verdict, vacuous, trace }) => [verdict, vacuous, Boolean(trace)]),
    ];
    expect(summary(cones), generator.text + properties).toEqual(summary(whole));
    expect(cones.statistics.strategy).toContain('of influence');
    lassos += cones.properties.filter(({ trace }) => typeof trace?.loopStart === 'number').length;
  }
  expect(lassos).toBeGreaterThan(20);
});

test('an input that selects who moves is recognised as an interleaving', () => {
  const cells = [0, 1, 2, 3].map(
    (i) => `VAR s${i} : 0..2; ASSIGN init(s${i}) := 0; next(s${i}) := turn = ${i + 1} & s${i} < 2 ? s${i} + 1 : s${i};`,
  );
  const report = check(`MODULE main IVAR turn : 1..4; ${cells.join(' ')} INVARSPEC s3 < 2`, { reach: true });
  expect(report).toMatchObject({
    reachable: '81',
    depth: 8,
    properties: [{ trace: { inputs: [{ turn: '4' }, { turn: '4' }] } }],
  });
  expect(report.statistics.strategy).toContain('4 branches');
});

test('squaring takes a round for each doubling of the depth', () => {
  const report = check('MODULE main VAR n : word[16]; ASSIGN init(n) := 0d16_0; next(n) := n + 0d16_1;', {
    reach: true,
    depth: false,
    search: 'squaring',
  });
  expect([report.reachable, report.statistics.iterations]).toEqual(['65536', 17]);
});

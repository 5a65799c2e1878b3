import { expect, test } from 'vitest';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { RandomModel } from '../../engines/testing/random-model';
import { Identities } from '../../model/identity';
import { seeds } from '../../model/testing/random';
import { Session } from '../explain';

/** Laborious enough to be worth keeping. Its order is bad until it has been sifted. */
const model = (limit = 9) => `MODULE main
VAR a : unsigned word[16]; b : unsigned word[16]; n : 0..9;
IVAR go : boolean;
ASSIGN init(n) := 0; next(n) := go & n < ${limit} ? n + 1 : n;
  next(a) := a; next(b) := b;
INIT a = b
`;
const PROPERTIES = ['INVARSPEC n < 7', 'CTLSPEC AG EF n = 9', 'LTLSPEC F n = 3', 'COMPUTE MIN [n = 0, n = 5]'];
const OPTIONS = { reach: true, order: 'declared' };

function run(source, earlier, options = OPTIONS) {
  const told = new Set();
  const session = new Session(source, options, ({ type, index }) => type === 'property' && told.add(index));
  if (earlier) session.follow(earlier.session);
  while (session.advance());
  const { statistics, ...report } = session.report();
  expect(told.size).toBe(report.properties.length);
  return { session, report, statistics };
}

const first = run(model() + PROPERTIES.join('\n'));
const withoutTraces = ({ properties, ...rest }) => ({
  ...rest,
  properties: properties.map(({ trace, ...property }) => ({ ...property, hasTrace: trace !== undefined })),
});

test('after an edit of the properties, the others are kept and all is as in a fresh check', () => {
  const source = `-- moved down\n${model()}${['INVARSPEC n != 4', ...PROPERTIES.toReversed().slice(1)].join('\n')}`;
  const [next, fresh] = [run(source, first), run(source)];
  expect(withoutTraces(next.report)).toEqual(withoutTraces(fresh.report));
  expect(next.report.properties.at(-1).trace).toEqual(first.report.properties[0].trace);
  expect(next.statistics.strategy).toContain('3 verdicts from before the edit');
  expect(next.statistics.effort).toBeLessThan(fresh.statistics.effort / 4);
  // The cheap check hands on what it has taken over.
  expect(run(`${source}\nINVARSPEC a = b`, next).statistics.strategy).toContain('4 verdicts from');
});

test.each([
  ['a changed model', model(6) + PROPERTIES.join('\n'), OPTIONS],
  ['added fairness', `${model()}FAIRNESS go\n${PROPERTIES.join('\n')}`, OPTIONS],
  ['other methods', `${model()}${PROPERTIES[0]}`, { ...OPTIONS, search: 'plain' }],
  ['the same text', model() + PROPERTIES.join('\n'), OPTIONS],
])('nothing is kept for %s', (_, source, options) => {
  expect(run(source, first, options).statistics.strategy).not.toContain('before the edit');
});

test('an edit that changes the steps or the fair states gives a model another identity', () => {
  const swaps = [
    ['TRUE;', 'FALSE;'],
    [' != ', ' = '],
    [' & ', ' | '],
    ['FROZENVAR', 'VAR'],
    ['green;', 'blue;'],
    ['FAIRNESS running', ''],
    ['-1..1', '-1..2'],
    ['INVAR', 'INIT'],
  ];
  const behaviour = (each) => {
    const { initial, distance, fair, steps } = new ExplicitModel(each);
    return JSON.stringify([initial, distance, fair, steps.map(({ length }) => length)]);
  };
  let changed = 0;
  for (const seed of seeds(25)) {
    const { text } = new RandomModel(seed);
    const identities = new Identities();
    const original = modelOf(text);
    expect(identities.ofModel(modelOf(`-- a remark\n${text}CTLSPEC TRUE`))).toBe(identities.ofModel(original));
    for (const [from, to] of swaps.filter(([from]) => text.includes(from))) {
      const edited = modelOf(text.replace(from, to));
      if (behaviour(edited) === behaviour(original)) continue;
      expect(identities.ofModel(edited), `${from} in ${text}`).not.toBe(identities.ofModel(original));
      changed++;
    }
  }
  expect(changed).toBeGreaterThan(25);
});

import { expect, test } from 'vitest';
import { ExplicitModel, modelOf } from '../../engines/testing/explicit';
import { readModel } from '..';
import { ProblemList } from '../problem-list';

const DECLARED = 'MODULE main VAR p : boolean; q : boolean; r : boolean; n : -2..2;';

test.each([
  ['p | q & r', 'p | (q & r)', '(p | q) & r'],
  ['p -> q -> r', 'p -> (q -> r)', '(p -> q) -> r'],
  ['p -> q <-> r', 'p -> (q <-> r)', '(p -> q) <-> r'],
  ['p | q xor r', '(p | q) xor r', 'p | (q xor r)'],
  ['p | q ? r : !r', '(p | q) ? r : !r', 'p | (q ? r : !r)'],
  ['p & q = r', 'p & (q = r)', '(p & q) = r'],
  ['n - 1 - n = -1', '(n - 1) - n = -1', 'n - (1 - n) = -1'],
  ['1 + n * 2 = 3', '1 + (n * 2) = 3', '(1 + n) * 2 = 3'],
  ['EX p & q', '(EX p) & q', 'EX (p & q)'],
])('%s groups as %s', (...texts) => {
  const model = modelOf(`${DECLARED} ${texts.map((text) => `SPEC ${text}`).join(' ')}`);
  const explicit = new ExplicitModel(model);
  const [written, same, other] = model.properties.map(({ formula }) => explicit.satisfying(formula));
  expect(written).toEqual(same);
  expect(written).not.toEqual(other);
});

test('instances are flattened, and a parameter is the caller’s expression', () => {
  const model =
    modelOf(`MODULE main VAR x : boolean; a : pair(!x); MODULE pair(in1) VAR low : bit(in1); high : bit(in1);
    MODULE bit(source) VAR v : boolean; ASSIGN v := source; INVARSPEC v = source`);
  expect(model.variables.map(({ name }) => name)).toEqual(['x', 'a.low.v', 'a.high.v']);
  expect(model.properties.map(({ instance }) => instance)).toEqual(['a.low', 'a.high']);
  expect(new ExplicitModel(model).states).toEqual([
    [false, true, true],
    [true, false, false],
  ]);
});

test('a name may hold a dash, and a constant a dot', () => {
  const model = modelOf('MODULE main CONSTANTS a.b; VAR x-1 : boolean; DEFINE d := a.b; INVARSPEC x-1 | d = a.b');
  expect(new ExplicitModel(model).holds(model.properties[0].formula)).toBe(true);
});

function firstError(source) {
  const problems = new ProblemList();
  readModel(source, problems, {}, () => 0);
  const { code, span } = problems.all.find(({ severity }) => severity === 'error');
  return [code, source.slice(span.start, span.end)];
}

test.each([
  ['INVARSPEC missing', 'undefined-name', 'missing'],
  ['VAR p : 0..1;', 'duplicate-declaration', 'p'],
  ['INVARSPEC p & n', 'type', 'n'],
  ['ASSIGN next(p) := q; next(p) := r;', 'assigned-twice', 'next(p) := r'],
  ['DEFINE a := b; b := a; INVARSPEC a', 'circular-definition', 'a'],
  ['ASSIGN p := q; q := p;', 'circular-definition', 'p := q'],
  ['INIT next(p)', 'misplaced-next', 'next(p)'],
  ['IVAR i : boolean; INIT i', 'misplaced-input', 'i'],
  ['VAR m : nowhere;', 'undefined-module', 'nowhere'],
  ['VAR m : main;', 'recursive-module', 'm : main'],
  ['FROZENVAR f : boolean; ASSIGN next(f) := p;', 'not-assignable', 'f'],
])('%s is refused at its place', (body, ...error) => expect(firstError(`${DECLARED} ${body}`)).toEqual(error));

test('a long chain of indices is one error', () => {
  expect(firstError(`${DECLARED} INVARSPEC p${'[0]'.repeat(50_000)}`)[1]).toMatch(/^p/);
});

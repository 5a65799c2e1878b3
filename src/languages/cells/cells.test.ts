import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Expression } from '../../model/expression';
import { Interpreter } from '../../model/interpreter';
import type { Model } from '../../model/model';
import { LimitError } from '../../model/problem';
import { walk } from '../../model/recursion';
import { PathValidator } from '../../model/replay';
import type { Value } from '../../model/types';
import { ProblemList } from '../problem-list';
import type { ReadOptions } from '../reader';
import { indexCells, readCells } from '.';

function read(text: string, options: ReadOptions = {}): Model {
  const problems = new ProblemList();
  const loaded = readCells(text, problems, options, () => 0);
  expect(problems.all).toEqual([]);
  return loaded?.model as Model;
}

/** Each as its code and the text that it marks. */
function errors(text: string, options: ReadOptions = {}): string[] {
  const problems = new ProblemList();
  readCells(text, problems, options, () => 0);
  return problems.all.map(({ code, span }) => `${code} ${text.slice(span.start, span.end)}`);
}

/** The successors of a state whose variables are all boolean, as strings of bits, by the interpreter. */
function successors(model: Model, bits: string): string[] {
  const validator = new PathValidator(model);
  const stateOf = (text: string): Value[] => [...text].map((bit) => bit === '1');
  const all = Array.from({ length: 2 ** bits.length }, (_, code) => code.toString(2).padStart(bits.length, '0'));
  return all.filter((to) =>
    model.interleaving?.actions.some(
      ({ name }) =>
        !validator.stepViolation(new Interpreter([...stateOf(bits), name], new Interpreter(stateOf(to))), stateOf(to)),
    ),
  );
}

describe('steps', () => {
  const inverters = 'var a, b : boolean  gate a = !b  gate b = !a';

  test('one gate fires at a time, or any set of them, and only a stuck state repeats', () => {
    expect(successors(read(inverters), '00')).toEqual(['01', '10']);
    expect(successors(read(inverters, { gates: 'concurrent' }), '00')).toEqual(['01', '10', '11']);
    for (const gates of ['interleaved', 'concurrent'] as const)
      expect(successors(read(inverters, { gates }), '01')).toEqual(['01']);
  });

  test('a transition changes the state, even where it may choose, and what nothing writes stays', () => {
    const model = read('var a, b, c : boolean  when TRUE do a := {TRUE, FALSE}, b := {b, TRUE}');
    expect(successors(model, '000')).toEqual(['010', '100', '110']);
  });

  test('a state is stuck only if no input enables a transition', () => {
    const { stuck } = read('var x : 0..3  input i : 0..2  when i > x do x := i');
    expect([0n, 1n, 2n, 3n].map((x) => new Interpreter([x]).holds(stuck as Expression))).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });
});

test.each([
  ['(sum i in 1..4 : i * i) = 30 & pow(2, 5) = 32', ''],
  ['(all i in 1..0 : FALSE) & !some i in 1..0 : TRUE', ''],
  ['fibonacci(80) = 23416728348467685', 'def fibonacci(n) = n < 2 ? n : fibonacci(n-1) + fibonacci(n-2)'],
  ['down(9000) = 0', 'def down(n) = case n = 0 : 0; TRUE : down(n-1); esac'],
  ['all i in 0..3 : (sum j in i..3 : j) + (sum j in 0..i : j) = 6 + i', ''],
  ['all i in 0..2 : i > 0 -> t[i-1] < t[i] & t[1..2][0] = 5', 'def t = [3, 5, 8]'],
  ['either', 'def either = TRUE | both  def both = x & x'],
  ['c[1].twice(4) = 9', 'cell offset(k) { def twice(x) = 2*x + k }  for i in 0..1 { c[i] : offset(i) }'],
])('%s', (claim, context) => {
  const { properties } = read(`var x : boolean ${context} invariant ${claim}`);
  expect(new Interpreter([]).evaluate(properties[0].formula?.expression as Expression)).toBe(true);
});

test('loops name what they declare, and quote it with their indices', () => {
  const model = read(`cell wire(out w) { var v : boolean  next w = v }
    cell main { for i in 1..2 { var x : boolean  wire(x)  ctl sets : EF (x & i > 0) } }`);
  expect(model.variables.map(({ name }) => name)).toEqual(['x[1]', 'wire[1].v', 'x[2]', 'wire[2].v']);
  expect(model.properties.map(({ name, text }) => `${name} ${text}`)).toEqual([
    'sets[1] EF (x & 1 > 0)',
    'sets[2] EF (x & 2 > 0)',
  ]);
});

test('each fixpoint of a formula binds a name of its own', () => {
  const { properties } = read(
    'var p : boolean  def ef(f) = mu Z . f | EX Z  mu nu Z . ef(p & EX Z) & ef(!p)  mu Z . p | AX Z',
  );
  const binders = properties.map(({ formula }) =>
    [...walk(formula ? [formula] : [])].filter(({ operator }) => /^[mn]u$/.test(operator)),
  );
  expect(binders.map((list) => list.map(({ name }) => name))).toEqual([['Z', 'Z′', 'Z′′'], ['Z']]);
});

test('the stated order and partition are kept', () => {
  const model = read(`var a, b : word[4]  var c[2] : boolean  next a = b  next c = FALSE
    order c[1], interleave(b, a), c  part c  part a`);
  const names = (groups: readonly (readonly { name: string }[])[] = []): string[] =>
    groups.map((group) => group.map(({ name }) => name).join());
  expect(names(model.order)).toEqual(['c[1]', 'b,a', 'c[0]']);
  expect(names(model.partition)).toEqual(['next(c[0]),next(c[1])', 'next(a)']);
});

test("the arbiter's expressions grow linearly", () => {
  const source = readFileSync(new URL('../../../examples/arbiter.cell', import.meta.url), 'utf8');
  const { transitions } = read(source, { parameters: { n: '300', properties: 'none' } });
  const edges = [...walk(transitions.map(({ expression }) => expression))].reduce(
    (sum, { operands }) => sum + operands.length,
    0,
  );
  expect(edges).toBeLessThan(300 * 25);
});

test.each([
  ['cell main { var x : boolean  next x =  ctl AG (x  fair x }', ['syntax ctl', 'syntax fair']],
  ['cell a { var x : boolean  cell main { }', ['syntax {']],
  ['cell main { var ready : boolean  invariant redy }', ['undefined-name redy']],
  ['cell main { var x : Itme  invariant x }', ['undefined-name Itme']],
  ['cell a(x) { next x = TRUE } var y : boolean  a(y)', ['not-assignable x']],
  ['cell a(out x) { next x = TRUE } cell b(x) { a(x) } var y : boolean  b(y)', ['not-assignable x']],
  ['cell a(x : 0..1) { } var y : 0..2  a(y)', ['type y']],
  ['cell a(x[2] : boolean) { } var y[3] : boolean  a(y)', ['type y']],
  ['var x[2] : boolean  var i : 0..1  next x[i] = TRUE', ['not-assignable x[i]']],
  ['var x[2] : boolean  for i in 0..2 { next x[i] = TRUE }', ['index-out-of-bounds x[i]']],
  ['var x, y : boolean  next x = y  gate y = x', ['mixed-timing gate y = x']],
  ['var x : boolean  gate x = TRUE  when x do x := FALSE', ['assigned-twice when x do x := FALSE']],
  ['var x : boolean  if x { }', ['not-constant x']],
  ['var x : boolean  def a = b  def b = a', ['circular-definition b', 'circular-definition a']],
  ['var x : boolean  mu Z . Z -> x', ['not-monotone mu Z . Z -> x']],
  ['var x : boolean  ctl AG F x', ['wrong-logic F x']],
  ['var x : boolean  next x = AX x', ['misplaced-temporal AX x']],
  ['input i : boolean  ctl EF i', ['misplaced-input EF i']],
  ['var x : {a, b}  var a : boolean', ['ambiguous-name a']],
  ['param n = 9 in 1..8  var x[n] : boolean', ['parameter 9']],
  ['var x : boolean  hazard_free', ['no-gates hazard_free']],
  ['cell other { }', ['no-main other']],
])('%s is refused', (text, expected) => {
  expect(errors(text)).toEqual(expected);
});

test('a parameter is checked against a range that depends on another', () => {
  const text = 'param n = 4 in 1..9  param k = 0 in 0..n-1  var x : boolean';
  expect(read(text, { parameters: { n: '6', k: '5' } }).parameters?.[1]).toMatchObject({
    value: '5',
    domain: { min: 0, max: 5 },
  });
  expect(errors(text, { parameters: { k: '4' } })).toEqual(['parameter param k = 0 in 0..n-1']);
});

test.each([
  'cell a(n) { a(n+1) a(n+1) } a(0)',
  'def f(n) = f(n+1)  var x : boolean  invariant f(0)',
  'for i in 0..999999999999 { }',
  'var x : boolean  invariant all i in 0..999999999999 : x',
  'var x[99999][99999] : boolean',
  'var x[999] : word[999]',
  `${'if TRUE { '.repeat(5000)}`,
])('a text without end reaches a limit (%#)', (text) => {
  expect(() => errors(text)).toThrow(LimitError);
});

test('the index links each use to its declaration, through instances and despite an error', () => {
  const text =
    'cell c(i) { var v : boolean } cell main { for i in 0..1 { u[i] : c(i) } next = ctl all i in 0..1 : u[i].v }';
  const { declarations, references } = indexCells(text);
  const links = references.map(({ span, declaration }) => [
    text.slice(span.start, span.end),
    declarations[declaration].span.start,
  ]);
  const [loop, quantifier] = [text.indexOf('i in'), text.lastIndexOf('i in')];
  expect(links).toEqual([
    ['i', loop],
    ['c', 5],
    ['i', loop],
    ['u', text.indexOf('u[')],
    ['i', quantifier],
    ['v', text.indexOf('v :')],
  ]);
});

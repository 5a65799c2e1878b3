import { expect, test } from 'vitest';
import { complete, completeFormula } from '.';
import { marked } from './testing/marked';

const MODULES = `
MODULE pair(peer) VAR left : bit; right : bit; DEFINE both := left.on & right.on;
MODULE bit ISA base VAR on : boolean;
MODULE base VAR age : 0..3;`;
const main = (rest) => `MODULE main VAR p : pair(q); q : pair(p.left); mode : {idle, busy}; ${rest} ${MODULES}`;
const labels = (text) => complete(...marked(text)).options.map(({ label }) => label);
const names = (text) =>
  complete(...marked(text))
    .options.filter(({ kind }) => kind !== 'keyword' && kind !== 'snippet' && kind !== 'module')
    .map(({ label }) => label);

test.each([
  [main('SPEC AG (‸'), ['p', 'q', 'mode', 'idle', 'busy']],
  [main('SPEC p.‸'), ['peer', 'left', 'right', 'both']],
  [main('SPEC p.left.o‸ & & ('), ['on', 'age']],
  [main('SPEC q.peer.‸'), ['peer', 'left', 'right', 'both', 'on', 'age']],
  [main('SPEC self.‸'), ['p', 'q', 'mode']],
  [main('SPEC mode.‸'), []],
  [main('-- about p.‸\n'), []],
  [main('/-- p --/ SPEC p.left.‸'), ['on', 'age']],
  ['MODULE main VAR a : 0..; b : boolean DEFINE c := a + ; d := b ASSIGN next(a) := case ‸', ['a', 'b', 'c', 'd']],
  ['MODULE m(x, \n VAR y : boolean; TRANS ‸ MODULE main VAR z : boolean;', ['x', 'y']],
  ['MODULE main VAR c[0] : m; i : 0..1; INIT i=c[i[0]].‸ MODULE m VAR x : boolean;', ['x']],
  ['MODULE main DEFINE top := 3; VAR n : 0..t‸', ['top', 'n']],
])('%s', (text, expected) => expect(names(text)).toEqual(expected));

test('the values of what is compared or assigned come first', () => {
  expect(labels(main('SPEC mode = ‸')).slice(0, 2)).toEqual(['idle', 'busy']);
  expect(labels(main('ASSIGN init(p.left.on) := ‸')).slice(0, 2)).toEqual(['TRUE', 'FALSE']);
});

test('keywords, modules and snippets are offered', () => {
  expect(labels(main('x : ‸'))).toEqual(expect.arrayContaining(['pair', 'boolean', 'ASSIGN', 'CTLSPEC response']));
  const snippet = complete(...marked(main('‸'))).options.find(({ kind }) => kind === 'snippet').snippet;
  expect(snippet).toMatch(/^case\n\t\$\{1:condition\}/);
});

test('nothing is offered for the name of a new module', () => expect(labels(main('MODULE m‸'))).toEqual([]));

test('a formula is completed in the scope of main', () => {
  const [source] = marked(main(''));
  const { from, options } = completeFormula(source, 'AG p.le & q', 7);
  expect([from, options[1]]).toEqual([5, { label: 'left', kind: 'instance', detail: 'bit' }]);
  const general = completeFormula(source, '', 0).options.map(({ label }) => label);
  expect(general).toEqual(expect.arrayContaining(['mode', 'idle', 'AG']));
  expect(general.filter((label) => ['on', 'pair', 'VAR'].includes(label))).toEqual([]);
});

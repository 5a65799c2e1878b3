import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EDGE_CASES } from '../../engines/testing/edge-case-models';
import { seeds } from '../../model/testing/random';
import { check } from '../check';
import { Debugger } from './debugger';
import { lint, why } from './why';

const example = (name) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8');
const smv = (...lines) => ['MODULE main', ...lines].join('\n');
const linesOf = ({ causes }) => causes.map(({ line }) => line);
const COUNTER = 'VAR n : 0..7; ASSIGN init(n) := 0; next(n) := n < 5 ? n + 1 : n;';

test.each([
  [
    'LTLSPEC G (n = 2 -> F n = 7)',
    /At step 2, `n = 2` becomes true\. From step 2 on, `n = 7` never holds.*step 5 repeats for ever/,
  ],
  ['LTLSPEC n < 2 U n = 4', /At step 2, `n < 2` becomes false \(`n` is `2`\)/],
  ['LTLSPEC G (n = 3 -> Y n = 1)', /At step 2, `n = 1` becomes false.*At step 3, `n = 3` becomes true/],
  ['SPEC ABF 0..3 n = 4', /From step 0 to step 3, `n = 4` is false/],
  [
    'SPEC EF n = 7',
    /no path leads to `n = 7`\. No reachable state has it\. The nearest miss is 5 steps away, with `n = 5`/,
  ],
  ['SPEC EF (n > 3 & n < 6 & n = 1)', /`n > 3` and `n = 1` are never true together/],
  ['SPEC AG EF n = 0', /From step 1, no path leads to `n = 0`\. Only states that are out of reach/],
  ['VAR ack : boolean; SPEC AF ack', /Nothing constrains `ack`/],
  ['SPEC AG (n = 7 -> AX n = 0)', /`n = 7` is never true, so `AX \(n = 0\)` is never put to the test/],
  ['LTLSPEC n = 1 -> X n = 2', /`n = 1` is false in every initial state/],
  ['LTLSPEC G (n = 1 -> X n = 2)', /does occur, as at step 1/],
  ['LTLSPEC F n = 3 | G n = 0', /`G \(n = 0\)` does not affect the verdict/],
])('the story of %s', (property, wanted) => expect(why(smv(COUNTER, property), 0).story.join(' ')).toMatch(wanted));

test.each([
  [
    'no initial state',
    ['VAR x : 0..3; y : boolean;', 'INIT x > 1', 'INIT y', 'INVAR x < 2', 'INVARSPEC FALSE'],
    [3, 5],
  ],
  ['no fair path', ['FROZENVAR x : boolean;', 'FAIRNESS x', 'FAIRNESS TRUE', 'FAIRNESS !x', 'SPEC FALSE'], [3, 5]],
  ['compassion', ['VAR x : boolean;', 'FAIRNESS x', 'FAIRNESS !x', 'COMPASSION (x, FALSE)', 'LTLSPEC FALSE'], [3, 5]],
  ['every path ends', ['VAR x : 0..1;', 'INIT x = 0', 'TRANS next(x) = x + 1', 'FAIRNESS x = 0', 'SPEC FALSE'], [4]],
])('the conflict where there is %s', (_, lines, wanted) => expect(linesOf(why(smv(...lines), 0))).toEqual(wanted));

test('a long constraint is narrowed to its conjuncts, and the simulator’s constraint takes part', () => {
  const session = new Debugger(smv('VAR x : 0..3; y : boolean;', 'TRANS next(y) &', ' next(x) > x &', ' next(x) != 2'));
  session.load();
  const { members } = session.debug('conflict', { from: { x: '1', y: 'TRUE' }, constraint: 'x < 3' });
  expect(members.map(({ text }) => text)).toEqual(['x < 3', 'next(x) > x', 'next(x) != 2']);
});

test('a stuck cell model has each of its transitions in the conflict', () => {
  const source = 'cell main {\n var n : 0..2 = 0\n when n = 0 do n := 1\n when n = 2 do n := 0\n}';
  expect(why(source, 'deadlock').causes).toMatchObject([{ line: 3, reason: 'False, since `n = 1`.' }, { line: 4 }]);
});

test('a process that never moves is offered fairness', () => {
  const source = smv(
    'VAR p : process flip; q : process flip;',
    'LTLSPEC G F p.x',
    'MODULE flip VAR x : boolean; ASSIGN next(x) := !x;',
  );
  const { story, fairness } = why(source, 0);
  expect([story.join(' '), fairness]).toMatchObject([
    expect.stringContaining('`p` never moves'),
    { text: expect.stringContaining('FAIRNESS p.running'), suffices: true },
  ]);
});

test('no fairness is offered that would hide a state', () => {
  const source = smv(
    'VAR s : {idle, stuck};',
    'ASSIGN next(s) := case s = idle : {idle, stuck}; TRUE : {stuck, s}; esac;',
    'LTLSPEC G F s = idle',
  );
  expect(why(source, 0).fairness).toBeUndefined();
});

test('the wrong gate of a netlist, and the wrong transition of a cell, are suspects', () => {
  const netlist = 'INPUT(a)\nINPUT(b)\np = DFF(x)\nq = DFF(y)\nx = AND(a, b)\nna = NOT(a)\ny = OR(na, b)';
  expect(linesOf(why(netlist, 0, { specs: ['AG !(p & q)'] })).slice(0, 4)).toContain(7);
  const cells =
    'cell main {\n var n : 0..3 = 0\n when n = 0 do n := 1\n when n = 1 do n := 3\n when n = 2 do n := 0\n invariant n != 3\n ctl AG EF n = 0\n}';
  expect(why(cells, 0).causes[0]).toMatchObject({ line: 4, step: 1 });
});

test('an input is traced to the constraint that allows it', () => {
  const source = smv(
    'IVAR go : boolean; VAR n : 0..2;',
    'ASSIGN init(n) := 0;',
    'next(n) := 2;',
    'TRANS go -> n = 2',
    'LTLSPEC G !go',
  );
  expect(linesOf(why(source, 0))).toEqual(expect.arrayContaining([4, 5]));
});

test('the text shows the chosen instance, and any expression has its value', () => {
  const session = new Debugger(
    smv('VAR a : m(1); b : m(2);', 'MODULE m(k) VAR x : 0..3;', 'ASSIGN next(x) := (x + k) mod 4;'),
  );
  session.load();
  const request = {
    excerpt: {
      first: 0,
      states: [
        { 'a.x': '0', 'b.x': '3' },
        { 'a.x': '1', 'b.x': '1' },
      ],
    },
    step: 0,
    instances: ['b'],
  };
  const { annotations, modules } = session.debug('annotations', { ...request, from: 4, to: 4 });
  expect([annotations.map(({ text }) => text), modules]).toEqual([
    ['3 → 1', '3'],
    [{ name: 'm', instances: ['a', 'b'], shown: 'b' }],
  ]);
  expect(session.debug('hover', { ...request, line: 4, column: 22 })).toMatchObject({ text: 'x + k', value: '5' });
});

test.each(readdirSync(new URL('../../../examples', import.meta.url)).filter((name) => name.endsWith('.smv')))(
  'lint is quiet on %s',
  (name) => {
    expect(lint(example(name)).diagnostics.filter(({ code }) => code !== 'deadlock')).toEqual([]);
  },
);

test.each(Object.entries(EDGE_CASES))('every verdict can be asked about: %s', (_, generate) => {
  for (const seed of seeds(Number(process.env.SEEDS ?? 3))) {
    const { source, options } = generate(seed);
    const { properties, deadlock } = check(source, { ...options, reach: true });
    const failed = ({ status, diagnostics }) => (status === 'ok' ? '' : `${diagnostics.at(-1).message}\n${source}`);
    for (const [index, { verdict, vacuous }] of properties.entries()) {
      const answer = why(source, index, options);
      expect([failed(answer), answer.property?.verdict, answer.property?.vacuous]).toEqual(['', verdict, vacuous]);
      if (verdict === 'false') expect(answer.story.length, `${index} of ${source}`).toBeGreaterThan(0);
    }
    const stuck = why(source, 'deadlock', options);
    expect([failed(stuck), stuck.deadlock, failed(lint(source, options))]).toEqual(['', deadlock, '']);
    if (deadlock) expect(stuck.causes.length, source).toBeGreaterThan(0);
  }
});

test('a property that is not there is a fault of the call', () => {
  expect(why(smv(COUNTER), 2)).toMatchObject({ status: 'error', diagnostics: [{ code: 'usage' }], causes: [] });
});

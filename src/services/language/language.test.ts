import { describe, expect, test } from 'vitest';
import { check } from '../check';
import { diagnose } from '.';

/** Applies the first fix of the first diagnostic of a one-line text. */
function mended(source) {
  const { edits } = diagnose(source)[0].fixes[0];
  return edits.reduceRight(
    (text, edit) => text.slice(0, edit.column - 1) + edit.text + text.slice(edit.endColumn - 1),
    source,
  );
}

test('the parser recovers, so one run reports several errors', () => {
  const source = `MODULE main
    VAR a : boolean
        b : 0..;
        c : boolean;
    ASSIGN next(a) := case b = : TRUE; TRUE : a; esac;
           next(c) := !c;
    SPEC AG (a &)
    SPEC c ~ a`;
  expect(diagnose(source).map(({ line }) => line)).toEqual([2, 3, 5, 7, 8]);
});

describe('an error is at the text that causes it', () => {
  test.each([
    ['VAR x : boolean; x : 0..1;', 'duplicate-declaration', 'x'],
    ['VAR A : boolean;', 'reserved-word', 'A'],
    ['VAR n : integer;', 'unsupported-type', 'integer'],
    ['VAR m : main;', 'recursive-module', 'm : main'],
    ['VAR m : other(1); MODULE other', 'parameters', 'm : other(1)'],
    ['VAR x : 3..1;', 'empty-range', '3..1'],
    ['VAR x : 0..3; y : 0..x;', 'not-constant', 'x'],
    ['VAR s : {a, b}; SPEC s = 1', 'type', '1'],
    ['VAR n : 0..3; SPEC n & TRUE', 'type', 'n'],
    ['VAR w : word[2]; v : word[3]; INVAR w = v', 'type', 'v'],
    ['VAR x : boolean; INIT x = next(x)', 'misplaced-next', 'next(x)'],
    ['IVAR i : boolean; SPEC AG i', 'misplaced-input', 'i'],
    ['VAR x : boolean; SPEC G x', 'wrong-logic', 'G x'],
    ['VAR x : boolean; DEFINE d := AG x;', 'misplaced-temporal', 'AG x'],
    ['VAR x : boolean; ASSIGN x := TRUE; init(x) := TRUE;', 'assigned-twice', 'init(x) := TRUE'],
    ['FROZENVAR f : boolean; ASSIGN next(f) := f;', 'not-assignable', 'f'],
    ['VAR a : array 0..1 of boolean; INIT a[2]', 'index-out-of-bounds', 'a[2]'],
    ['INIT 0b2_111 = 0b2_11', 'word-constant', '0b2_111'],
    ['VAR a : array 1..1000000000 of boolean;', 'size-limit', 'a : array 1..1000000000 of boolean'],
  ])('%s', (body, code, place) => {
    const source = `MODULE main ${body}`;
    const [first] = diagnose(source);
    expect([first.severity, first.code, source.slice(first.column - 1, first.endColumn - 1)]).toEqual([
      'error',
      code,
      place,
    ]);
  });
});

test.each([
  ['DEFINE p := q; q := r; r := !p;', 'p → q → r → p'],
  [
    'VAR x : boolean; y : boolean; DEFINE d := y; ASSIGN next(x) := next(d); next(y) := next(x);',
    'next(x) → next(y) → next(x)',
  ],
  ['VAR x : boolean; y : boolean; ASSIGN init(x) := y; y := x;', 'init(x) → y → init(x)'],
])('a circular definition names its whole cycle: %s', (body, cycle) => {
  const [{ message, related }] = diagnose(`MODULE main ${body}`);
  expect(message).toContain(cycle);
  expect(related).toHaveLength(cycle.split('→').length - 1);
});

test.each([
  ['VAR n : 0..3; INVAR n-1 < 2', 'VAR n : 0..3; INVAR n - 1 < 2'],
  ['VAR ready : boolean; INIT raedy', 'VAR ready : boolean; INIT ready'],
  ['VAR a : boolean b : boolean;', 'VAR a : boolean; b : boolean;'],
  [
    'VAR b : boolean; c : boolean; ASSIGN init(b) := 0; next(b) := case c : {0, 1}; 1 : b; esac; next(c) := (b + c) mod 2;',
    'VAR b : boolean; c : boolean; ASSIGN init(b) := FALSE; next(b) := case c : {FALSE, TRUE}; TRUE : b; esac; next(c) := bool((toint(b) + toint(c)) mod 2);',
  ],
])('a fix mends %s', (before, after) => {
  const source = `MODULE main ${before}`;
  expect(mended(source)).toBe(`MODULE main ${after}`);
  expect(diagnose(mended(source))).toEqual([]);
});

test.each([
  'VAR w : word[2]; INIT w in {0d2_1, 0d2_2}',
  'INVARSPEC 2147483647 + 1 > 0',
  'DEFINE n := 2; INIT 1 in 0..n',
])('where NuSMV reads it otherwise there is a warning: %s', (body) =>
  expect(diagnose(`MODULE main ${body}`)).toMatchObject([{ severity: 'warning', code: 'nonstandard' }]),
);

test('PSL is unsupported for that property alone', () => {
  const { properties } = check('MODULE main VAR x : boolean; PSLSPEC always {x; x[*2]} |=> x; SPEC x | !x');
  expect(properties.map(({ verdict }) => verdict)).toEqual(['unsupported', 'true']);
});

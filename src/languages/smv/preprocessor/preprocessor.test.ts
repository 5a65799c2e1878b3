import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { check } from '../../../services/check';
import { diagnose } from '../../../services/language';
import { ProblemList } from '../../problem-list';
import { type Token, tokenize } from '../lexer';
import { Preprocessor } from '.';

const spelled = (tokens: readonly Token[]): string =>
  tokens
    .map(({ text }) => text)
    .join(' ')
    .trim();

const EXPANSIONS = [
  ['#define N 4\n0 .. N-1 N1 "N"', '0 .. 4 - 1 N1 "N"'],
  ['#define inc(x) (x + 1)\ninc(inc (2)) inc', '( ( 2 + 1 ) + 1 ) inc'],
  ['#define f(a, b) b a\nf((1, 2),\n 3) f(, 4)', '3 ( 1 , 2 ) 4'],
  ['#define g f\n#define f(x) [x]\ng(1)', '[ 1 ]'],
  ['#define cell(i) c ## i : m(#i)\n#define K 2\ncell(1) cell(K)', 'c1 : m ( "1" ) cK : m ( "K" )'],
  ['#define a b + 1\n#define b a + 2\na', 'a + 2 + 1'],
  ['#define L 1 \\\n + 2 /* c\n d */ + 3 // e\nL /* L */ x // y', '1 + 2 + 3 x'],
  ['#define M -1\n-M', '- - 1'],
  ['#define all(x, ...) x(__VA_ARGS__)\nall(count, a, b)', 'count ( a , b )'],
  ['#define N 1\nN\n#undef N\nN\n  # define N 2\nN', '1 N 2'],
  ['#ifdef D\na\n#ifndef D\nb\n#else\nc\n#endif\n#else\nd\n#endif', 'd'],
  ['#define N 3\n#if N > 3\na\n#elif defined(N) && N % 2 == 1 && !Q\nb\n#elif 1\nc\n#else\nd\n#endif', 'b'],
  ['#if 0 && 1 / 0 || (1 ? 010 : 0) + 0x2 * -2 == 1 << 2\na\n#endif', 'a'],
  ['#if 0\n#error no\n#include "none"\n#endif\nx', 'x'],
];

describe('macros expand as in C', () => {
  test.each(EXPANSIONS)('%j', (text, expanded) => {
    const problems = new ProblemList();
    expect(spelled(new Preprocessor({}, () => 0).tokenize(text, 0, problems))).toBe(expanded);
    expect(problems.hasErrors).toBe(false);
  });

  test.skipIf(spawnSync('cpp', ['--version']).error)('and cpp agrees, where it is installed', () => {
    for (const [input, expanded] of EXPANSIONS) {
      expect(spelled(tokenize(spawnSync('cpp', ['-P'], { input, encoding: 'utf8' }).stdout))).toBe(expanded);
    }
  });
});

const COUNTER = 'MODULE main\nVAR x : 0 .. N-1;\nASSIGN init(x) := 0; next(x) := STEP(x);\nSPEC AG x < N\n';

test('included files and macros serve the model and later formulas, with one warning', () => {
  const files = {
    'lib/step.h': '#pragma once\n#include "../size.h"\n#define STEP(v) (v + 1) mod N',
    'size.h': '#ifndef N\n#define N 5\n#include "size.h"\n#endif',
  };
  expect(check(`#include "lib/step.h"\n${COUNTER}`, { files, reach: true, specs: ['EF x = N'] })).toMatchObject({
    reachable: '5',
    diagnostics: [{ code: 'preprocessor', line: 1, message: expect.stringContaining('-pre cpp') }],
    properties: [
      { text: 'AG x < 5', line: 5, verdict: 'true' },
      { verdict: 'false', column: 1, endColumn: 9 },
    ],
  });
});

test("an error lies at the macro's use or in the included file, and no fix overwrites a use", () => {
  const [inMacro] = diagnose(
    `#define N 4\n#define STEP(v) \\\n TREU\n${COUNTER.replace('x :', 'TREE : boolean; x :')}`,
  );
  expect(inMacro).toMatchObject({ code: 'undefined-name', line: 6, column: 33, endColumn: 40, fixes: [] });
  const [inFile] = diagnose('MODULE main\n#include "v.h"\n', { files: { 'v.h': '\nVAR x : bolean;' } });
  expect(inFile).toMatchObject({ file: 'v.h', line: 2, column: 9 });
});

test('a macro that touches the dots of a range is expanded, with a warning that C would not', () => {
  expect(check('#define N 4\nMODULE main VAR x : 0..N;', { reach: true })).toMatchObject({
    reachable: '5',
    diagnostics: [{ code: 'preprocessor' }, { code: 'nonstandard', line: 2, column: 24 }],
  });
});

test('a directive in a comment is none', () => {
  expect(diagnose('/--\n#define x y\n--/ MODULE main -- #if\nVAR x : boolean;')).toEqual([]);
});

test.each([
  ['#include "absent.h"', 'missing-file'],
  ['#include "constructor"', 'missing-file'],
  ['#include "twice.h"', 'recursive-include'],
  ['#ifdef X', 'syntax'],
  ['#endif', 'syntax'],
  ['#if 1\n#else\n#else\n#endif', 'syntax'],
  ['#if 1 +\n#endif', 'syntax'],
  ['#if 1 / 0\n#endif', 'division-by-zero'],
  ['#error too small', 'directive'],
  ['#define f(a) a\nf(1, 2)', 'parameters'],
  ['#define f(a) a\nf(1', 'syntax'],
  ['#define f(a, a) a', 'syntax'],
  ['#define p !p\nSPEC p', 'recursive-macro'],
])('%j is refused', (text, code) => {
  const files = { 'twice.h': '#include "twice.h"\n#include "twice.h"' };
  expect(diagnose(`MODULE main\n${text}\n`, { files })).toContainEqual(
    expect.objectContaining({ severity: 'error', code }),
  );
});

describe('a macro named like a keyword or an operator does not reach the formulas beside its model', () => {
  const model = `MODULE main VAR x : boolean; n : 0..3;
#define T 2
#define MOST T
#define same(f) f
#define AG TRUE |
#define INVARSPEC INVARSPEC TRUE |
CTLSPEC AG x
`;
  const verdicts = (options) => check(model, options).properties.map(({ verdict }) => verdict);

  test.each([
    [{ specs: ['AG x'] }, 'false'],
    [{ specs: ['same(AG x)'] }, 'false'],
    [{ additions: 'INVARSPEC x' }, 'false'],
    [{ additions: '#define ALWAYS AG x\nCTLSPEC ALWAYS' }, 'false'],
    [{ specs: ['EF n = MOST'] }, 'true'],
    [{ additions: '#define T 3\nINVARSPEC n <= T' }, 'true'],
  ])('%j', (options, verdict) => expect(verdicts(options)).toEqual(['true', verdict]));
});

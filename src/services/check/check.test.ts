import { describe, expect, test } from 'vitest';
import { Session } from '../explain';
import { check } from './check-to-the-end';

const verdicts = (body, options = {}) => check(`MODULE main ${body}`, options).properties.map(({ verdict }) => verdict);
const counter = (max) => `MODULE main VAR n : 0..${max}; ASSIGN init(n) := 0; next(n) := n < ${max} ? n + 1 : n;\n`;
/** Its middle product bits have no small BDD in any order. */
const MULTIPLIER = 'VAR a : word[32]; b : word[32];';

describe('errors of meaning have a place and a valuation', () => {
  test.each([
    [
      'VAR s : {a, b, c}; ASSIGN next(s) := case s = a : b; s = b : a; esac;',
      'case-not-exhaustive',
      'case s = a : b; s = b : a; esac',
      { s: 'c' },
    ],
    ['VAR n : 0..3; ASSIGN next(n) := n + 1;', 'value-out-of-range', 'next(n) := n + 1', { n: '3' }],
    ['VAR n : 0..3; DEFINE d := 6 / n; INVARSPEC d > 1', 'division-by-zero', '6 / n', { n: '0' }],
    [
      'VAR a : array 0..2 of boolean; i : 0..3; TRANS a[next(i)]',
      'index-out-of-bounds',
      'a[next(i)]',
      { 'next(i)': '3' },
    ],
    ['VAR w : word[2]; i : 0..3; INVAR w << i = w', 'shift-out-of-range', 'w << i', { i: '3' }],
    [
      'VAR n : 0..3; m : 0..6; ASSIGN init(n) := 1; init(m) := n + 4;',
      'value-out-of-range',
      'init(m) := n + 4',
      { n: '3' },
    ],
  ])('%s', (body, code, place, valuation) => {
    const source = `MODULE main ${body}`;
    const { status, diagnostics } = check(source);
    expect(status).toBe('error');
    expect(diagnostics).toMatchObject([{ code, valuation }]);
    expect(source.slice(diagnostics[0].column - 1, diagnostics[0].endColumn - 1)).toBe(place);
  });

  test.each([
    'VAR n : 0..3; INVARSPEC 6 / n > 1 | n = 0',
    'VAR n : 0..3; m : 0..6; INVAR n != 0 ASSIGN m := 6 / n; INVARSPEC m > 1',
    'VAR n : 0..3; m : 0..6; ASSIGN init(n) := 1; init(m) := case n = 1 : 2; esac; CTLSPEC m = 2',
    'VAR n : 0..2; DEFINE unused := 1 / n; INVARSPEC case n = 0 : TRUE; n = 1 : TRUE; n = 2 : TRUE; esac',
  ])('but a guarded one is none: %s', (body) => expect(verdicts(body)).toEqual(['true']));
});

test('a deadlock and the vacuous truth that it causes are reported unasked', () => {
  const report = check('MODULE main VAR x : 0..2; INIT x = 0 TRANS next(x) = x + 1 CTLSPEC AG FALSE');
  expect(report.properties).toMatchObject([{ verdict: 'true', vacuous: true }]);
  expect(report.deadlockTrace.states).toEqual([{ x: '0' }, { x: '1' }, { x: '2' }]);
  expect(report.diagnostics.map(({ code }) => code).sort()).toEqual(['deadlock', 'vacuous']);
});

test('a trace names the inputs and the process of each step', () => {
  const { properties } = check(`MODULE worker(x, go) ASSIGN next(x) := go;
    MODULE main IVAR go : boolean; VAR x : boolean; p : process worker(x, go); INIT !x INVARSPEC !x`);
  expect(properties[0].trace).toEqual({
    states: [{ x: 'FALSE' }, { x: 'TRUE' }],
    loopStart: null,
    inputs: [{ go: 'TRUE' }],
    processes: ['p'],
  });
});

test('a trace longer than the stored iterates is rebuilt from checkpoints', () => {
  const [finite, lasso] = check(`${counter(5000)} INVARSPEC n < 4999 CTLSPEC AF n < 0`).properties;
  expect(finite.trace.states.map(({ n }) => Number(n))).toEqual(Array.from({ length: 5000 }, (_, n) => n));
  expect(lasso.trace.states[lasso.trace.loopStart]).toEqual({ n: '5000' });
});

test('a verdict does not wait for reachable states that it does not need', () => {
  const body =
    'VAR n : word[60]; ASSIGN init(n) := 0d60_0; next(n) := n + 0d60_2; INVARSPEC !bool(n[0:0]) CTLSPEC AG AX n[0:0] = 0d1_0';
  expect(verdicts(body)).toEqual(['true', 'true']);
});

test.each([
  [{ maxMemoryMegabytes: 4 }, 'memory-limit'],
  [{ timeoutSeconds: 0.5 }, 'time-limit'],
])('past the limit %o, the verdicts found so far stay', (options, code) => {
  const report = check(`MODULE main ${MULTIPLIER} INVARSPEC a = a INVARSPEC a * b != 0d32_12345`, {
    ...options,
    engine: 'bdd',
  });
  expect(report).toMatchObject({ status: 'limit', diagnostics: [{ code }] });
  expect(report.properties.map(({ verdict }) => verdict)).toEqual(['true', 'unknown']);
});

test('a tableau that is too large leaves the other properties to be decided', () => {
  const report = check(`${counter(2)} LTLSPEC G [0, 100000] n < 3 INVARSPEC n < 3`);
  expect([report.status, ...report.properties.map(({ verdict }) => verdict)]).toEqual(['limit', 'unknown', 'true']);
});

test('an index goes above its array, wherever it is declared', () => {
  const source = 'MODULE main FROZENVAR a : array 0..39 of 0..3; i : 0..39; INVARSPEC a[i] <= 3';
  expect(check(source, { sifting: false, maxMemoryMegabytes: 4 }).properties[0].verdict).toBe('true');
});

test('a listener sees every iteration, and the sets can be drawn', () => {
  const events = [];
  const session = new Session(counter(2), { reach: true }, (event) => events.push(event));
  while (session.advance());
  const totals = events.flatMap(({ batch }) => [...(batch?.log10States ?? [])]);
  expect(totals.map((total) => Math.round(10 ** total))).toEqual([1, 2, 3]);
  expect(session.report()).toMatchObject({ reachable: '3', depth: 2, deadlock: false });
  const { levels, size, states } = session.diagram({ kind: 'frontier', iteration: 1 }, 100);
  expect([levels.map(({ label }) => label), size, states]).toEqual([['n.1', 'n.0'], 4, '1']);
});

test('depth is not bounded by the call stack', () => {
  const size = 20_000;
  const chain = Array.from({ length: size }, (_, i) => `d${i} := !d${i + 1};`).join(' ');
  expect(verdicts(`VAR x : boolean; DEFINE ${chain} d${size} := x; INVARSPEC d0 = x`)).toEqual(['true']);
  expect(
    verdicts(`VAR x : boolean; INIT x ASSIGN next(x) := x; CTLSPEC ${'AX ('.repeat(size)}!x${')'.repeat(size)}`),
  ).toEqual(['false']);
});

test('a watcher of many small iterations gets some of them measured, rightly, and the last', () => {
  const source = 'MODULE main VAR n : 0..9999; ASSIGN init(n) := 0; next(n) := (n + 1) mod 10000;';
  const counts = [];
  const session = new Session(source, { reach: true }, ({ batch }) => {
    if (batch) expect(batch.first).toBe(counts.length);
    for (const log10 of batch?.log10States ?? []) counts.push(Math.round(10 ** log10));
  });
  while (session.advance());
  const measured = counts.flatMap((count, index) => (Number.isNaN(count) ? [] : [[count, index + 1]]));
  expect(measured.filter(([count, wanted]) => count !== wanted)).toEqual([]);
  expect([counts.length, counts[29], counts.at(-1)]).toEqual([10000, 30, 10000]);
  expect(measured.length).toBeGreaterThan(200);
  expect(measured.length).toBeLessThan(5000);
});

// A limit covers all of a run. The clock is a counter here, so nothing depends on the machine's speed.
import { afterEach, expect, test, vi } from 'vitest';
import { Check } from './check';
import { check } from './check-to-the-end';

afterEach(() => vi.restoreAllMocks());

/** Each reading of the clock is a second later. */
function withHurryingClock(source) {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => 1000 * now++);
  return check(source, { timeoutSeconds: 40 });
}

const many = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join(' ');

test.each([
  [
    'a bounded operator whose steps are cached',
    'VAR p : boolean; ASSIGN init(p) := FALSE; next(p) := !p; SPEC ABG 2000000000..2000000000 !p',
  ],
  ['encoding', 'VAR a : array 0..30000 of boolean; i : 0..30000; INVARSPEC a[i]'],
  ['reading', `VAR p : boolean; DEFINE ${many(100_000, (i) => `d${i} := p;`)} INVARSPEC p`],
])('the time limit stops %s', (_, body) => {
  const { status, diagnostics } = withHurryingClock(`MODULE main ${body}`);
  expect([status, diagnostics.at(-1).code]).toEqual(['limit', 'time-limit']);
});

test('the memory limit stops reading', () => {
  const source = `MODULE main VAR p : boolean; DEFINE ${many(100_000, (i) => `d${i} := p & p;`)} INVARSPEC p`;
  expect(check(source, { maxMemoryMegabytes: 16 })).toMatchObject({
    status: 'limit',
    diagnostics: [{ code: 'memory-limit' }],
  });
});

const LONG_LOOP =
  'MODULE main VAR c : word[24]; a : boolean; ASSIGN next(c) := c + 0ud24_1; init(a) := FALSE; next(a) := a; SPEC AF a';

test('a loop that is too long to list leaves the verdict, and says so', () => {
  const { status, properties } = check(LONG_LOOP);
  expect([status, properties]).toMatchObject([
    'ok',
    [{ verdict: 'false', reason: expect.stringContaining('too long to list') }],
  ]);
});

test('a limit that strikes when every verdict is known is a warning', () => {
  const now = vi.spyOn(Date, 'now').mockReturnValue(0);
  const run = new Check(
    LONG_LOOP,
    { timeoutSeconds: 1 },
    ({ type }) => type === 'property' && now.mockReturnValue(2000),
  );
  while (run.advance());
  expect(run.report()).toMatchObject({
    status: 'ok',
    properties: [{ verdict: 'false' }],
    diagnostics: [{ severity: 'warning', code: 'time-limit' }],
  });
});

test.each([
  ['VAR a : word[32]; b : word[32];\nINVARSPEC a * b = b * a + a * 0ud32_0', 'multiplies two wide numbers', 2],
  ['\nVAR c : word[60]; ASSIGN next(c) := c + 0ud60_1; SPEC AF c = 0ud60_7', 'c has 60 of the state’s 60 bits', 2],
])('a check that runs out of time says what was hard (%#)', (text, message, line) => {
  const { diagnostics } = check(`MODULE main ${text}`, { timeoutSeconds: 1, engine: 'bdd' });
  expect(diagnostics.find(({ code }) => code === 'time-limit')).toMatchObject({
    line,
    message: expect.stringContaining(message),
  });
});

test('no note on deadlocks stands beside one that there is no initial state', () => {
  const { diagnostics } = check(
    'MODULE main VAR a : word[20]; b : word[20]; INIT FALSE TRANS next(a) * next(b) = a INVARSPEC a = b',
  );
  expect(diagnostics.map(({ code }) => code)).toEqual(['no-initial-state']);
});

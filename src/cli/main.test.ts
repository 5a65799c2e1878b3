// These run the built command.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';

const COMMAND = 'build/fixpoint.js';
const TOGGLE = 'MODULE main\nVAR x : boolean;\nASSIGN init(x) := FALSE; next(x) := !x;\n';
const run = (input, ...flags) => spawnSync(process.execPath, [COMMAND, ...flags], { input, encoding: 'utf8' });

test.each([
  [0, 'ok', `${TOGGLE}SPEC AG AF x`, []],
  [1, 'ok', TOGGLE, ['--spec', 'AG x']],
  [2, 'error', `${TOGGLE}SPEC y`, []],
  [2, 'error', TOGGLE, ['--spec', 'AG (']],
  [2, 'error', TOGGLE, ['--timeout', 'soon']],
  [2, 'error', TOGGLE, ['--unheard-of']],
  [3, 'limit', 'MODULE main VAR a : word[32]; b : word[32]; INVARSPEC a * b != a', ['--max-memory', '2']],
])('exit status %i comes with one JSON object of status %s', (exit, status, source, flags) => {
  const result = run(source, 'check', '-', '--json', ...flags);
  expect([result.status, JSON.parse(result.stdout).status]).toEqual([exit, status]);
});

test('a missing file is named', () => {
  expect(run('', 'check', 'absent.smv')).toMatchObject({ status: 2, stderr: expect.stringContaining('absent.smv') });
});

test('people get the source line of an error, and a trace with its loop', () => {
  expect(run(`${TOGGLE}SPEC AG yy`, 'check', '-').stdout).toMatch(/^-:4:9: error: .*\n {2}SPEC AG yy\n {10}\^\^\n/);
  expect(run(`${TOGGLE}SPEC AF AG x`, 'check', '-', '--reach').stdout).toMatch(
    /loop starts.*x = FALSE.*x = TRUE.*back to state 0.*2 reachable states, depth 1/s,
  );
});

test.each([
  ['UTF-16', Buffer.from(`\uFEFF${TOGGLE}-- é\nSPEC x`, 'utf16le')],
  ['UTF-8 with a mark, and CR', Buffer.from(`\uFEFF${TOGGLE}-- é\nSPEC x`.replaceAll('\n', '\r'))],
  ['Latin-1, and CRLF', Buffer.from(`${TOGGLE}-- é\nSPEC x`.replaceAll('\n', '\r\n'), 'latin1')],
])('a file in %s reads as the clean one', (_, bytes) => {
  expect(JSON.parse(run(bytes, 'check', '-', '--json').stdout).properties).toMatchObject([
    { line: 5, verdict: 'false' },
  ]);
});

test('explain prints the iterates up to the repeat', () => {
  const { iterates } = JSON.parse(run(TOGGLE, 'explain', '-', '--spec', 'EF x', '--json').stdout);
  expect(iterates.map(({ states, nodes }) => [states, nodes])).toEqual([
    ['0', 1],
    ['1', 3],
    ['2', 1],
    ['2', 1],
  ]);
});

test.skipIf(process.platform !== 'linux')('the command runs under a limit on its address space', () => {
  const call = ['-c', 'ulimit -v 4000000; exec "$@"', 'sh', process.execPath, COMMAND, 'check', '-', '--json'];
  const { status, stdout } = spawnSync('sh', call, { input: `${TOGGLE}SPEC AG x`, encoding: 'utf8' });
  expect([status, JSON.parse(stdout).properties[0].verdict]).toEqual([1, 'false']);
});

test('serve gives the page on loopback', async () => {
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
  try {
    const [address] = String((await once(server.stdout, 'data'))[0]).match(/http:\/\/127\.0\.0\.1:\d+\//);
    expect(await (await fetch(address)).text()).toContain('Fixpoint Lab');
  } finally {
    server.kill();
  }
});

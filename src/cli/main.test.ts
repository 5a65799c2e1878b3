// These run the built command.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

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

test.skipIf(process.platform !== 'linux')('killing it there ends the process that it has started', async () => {
  const call = ['-c', 'ulimit -v 4000000; exec "$@"', 'sh', process.execPath, COMMAND, 'check', '-'];
  const command = spawn('sh', call);
  command.stdin.end(`${TOGGLE}SPEC ABG 2000000000..2000000000 !x`);
  const children = () => readFileSync(`/proc/${command.pid}/task/${command.pid}/children`, 'utf8').trim().split(' ');
  await expect.poll(children, { timeout: 30_000 }).toHaveLength(2);
  command.kill('SIGKILL');
  // Its output stays open for as long as the other process lives.
  command.stdout.resume();
  expect(await once(command, 'close')).toEqual([null, 'SIGKILL']);
});

/** Runs a copy of the built command that `change` has had its way with. */
function runChanged(change) {
  const folder = mkdtempSync(path.join(tmpdir(), 'fixpoint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync('build', folder, { recursive: true });
  change((name) => path.join(folder, name));
  const call = [path.join(folder, 'fixpoint.js'), 'check', '-', '--json'];
  const { status, stdout } = spawnSync(process.execPath, call, { input: `${TOGGLE}SPEC AG AF x`, encoding: 'utf8' });
  return [status, stdout && JSON.parse(stdout).status];
}

const bytecode = () => readdirSync('build').find((name) => name.endsWith('.bytecode'));

test('bytecode is named for the exact release of Node, and no other is loaded', () => {
  expect(bytecode()).toContain(`-${process.version}-`);
  const status = runChanged((file) => {
    renameSync(file(bytecode()), file(bytecode().replace(process.version, 'v20.0.0')));
    // V8 tells a source by its length alone, so it would run the bytecode in place of this.
    writeFileSync(
      file('command.js'),
      '(() => process.exit(3))'.padEnd(readFileSync(file('command.js'), 'utf8').length),
    );
  });
  expect(status).toEqual([3, '']);
});

test.each([
  ['a crash at the start', '(() => undefined.field)', 'internal'],
  ['a later crash', '(() => setTimeout(() => undefined.field))', 'internal'],
  ['a rejected promise', '(() => Promise.reject(new Error()))', 'internal'],
  ['work that is left undone', '(() => new Promise(() => {}))', ''],
])('%s exits with status 4', (_, source, status) => {
  expect(runChanged((file) => writeFileSync(file('command.js'), source))).toEqual([4, status]);
});

test('help and the version exit with status 0', () => {
  expect([run('', '--help').status, run('', '--version').status, run('', 'help', 'check').status]).toEqual([0, 0, 0]);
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

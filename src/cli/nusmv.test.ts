import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CALLS, transcriptOf } from '../../tools/record-transcripts.mjs';

const COMMAND = path.resolve('build/fixpoint-nusmv.js');
const RING = path.resolve('src/services/nusmv/testing/ring.smv');
const cwd = mkdtempSync(path.join(tmpdir(), 'shell-'));
const run = (words, input = '', command = COMMAND) =>
  spawnSync(process.execPath, [command, ...words], { cwd, input, encoding: 'utf8' });

test.each(CALLS)('$model with $flags prints what NuSMV does (%#)', (call) => {
  expect(transcriptOf([process.execPath, COMMAND], call)).toEqual(call.output);
});

test('nuXmv’s commands decide, and the flat model has the same verdicts', () => {
  const verdicts = ({ stdout }) => stdout.match(/is (true|false)/g);
  const first = run(
    ['-int', '-dcx', RING],
    'go\ncheck_ltlspec_ic3\ncheck_invar_ic3\nwrite_flat_model -o flat.smv\ntime\nhelp go\n',
  );
  expect(verdicts(first)).toEqual(['is false', 'is false', 'is true', 'is false']);
  expect(first.stdout).toMatch(/elapse: [\d.]+ seconds, total.*usage: go/s);
  expect(verdicts(run(['-dcx', 'flat.smv']))).toEqual(verdicts(first));
});

test('in an order file, bit 0 of a range is its highest', () => {
  run(['-o', 'own.ord', RING]);
  expect(readFileSync(path.join(cwd, 'own.ord'), 'utf8')).toBe('y.0\ny.1\n');
  writeFileSync(path.join(cwd, 'given.ord'), 'y.1\ny.0\n');
  run(['-i', 'given.ord', '-o', 'own.ord', RING]);
  expect(readFileSync(path.join(cwd, 'own.ord'), 'utf8')).toBe('y.1\ny.0\n');
});

test.each([
  ['check_pslspec', /unknown command 'check_pslspec'. The nearest here is check_\w+/],
  ['!ls', /starts another program/],
  ['go; check_ctlspec -p "AG z"', /column 4: .*"z"/],
  ['go; simulate', /pick_state/],
  ['go; read_trace missing.xml', /no such file/],
  ['source loop', /more than 20 deep/],
])('%s is refused on standard error, and the shell goes on', (line, message) => {
  writeFileSync(path.join(cwd, 'loop'), 'source loop');
  const { stdout, stderr, status } = run(['-int', RING], `${line}\necho on\n`);
  expect([stderr, stdout, status]).toEqual([expect.stringMatching(message), expect.stringContaining('on'), 0]);
});

test('exit statuses are NuSMV’s, and the other command points here', () => {
  expect([run(['missing.smv']).status, run(['-zz']).status, run([], 'MODULE main SPEC y').status]).toEqual([1, 255, 1]);
  const fixpoint = path.resolve('build/fixpoint.js');
  expect(run(['-int', RING], '', fixpoint).stderr).toContain('fixpoint-nusmv -int');
  expect(run([RING], '', fixpoint).status).toBe(1);
});

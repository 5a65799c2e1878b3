// These run the built command.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { LIMITS } from '../services/files';

const COMMAND = path.resolve('build/fixpoint.js');
const folder = mkdtempSync(path.join(tmpdir(), 'fixpoint-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(files: Record<string, string>, ...flags: string[]) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return spawnSync(process.execPath, [COMMAND, 'check', ...flags], { cwd: folder, encoding: 'utf8' });
}

const DELAY = { 'delay.bench': 'INPUT(go)\nq = DFF(go)\n' };

test('--with and --fairness add to a netlist, and an error quotes the one that it lies in', () => {
  const flags = ['delay.bench', '--with', 'live.spec', '--fairness'];
  expect(run({ ...DELAY, 'live.spec': '\r\nSPEC AF q -- no newline' }, ...flags, 'go').status).toBe(0);
  expect(run({}, ...flags, 'go &').stdout).toMatch(/^--fairness:1:14: error: .*\n {2}FAIRNESS go &\n/);
  expect(JSON.parse(run({}, ...flags, 'TRUE', '--json').stdout).properties).toMatchObject([
    { file: 'live.spec', line: 2, verdict: 'false' },
  ]);
});

test("#include reads from the model's folder, and from elsewhere only what --include names", () => {
  const files = { 'm/a.smv': 'MODULE main\n#include "h/b.h"', 'm/h/b.h': '#include "../../c.h"', 'c.h': 'SPEC nope' };
  expect(run(files, 'm/a.smv').stdout).toMatch(/^m.h.b\.h:1:1: error: There is no file "\.\.\/c\.h"/);
  expect(run({}, 'm/a.smv', '--include', 'c.h').stdout).toMatch(/^c\.h:1:6: error: .*\n {2}SPEC nope\n/);
});

test('--vcd and --witness save the counterexample', () => {
  const { status } = run(DELAY, 'delay.bench', '--spec', 'INVARSPEC !q', '--vcd', 'out.vcd', '--witness', 'out.wit');
  expect(status).toBe(1);
  expect(readFileSync(path.join(folder, 'out.wit'), 'utf8')).toBe('1\nb0\n0\n1\n0\n.\n');
  expect(readFileSync(path.join(folder, 'out.vcd'), 'utf8')).toContain('$var wire 1 b q $end');
});

test('a file past the size limit is refused unread', () => {
  writeFileSync(path.join(folder, 'huge.smv'), '');
  truncateSync(path.join(folder, 'huge.smv'), 4 * LIMITS.fileSize);
  const { status, stdout } = run({}, 'huge.smv', '--json');
  expect([status, JSON.parse(stdout).diagnostics[0].code]).toEqual([3, 'file-size-limit']);
});

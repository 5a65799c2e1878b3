import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';

const cwd = mkdtempSync(path.join(tmpdir(), 'homework-'));
const run = (...words) =>
  spawnSync(process.execPath, [path.resolve('build/fixpoint.js'), ...words], { cwd, encoding: 'utf8' });
const counter = (bits) =>
  `MODULE main VAR c : word[${bits}]; ASSIGN init(c) := 0ud${bits}_1; next(c) := c * c * c + c + 0ud${bits}_1;
   DEFINE done := c = 0ud${bits}_0;`;

test('grade marks each file of a folder by itself', () => {
  mkdirSync(path.join(cwd, 'class'));
  const files = {
    'rubric.smv': 'CTLSPEC NAME ends := AG AF done',
    'class/right.smv': 'MODULE main DEFINE done := TRUE;',
    'class/endless.smv': counter(60),
    'class/broken.smv': '\0\x1b[2J',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), text);
  symlinkSync('right.smv', path.join(cwd, 'class/link.smv'));
  const { stdout, stderr, status } = run('grade', 'rubric.smv', 'class', '--json', '--timeout', '2');
  const marks = JSON.parse(stdout).submissions.map(({ file, score, items }) => [
    path.basename(file),
    score,
    items[0].undecided,
  ]);
  expect(marks).toEqual([
    ['broken.smv', 0, undefined],
    ['endless.smv', 0, true],
    ['right.smv', 1, undefined],
  ]);
  expect([stderr, status]).toEqual([expect.stringContaining('link.smv: skipped'), 1]);
  expect(run('grade', 'rubric.smv', 'class/right.smv')).toMatchObject({ stdout: '1/1  class/right.smv\n', status: 0 });
  expect(JSON.parse(run('grade', 'rubric.smv', 'class/right.smv', '--gradescope').stdout).score).toBe(1);
  expect(run('grade', 'class/right.smv', 'class').status).toBe(2);
});

test('equiv ends as check does, and its structure can be checked', () => {
  const calls = [
    ['AG p', '!EF !p'],
    ['AF p', 'EF p', '--structure', 'apart.smv'],
    ['AG', 'p'],
    ['F G p', 'AF AG p'],
  ];
  expect(calls.map((words) => run('equiv', ...words).status)).toEqual([0, 1, 2, 3]);
  expect(run('check', 'apart.smv').stdout).toMatch(/^false +AF p.*^true +EF p/ms);
  expect(run('equiv', 'G p -> F p').stdout).toContain('G p -> F p is valid');
});

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ARCHIVE, hashOf, unpublished } from '../../../../../tools/archive.mjs';
import { PUBLISHED } from './published';

test('every example is archived as it stands', () => {
  expect(
    unpublished().map(({ name }) => name),
    'Run "npm run archive", and commit what it adds',
  ).toEqual([]);
});

test('no archived text has changed', () => {
  expect(PUBLISHED.size).toBeGreaterThan(0);
  expect([...PUBLISHED.values()].map(hashOf)).toEqual([...PUBLISHED.keys()]);
});

test('no archived text has been removed', ({ skip }) => {
  const log = spawnSync('git', ['log', '--format=', '--name-only', '--', '*.txt'], { cwd: ARCHIVE, encoding: 'utf8' });
  skip(log.status !== 0, 'This is no Git checkout.');
  const ever = log.stdout.split('\n').filter(Boolean);
  expect(ever.filter((file) => !PUBLISHED.has(path.basename(file, '.txt')))).toEqual([]);
});

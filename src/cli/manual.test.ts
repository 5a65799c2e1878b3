import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { codeIn, tutorial } from '../../tools/manual.mjs';

const { mended, safety, liveness, fairness } = tutorial();
/** What each page tells its reader to save. */
const FILES = {
  'learning/tutorial.md': { 'untitled.smv': mended + fairness + safety + liveness },
  'teaching/guide.md': {
    'homework.md': codeIn('teaching/guide.md', 'markdown')[0],
    'submissions/counter.smv': codeIn('teaching/guide.md', 'smv')[0],
  },
  'reference/equivalence.md': {},
};

test.each(Object.entries(FILES))('each command in %s prints what the page shows', (page, files) => {
  const cwd = mkdtempSync(path.join(tmpdir(), 'manual-'));
  mkdirSync(path.join(cwd, 'submissions'));
  symlinkSync(path.resolve('build/fixpoint.js'), path.join(cwd, 'fixpoint.js'));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), text);
  const calls = codeIn(page, 'console').flatMap((block) => block.split(/^\$ /m).slice(1));
  expect(calls.length).toBeGreaterThan(0);
  for (const call of calls) {
    const [command, ...lines] = call.split('\n');
    const { stdout, stderr } = spawnSync(command.replace('fixpoint', `"${process.execPath}" fixpoint.js`), {
      cwd,
      shell: true,
      encoding: 'utf8',
    });
    const [shown, cut] = lines.join('\n').split('…');
    expect([cut === undefined ? stdout : stdout.slice(0, shown.length), stderr], command).toEqual([shown, '']);
    const saved = /> (\S+)$/.exec(command)?.[1];
    if (saved) expect(readFileSync(path.join(cwd, saved), 'utf8')).toContain('counter');
  }
});

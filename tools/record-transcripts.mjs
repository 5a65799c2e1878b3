// Records what NuSMV prints for each call in the shell's tests. Usage: NUSMV=path node tools/record-transcripts.mjs
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('../src/services/nusmv/testing', import.meta.url));
const FILE = path.join(FOLDER, 'transcripts.json');
export const CALLS = JSON.parse(readFileSync(FILE, 'utf8'));

/** Standard output without white space or empty lines, and the exit status. */
export function transcriptOf([program, ...before], { model, flags, commands }) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'transcript-'));
  writeFileSync(path.join(cwd, 'more'), 'echo from a script; print_current_state # a comment\n');
  const input = commands ? [...commands, 'quit', ''].join('\n') : '';
  const words = [...before, '-quiet', ...flags.split(' ').filter(Boolean), path.join(FOLDER, model)];
  const { stdout, status } = spawnSync(program, words, { cwd, input, encoding: 'utf8', timeout: 20_000 });
  return [
    ...stdout
      .split('\n')
      .map((line) => line.replace(/\s/g, ''))
      .filter(Boolean),
    `exit ${status}`,
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const recorded = CALLS.map((call) => ({ ...call, output: transcriptOf([process.env.NUSMV], call) }));
  writeFileSync(FILE, `${JSON.stringify(recorded, null, 2)}\n`);
}

// Times the kernel beside BuDDy on n-queens, whole process against whole process: node bench/kernel.mjs [N...]
// Needs a C compiler and BuDDy (Debian: libbdd-dev). BuDDy gets the best of several table sizes; ours gets no hint.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { assemblyScript } from './bundle.mjs';

const RUNS = 3;
const BUDDY_TABLES = [
  [1e6, 1e5],
  [4e6, 4e5],
  [16e6, 1e6],
];
const here = path.dirname(fileURLToPath(import.meta.url));
const folder = mkdtempSync(path.join(tmpdir(), 'queens-'));

function fastest(program, argumentLists) {
  let best = { seconds: Number.POSITIVE_INFINITY };
  for (const list of argumentLists) {
    for (let run = 0; run < RUNS; run++) {
      const start = performance.now();
      const solutions = execFileSync(program, list.map(String), { encoding: 'utf8' }).trim();
      const seconds = (performance.now() - start) / 1000;
      if (seconds < best.seconds) best = { seconds, solutions };
    }
  }
  return best;
}

try {
  const output = { entryFileNames: 'queens.mjs' };
  const bundle = { ssr: path.join(here, 'queens.ts'), outDir: folder, target: 'node20', rolldownOptions: { output } };
  await build({ configFile: false, plugins: [assemblyScript], logLevel: 'error', publicDir: false, build: bundle });
  execFileSync('cc', ['-O2', path.join(here, 'queens.c'), '-o', path.join(folder, 'buddy'), '-lbdd', '-lm']);
  const startUp = fastest(process.execPath, [['-e', '0']]).seconds;
  for (const size of process.argv.length > 2 ? process.argv.slice(2) : [10, 11]) {
    const buddy = fastest(
      path.join(folder, 'buddy'),
      BUDDY_TABLES.map((tables) => [size, ...tables]),
    );
    const ours = fastest(process.execPath, [[path.join(folder, 'queens.mjs'), size]]);
    if (ours.solutions !== buddy.solutions) throw new Error(`${ours.solutions} solutions, BuDDy ${buddy.solutions}`);
    const times = `BuDDy ${buddy.seconds.toFixed(2)} s, ours ${ours.seconds.toFixed(2)} s`;
    console.log(
      `${size}-queens: ${ours.solutions} solutions, ${times}, ratio ${(ours.seconds / buddy.seconds).toFixed(2)} (${((ours.seconds - startUp) / buddy.seconds).toFixed(2)} without Node's start-up)`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}

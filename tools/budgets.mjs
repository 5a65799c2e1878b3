// Reports the built site's gzipped sizes beside their budgets. With --hold, it fails if one is exceeded.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const SITE = fileURLToPath(new URL('../dist', import.meta.url));

const read = (file) => readFileSync(path.join(SITE, file));

function allFiles() {
  return readdirSync(SITE, { recursive: true })
    .filter((file) => statSync(path.join(SITE, file)).isFile())
    .map((file) => file.replaceAll(path.sep, '/'));
}

/** The page, what it names, and the checker. A browser test shows that a verdict needs nothing else. */
export function firstVerdictFiles() {
  const named = [...String(read('index.html')).matchAll(/(?:src|href)="\.\/([^"]+)"/g)].map(([, file]) => file);
  const files = new Set(['index.html', ...named, ...allFiles().filter((file) => file.includes('engine.worker'))]);
  for (const file of files) {
    for (const [, imported] of String(read(file)).matchAll(/\b(?:from|import)\s*["'](\.\/[^"']+\.js)["']/g)) {
      files.add(path.posix.join(path.posix.dirname(file), imported));
    }
  }
  return [...files];
}

function withinBudget(title, files, budget) {
  const sizes = files.map((file) => ({ file, kilobytes: gzipSync(read(file)).length / 1000 }));
  const total = sizes.reduce((sum, { kilobytes }) => sum + kilobytes, 0);
  console.log(`${title}: ${total.toFixed(1)} kB gzipped, of ${budget} kB${total < budget ? '' : ': OVER BUDGET'}`);
  if (total < budget) return true;
  for (const { file, kilobytes } of sizes.sort((left, right) => right.kilobytes - left.kilobytes).slice(0, 8)) {
    console.log(`${kilobytes.toFixed(1).padStart(9)} kB  ${file}`);
  }
  return false;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const held = [
    withinBudget('Before the first verdict', firstVerdictFiles(), 350),
    withinBudget('The whole site', allFiles(), 3000),
  ];
  if (held.includes(false) && process.argv.includes('--hold')) process.exitCode = 1;
}

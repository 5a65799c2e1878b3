// From opening a file in the page to its first verdict, beside the command's whole time, on the everyday race.
// Usage: npm run build && node bench/opening.mjs [PATTERN]
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { withPage } from './browser.mjs';

const FOLDER = path.resolve('../shared/corpus/everyday');
const ROUNDS = 3;

/** In the page: the time from the choice of a file to the first verdict on it. */
function timeToVerdict() {
  const isDecided = () =>
    document.querySelector('[data-stale="false"] :is([data-verdict="true"], [data-verdict="false"])');
  window.verdictTime = new Promise((resolve) => {
    let start;
    new MutationObserver(() => {
      if (!isDecided()) start ??= performance.now();
      else if (start) resolve(performance.now() - start);
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
}

async function timeBoth(file) {
  const start = performance.now();
  spawnSync(process.execPath, ['build/fixpoint.js', 'check', file, '--json'], { maxBuffer: 2 ** 30 });
  const times = { command: performance.now() - start };
  await withPage({}, async (page) => {
    await page.waitForTimeout(2500);
    await page.evaluate(timeToVerdict);
    const [picker] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('ControlOrMeta+O')]);
    await picker.setFiles(file);
    times.page = await page.evaluate(() => window.verdictTime);
  });
  return times;
}

const pattern = new RegExp(process.argv[2] ?? '');
const ratios = [];
for (const { file } of JSON.parse(readFileSync(path.join(FOLDER, 'race.json'), 'utf8'))) {
  if (!pattern.test(file)) continue;
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await timeBoth(path.join(FOLDER, file)));
  const median = (side) => rounds.map((times) => times[side]).sort((a, b) => a - b)[ROUNDS >> 1];
  ratios.push(median('page') / median('command'));
  console.log(`${file.slice(-40)}: page ${Math.round(median('page'))} ms, command ${Math.round(median('command'))} ms`);
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`Page over command: ${mean.toFixed(2)} (geometric mean), at most ${Math.max(...ratios).toFixed(2)}`);

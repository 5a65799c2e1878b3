// Measures, in Chromium, how quickly the built page answers: Stop, and typing during a million iterations.
// Usage: npm run build:site && node bench/page.mjs
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findChromium } from '../.ci/chromium.mjs';

const UPDOWN = readFileSync(new URL('../../shared/corpus/speed/updown-21.smv', import.meta.url), 'utf8');
const MULTIPLIER = 'MODULE main VAR a : unsigned word[32]; b : unsigned word[32]; INVARSPEC a * b != 0ud32_7';
const STOPS = 5;
const SENTENCE = '\n-- the quick brown fox jumps over the lazy dog, and then it does so once more';

function report(title, milliseconds) {
  const sorted = milliseconds.toSorted((left, right) => left - right).map(Math.round);
  const figures = sorted.length > 0 ? `, median ${sorted[sorted.length >> 1]} ms, most ${sorted.at(-1)} ms` : '';
  console.log(`${title}: ${sorted.length} times${figures}`);
}

async function open(page, source) {
  const [picker] = await Promise.all([page.waitForEvent('filechooser'), page.getByTitle('Open a file').click()]);
  await picker.setFiles({ name: 'model.smv', mimeType: 'text/plain', buffer: Buffer.from(source) });
  await page.getByRole('button', { name: 'Stop' }).waitFor();
  await page.waitForTimeout(1500);
}

/** In the page: from the click until the results say that the check has stopped. */
function clickAndWait(button) {
  const results = button.closest('[data-view]');
  const start = performance.now();
  return new Promise((resolve) => {
    new MutationObserver(() => {
      if (results.querySelector('[data-status="stopped"]')) resolve(performance.now() - start);
    }).observe(results, { subtree: true, attributes: true });
    button.click();
  });
}

/** In the page: records each key's time to the end of the next frame, and each task of over 50 ms. */
function watchResponsiveness() {
  const seen = { keys: [], longTasks: [] };
  addEventListener(
    'keydown',
    ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => seen.keys.push(performance.now() - timeStamp))),
    { capture: true },
  );
  new PerformanceObserver((list) => seen.longTasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: 'longtask',
  });
  return seen;
}

async function measureStop(page, title, source) {
  const times = [];
  for (let round = 0; round < STOPS; round++) {
    await open(page, source);
    times.push(await page.getByRole('button', { name: 'Stop' }).evaluate(clickAndWait));
  }
  report(`Stop, ${title}`, times);
}

async function measureTyping(page) {
  await open(page, UPDOWN);
  await page.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  const seen = await page.evaluateHandle(watchResponsiveness);
  while (await page.locator('[data-status="running"]').count()) await page.keyboard.type(SENTENCE, { delay: 60 });
  const { keys, longTasks } = await seen.jsonValue();
  report('Key to frame, during updown-21', keys);
  report('Main-thread tasks over 50 ms', longTasks);
  console.log(`updown-21: ${(await page.locator('.summary > *').allTextContents()).join(', ')}`);
}

const server = await preview({
  root: fileURLToPath(new URL('..', import.meta.url)),
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(server.resolvedUrls.local[0]);
  await page.locator('.view-lines').waitFor();
  await measureStop(page, 'between slices (updown-21)', UPDOWN);
  await measureStop(page, 'inside BDD operations (a 32-bit product)', MULTIPLIER);
  await measureTyping(page);
} finally {
  await browser.close();
  await server.close();
}

// Measures, in Chromium, how quickly the built page answers.
// Usage: npm run build:site && node bench/page.mjs [verdicts] [steps] [nodes] [states] [iterations] [stop] [typing] [debugger]
import { readdirSync, readFileSync } from 'node:fs';
import { openModel, withPage } from './browser.mjs';

const GALLERY = ['request', 'traffic-lights', 'river-crossing', 'naive-mutex', 'peterson', 'philosophers'];
const MILLION = `MODULE main VAR n : unsigned word[20];
ASSIGN init(n) := 0ud20_0; next(n) := n + 0ud20_1;`;
const PRODUCT_BIT = `MODULE main FROZENVAR a : unsigned word[12]; b : unsigned word[12];
INIT (a * b)[11:11] = 0ub1_1`;
const REGISTERS = `MODULE main IVAR bit : unsigned word[1]; VAR a : unsigned word[107]; b : unsigned word[107];
ASSIGN init(a) := 0ud107_0; next(a) := a[105:0] :: bit; init(b) := 0ud107_0; next(b) := b[105:0] :: bit;
CTLSPEC EF a = 0ud107_0 INVARSPEC a = b`;
const LATEST = { timeout: 120_000 };
const MULTIPLIER = `MODULE main VAR a : unsigned word[32]; b : unsigned word[32]; c : unsigned word[32];
INVARSPEC a * (b + c) = a * b + a * c`;
const STOPS = 5;
const SENTENCE = '\n-- the quick brown fox jumps over the lazy dog, and then it does so once more';

function report(title, milliseconds) {
  const sorted = milliseconds.toSorted((left, right) => left - right).map(Math.round);
  const figures = sorted.length > 0 ? `, median ${sorted[sorted.length >> 1]} ms, most ${sorted.at(-1)} ms` : '';
  console.log(`${title}: ${sorted.length} times${figures}`);
}

async function openRunning(page, source) {
  await openModel(page, source);
  await page.getByRole('button', { name: 'Stop' }).waitFor();
  await page.waitForTimeout(500);
}

/** Waits until the check has ended and no view is waiting for an answer. */
async function settle(page) {
  await page.waitForTimeout(500);
  await page.locator('[data-status="ok"]').waitFor(LATEST);
  do await page.waitForTimeout(400);
  while (await page.locator('.working').count());
}

async function openExample(page, name) {
  await openModel(page, readFileSync(new URL(`../examples/${name}.smv`, import.meta.url), 'utf8'));
  await settle(page);
}

/** In the page: the time from the next key to the end of the frame after the last change within `selector`. */
function watchNextKey([selector, options]) {
  const seen = { milliseconds: Number.NaN };
  const observer = new MutationObserver(() =>
    requestAnimationFrame(() => setTimeout(() => (seen.milliseconds = performance.now() - seen.start))),
  );
  observer.observe(document.querySelector(selector), options);
  addEventListener('keydown', ({ timeStamp }) => (seen.start = timeStamp), { capture: true, once: true });
  return () => {
    observer.disconnect();
    return seen.milliseconds;
  };
}

async function timeKey(page, key, selector, options, wait) {
  const read = await page.evaluateHandle(watchNextKey, [selector, options]);
  await page.keyboard.press(key);
  await wait();
  return read.evaluate((finish) => finish());
}

/** Until the graph, the BDD, the chart and the stepper have all changed. */
function timeStep(page, key) {
  const everything = { subtree: true, attributes: true, childList: true, characterData: true };
  return timeKey(page, key, '[role="tabpanel"]', everything, () => page.waitForTimeout(300));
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

async function chooseEngine(page, engine) {
  await page.getByRole('button', { name: /Methods/ }).click();
  await page.locator('select:has(option[value=ic3])').selectOption(engine);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.waitForTimeout(1200);
}

async function measureStop(page, title, source, engine) {
  const times = [];
  for (let round = 0; round < STOPS; round++) {
    await openRunning(page, source);
    if (engine) await chooseEngine(page, engine);
    times.push(await page.getByRole('button', { name: 'Stop' }).evaluate(clickAndWait));
  }
  report(`Stop, ${title}`, times);
}

async function measureTyping(page) {
  await openRunning(page, MILLION);
  await page.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  const seen = await page.evaluateHandle(watchResponsiveness);
  while (await page.locator('[data-status="running"]').count()) await page.keyboard.type(SENTENCE, { delay: 60 });
  const { keys, longTasks } = await seen.jsonValue();
  report('Key to frame, during a million iterations', keys);
  report('Main-thread tasks over 50 ms', longTasks);
}

async function measureVerdicts(page) {
  const times = [];
  const fresh = async () => {
    await page.waitForTimeout(500);
    await page.locator('[data-stale="false"] [data-status="ok"]').waitFor();
  };
  for (const name of GALLERY) {
    await openExample(page, name);
    await page.locator('.view-lines').click();
    await page.keyboard.press('ControlOrMeta+End');
    for (let round = 0; round < 4; round++) {
      times.push(await timeKey(page, 'Space', '[data-view="results"]', { attributeFilter: ['data-stale'] }, fresh));
    }
  }
  report('Last key to fresh verdicts', times);
}

async function measureSteps(page) {
  const times = [];
  for (const name of GALLERY) {
    await openExample(page, name);
    await page.getByLabel('First iteration').click();
    await page.waitForTimeout(300);
    const last = Number(await page.getByLabel('Iteration', { exact: true }).getAttribute('max'));
    for (let step = 0; step < Math.min(last, 6); step++) times.push(await timeStep(page, ']'));
  }
  report('One step', times);
}

/** Opens a model, and goes to the middle of its fixpoint and on from there, as a diagram and as a table. */
async function measureLarge(page, source) {
  // A trace also tells processor time, which other work on the machine does not stretch.
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['toplevel'] });
  await openModel(page, source);
  await settle(page);
  const slider = page.getByLabel('Iteration', { exact: true });
  const last = Number(await slider.getAttribute('max'));
  await slider.fill(String(last >> 1));
  for (const key of [']', '[', '}']) {
    await page.keyboard.press(key);
    await settle(page);
  }
  const size = await page.locator('[data-view="bdd"] footer > span').first().innerText();
  for (const _ of ['table', 'diagram']) {
    await page.keyboard.press('b');
    await settle(page);
  }
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  const main = traceEvents.filter(({ name, args }) => name === 'thread_name' && args.name === 'CrRendererMain');
  const tasks = traceEvents.filter(
    (event) => event.dur > 0 && main.some(({ pid, tid }) => pid === event.pid && tid === event.tid),
  );
  const longest = (field) => Math.round(tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000);
  console.log(
    `Longest main-thread task with ${size}, ${last} iterations: ${longest('dur')} ms, or ${longest('tdur')} ms of processor time`,
  );
}

/** In the page: from a click until an element is there. */
function clickUntil(button, selector) {
  const start = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      resolve(performance.now() - start);
    });
    observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    button.click();
  });
}

/** Every false property of the gallery's SMV models, but for those that only SAT can decide. */
async function measureDebugger(page) {
  const [suspects, steps] = [[], []];
  for (const file of readdirSync(new URL('../examples', import.meta.url)).filter((name) => name.endsWith('.smv'))) {
    await openExample(page, file.slice(0, -4));
    for (const why of await page.locator('[data-verdict="false"]', { hasNotText: 'BMC' }).locator('.why').all()) {
      await page.getByRole('tab', { name: 'Explain' }).click();
      await page.waitForTimeout(200);
      suspects.push(await why.evaluate(clickUntil, '[data-ranked="true"]'));
      await page.waitForTimeout(300);
      const count = await page.locator('[data-view="trace"] thead button').count();
      await page.keyboard.press('{');
      for (let step = 1; step < Math.min(count, 5); step++) {
        await page.waitForTimeout(200);
        steps.push(
          await timeKey(page, ']', '.code-editor', { attributeFilter: ['data-step'] }, () => page.waitForTimeout(200)),
        );
      }
    }
  }
  report('From "why?" to the ranked suspects', suspects);
  report('From a key until the editor shows the next step', steps);
}

const MEASURES = {
  debugger: measureDebugger,
  verdicts: measureVerdicts,
  steps: measureSteps,
  nodes: (page) => measureLarge(page, PRODUCT_BIT),
  states: (page) => measureLarge(page, REGISTERS),
  iterations: (page) => measureLarge(page, MILLION),
  async stop(page) {
    await measureStop(page, 'between slices (a million iterations)', MILLION);
    for (const engine of ['bdd', 'bmc', 'induction', 'ic3', 'auto'])
      await measureStop(page, `with ${engine} (32-bit products)`, MULTIPLIER, engine);
    await measureStop(
      page,
      'with explicit (a million states)',
      `${MILLION} LTLSPEC ${'F G X '.repeat(4)} n = 0ud20_1`,
      'explicit',
    );
  },
  typing: measureTyping,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
await withPage({}, async (page) => {
  for (const name of chosen) await MEASURES[name](page);
});

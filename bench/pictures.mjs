// Opens public models of 20 to 10⁹ states in the page, and checks their pictures. Needs `npm run build:site`.
// Usage: node bench/pictures.mjs [FOLDER FOR SCREENSHOTS] [--offset N]
import { readFileSync } from 'node:fs';
import { openModel, withPage } from './browser.mjs';

const FOLDER = '../shared/corpus/field';
const COUNT = 30;
const MOST_STEPS = 12;
const [shots] = process.argv.slice(2).filter((word) => word.includes('/'));
const offset = process.argv.includes('--offset') ? Number(process.argv.at(-1)) : 0;

const sized = Object.entries(JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8')))
  .filter(([, { status, reachable }]) => status === 'ok' && reachable >= 20 && reachable <= 1e9)
  .sort(([, left], [, right]) => left.reachable - right.reachable);
const chosen = Array.from(
  { length: COUNT },
  (_, at) => sized[(Math.floor((at * (sized.length - 1)) / (COUNT - 1)) + offset) % sized.length],
);

/** In the page. */
function faultsOfGraph() {
  const pane = document.querySelector('[data-view="graph"]');
  const frame = pane.querySelector('.canvas-surface')?.getBoundingClientRect();
  if (!frame) return ['no picture'];
  const faults = [];
  for (const state of pane.querySelectorAll('.state')) {
    const body = state.querySelector('.body').getBoundingClientRect();
    const lines = [...state.querySelectorAll(':scope > text')];
    if (state.dataset.round === 'true' || lines.length === 0) faults.push('an anonymous node');
    if (lines.some((line) => line.getBoundingClientRect().width > body.width || line.textContent.endsWith('…')))
      faults.push('a cut label');
  }
  const texts = [...pane.querySelectorAll('svg .kripke text')].map((text) => [
    text.textContent,
    text.getBoundingClientRect(),
  ]);
  // A line's box is taller than its letters.
  const slack = 3;
  for (const [at, [text, box]] of texts.entries()) {
    if (
      box.left < frame.left ||
      box.right > frame.right ||
      box.top < frame.top - slack ||
      box.bottom > frame.bottom + slack
    )
      faults.push(`${text} is outside`);
    for (const [other, { left, right, top, bottom }] of texts.slice(0, at))
      if (box.left < right && left < box.right && box.top + slack < bottom && top + slack < box.bottom)
        faults.push(`${text} overlaps ${other}`);
  }
  return faults;
}

let failed = 0;
await withPage({ viewport: { width: 1366, height: 768 }, reducedMotion: 'reduce' }, async (page) => {
  const graph = page.locator('[data-view="graph"]');
  const picture = () => graph.locator('.kripke').innerHTML();
  for (const [index, [file, { reachable }]] of chosen.entries()) {
    const faults = new Set();
    await openModel(page, readFileSync(`${FOLDER}/${file}`));
    await page.waitForTimeout(600);
    await page.locator('.results[data-status="ok"]').waitFor({ timeout: 120_000 });
    await page.waitForTimeout(600);
    await page.waitForFunction(() => !document.querySelector('.working') && document.querySelector('.kripke'), null, {
      timeout: 120_000,
    });
    await page.waitForTimeout(300);
    if (shots) await page.screenshot({ path: `${shots}/${index + 1}.png` });
    const slider = page.getByLabel('Iteration', { exact: true });
    const last = (await slider.count()) > 0 ? Number(await slider.getAttribute('max')) : 0;
    let before = await picture();
    for (let iteration = 0; iteration <= Math.min(last, MOST_STEPS); iteration++) {
      if (last > 0) await slider.fill(String(iteration));
      await page.waitForTimeout(60);
      for (let waited = 0; waited < 20 && (await picture()) === before; waited++) await page.waitForTimeout(50);
      const isChange = /new|dropped/.test(await page.locator('[data-view="explanation"] .tally-line').allInnerTexts());
      if (iteration > 0 && isChange && (await picture()) === before)
        faults.add(`iterate ${iteration} looks like the one before`);
      before = await picture();
      for (const fault of await page.evaluate(faultsOfGraph)) faults.add(fault);
    }
    failed += Number(faults.size > 0);
    console.log(
      index + 1,
      file,
      `${reachable} states,`,
      `${await graph.locator('.state').count()} nodes`,
      [...faults].join('; '),
    );
  }
});
console.log(`${COUNT - failed} of ${COUNT} without a fault`);
process.exitCode = Number(failed > 0);

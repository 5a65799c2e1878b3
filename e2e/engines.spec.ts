import { expect } from '@playwright/test';
import { expectAccessible, test } from './lab';
import { MULTIPLIER } from './models';

// The service worker would fetch everything, for use offline.
test.use({ serviceWorkers: 'block' });

test('a small model fetches no other engine, and a slow one gets them and a second worker', async ({ lab, page }) => {
  const fetched: string[] = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  const engineWorkers = (): number => page.workers().filter((worker) => /engine\.worker/.test(worker.url())).length;
  await lab.openExample('Naive mutex');
  await lab.expectVerdicts('false', 'true');
  expect([fetched.filter((url) => /other-engines/.test(url)), engineWorkers()]).toEqual([[], 1]);

  await lab.openExample('Factoring');
  await lab.expectVerdicts('false');
  await expect(lab.view('results')).toContainText('BMC');

  await lab.paste(MULTIPLIER);
  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  await expect.poll(engineWorkers).toBe(Math.min(2, cores));
  await lab.button('Stop').click();
  await expect.poll(engineWorkers).toBe(1);
});

test('IC3 is stepped through, and its invariant is added to the model', async ({ lab, page }) => {
  await lab.openExample('Ring counter');
  await lab.expectVerdicts('true', 'false');
  await page.getByRole('button', { name: /Methods/ }).click();
  await page.locator('select:has(option[value=ic3])').selectOption('ic3');
  await page.keyboard.press('Escape');
  await lab.view('results').locator('li.subject button').first().click();
  await expect(lab.view('stepper')).toContainText('F₁ gains !(a & b)');
  await expect.poll(async () => (await lab.states('removed')).length).toBe(4);
  await lab.button('Last iteration').click();
  await expect(lab.view('stepper')).toContainText('is an inductive invariant');
  await lab.button('The invariant').click();
  await expectAccessible(page, '[role=dialog]');
  await lab.button('Add it to the model').click();
  await lab.expectVerdicts('true', 'false', 'true');
});

test('only groups with a bad state are marked, whichever states an engine is about', async ({ lab, page }) => {
  await lab.openFile('examples/peterson.smv');
  await lab.expectVerdicts('true', 'true', 'true', 'false');
  await page.locator('[data-verdict] button').first().click();
  await expect(lab.view('graph')).toContainText('20 states');
  await page.keyboard.press('Alt+W');
  for (const [engine, states, marked] of [
    ['induction', 32, 1],
    ['bmc', 20, 0],
  ]) {
    await page.getByRole('combobox', { name: 'Engine' }).selectOption(engine);
    await expect(lab.view('graph')).toContainText(`${states} states`);
    await expect(lab.view('graph').locator('.state[aria-label*="breaks the invariant"]')).toHaveCount(marked);
  }
});

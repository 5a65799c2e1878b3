import { expect } from '@playwright/test';
import { corpusModel, test } from './lab';
import { ENDLESS_COUNT, MULTIPLIER } from './models';

test('Stop keeps the verdicts, and a slow model then waits for Check', async ({ lab, page }) => {
  await lab.paste(ENDLESS_COUNT);
  await expect(lab.view('results')).toContainText('The verdicts are final. Still counting');
  await lab.button('Stop').click();
  await expect(lab.view('results')).toContainText('Stopped.');
  await lab.expectVerdicts('true');

  await lab.typeAtEnd('CTLSPEC w = 0ud48_1');
  await expect(lab.view('results')).toContainText('waits for Check');
  await expect(lab.view('results')).toHaveAttribute('data-stale', 'true');
  await page.keyboard.press('ControlOrMeta+Enter');
  await lab.expectVerdicts('true', 'false');
});

test('Stop ends a check that is deep in BDD operations, and the next check works', async ({ lab }) => {
  await lab.paste(MULTIPLIER);
  await expect(lab.view('results')).toContainText(/\d\.\d s/);
  await lab.button('Stop').click();
  await expect(lab.view('results')).toContainText('Stopped');
  await lab.openExample('Naive mutex');
  await lab.expectVerdicts('false', 'true');
  await expect(lab.view('graph')).toContainText('22 states');
});

test('an arbiter of 1,000 devices has its exact count of 305 digits', async ({ lab, page }) => {
  await lab.openFile(corpusModel('speed/arbiter-reach-1000.smv'));
  const exact = String(1001n * 2n ** 1000n);
  await lab.view('results').getByRole('button', { name: '1.07 × 10³⁰⁴ states' }).click();
  await expect(page.getByRole('dialog').locator('code')).toHaveText(exact);
  await lab.button('Copy').click();
  await expect(lab.button('Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(exact);
  await expect(lab.view('bdd')).toContainText('Too large to draw whole');
});

test('a million iterations stream into the charts while the user types', async ({ lab }) => {
  await lab.openFile(corpusModel('speed/updown-21.smv'));
  await expect.poll(() => lab.iterations(), { intervals: [50] }).toBeGreaterThan(1000);
  expect(await lab.iterations()).toBeLessThan(2 ** 20);
  await lab.typeAtEnd('-- typed meanwhile');
  await expect(lab.view('editor')).toContainText('typed meanwhile');
  await expect(lab.view('results')).toContainText('2,097,152 states', { timeout: 100_000 });
  // A check that the typing has cut short may have the count too, but only a finished one has the depth.
  await expect(lab.view('results')).toContainText('depth 1,048,576', { timeout: 100_000 });
  expect(await lab.iterations()).toBe(2 ** 20 + 2);
  await expect(lab.view('charts')).toContainText('thinned');
});

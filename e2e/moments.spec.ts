import { AxeBuilder } from '@axe-core/playwright';
import { expect, type FrameLocator, type Page } from '@playwright/test';
import { Lab, test } from './lab';
import { counter } from './models';
import { serveNotes } from './serve';
import { asStranger, blockStorage, expectDrafts, fragmentOf, shareLink, textFile } from './visitors';

const MODEL = { name: '"><b class=injected>.smv', source: counter(7, 'CTLSPEC AG n < 9\nCTLSPEC AG AF n = 7') };

async function expectIteration(page: Page | FrameLocator, iteration: number): Promise<void> {
  const stepper = page.locator('[data-view="stepper"]');
  await expect(stepper.locator('[data-iteration]')).toHaveAttribute('data-iteration', String(iteration));
  // Each iterate of AF n = 7 takes in one more value of the counter.
  await expect(stepper).toContainText(`${iteration} states, 1 new`);
}

test('a link made in the middle of a fixpoint opens just so in a fresh profile', async ({ lab, page, browser }) => {
  await lab.openFile(textFile(MODEL.name, MODEL.source));
  await lab.expectVerdicts('true', 'true');
  await page.locator('[data-verdict]').nth(1).click();
  await expect(page.locator('[data-view="stepper"]')).toContainText('AF');
  await lab.button('Next iteration').click({ clickCount: 2 });
  await lab.button('Graph').click();
  await expectIteration(page, 3);
  const link = await shareLink(lab);
  expect([page.url(), await page.evaluate(() => navigator.clipboard.readText())]).toEqual([link, link]);
  await asStranger(browser, link, async (student) => {
    await expectIteration(student.page, 3);
    await expect(student.button('Graph')).toHaveAttribute('aria-pressed', 'false');

    await student.page.keyboard.press('e');
    await expect(student.view('editor')).toHaveCount(0);
    for (const key of ['PageDown', 'PageDown', 'PageUp']) await student.page.keyboard.press(key);
    await expectIteration(student.page, 4);
    await student.page.keyboard.press('Escape');
    await expect(student.view('editor')).toBeVisible();
    await student.page.reload();
    await expectIteration(student.page, 4);
  });
});

test('embeds on another origin work apart and without storage, and lead on to the full app', async ({
  page,
  context,
  siteUrl,
}) => {
  await page.goto(
    siteUrl + fragmentOf({ ...MODEL, moment: { subject: { kind: 'property', index: 1 }, iteration: 2 } }),
  );
  await expectIteration(page, 2);
  await new Lab(page).button('Share').click();
  const snippets: string[] = [];
  for (const mode of ['Read-only', 'Editable']) {
    await page.getByRole('radio', { name: mode }).click();
    if (mode === 'Editable') await page.getByRole('dialog').getByRole('button', { name: 'Simulate' }).click();
    snippets.push(await page.getByRole('textbox', { name: 'HTML to embed' }).inputValue());
  }
  expect((await new AxeBuilder({ page }).include('.modal').analyze()).violations).toEqual([]);

  const notes = await serveNotes(`<!doctype html><title>Notes</title>${snippets.join('').replaceAll('lazy', 'eager')}`);
  await page.addInitScript(blockStorage);
  await page.goto(notes.url);
  const [first, second] = [0, 1].map((index) => page.locator('iframe').nth(index).contentFrame());
  await expectIteration(first, 2);
  await expectIteration(second, 2);
  await expect(first.getByRole('textbox', { name: 'Model' })).not.toBeEditable();
  await expect(page.locator('.injected')).toHaveCount(0);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expect(first.getByLabel('View', { exact: true }).getByRole('radio')).toHaveText([
    'Explain',
    'Trace',
    'Simulate',
  ]);
  await expect(second.getByLabel('View', { exact: true }).getByRole('radio')).toHaveText(['Explain', 'Trace']);
  await first.locator('.state').first().hover();
  await page.mouse.wheel(0, 400);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

  await second.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('INVARSPEC n < 2');
  await expect(second.getByRole('combobox', { name: 'Property' })).toContainText('n < 2');
  await second.getByRole('button', { name: 'Next iteration' }).click();
  await expectIteration(second, 3);
  await expectIteration(first, 2);

  const [opened] = await Promise.all([
    context.waitForEvent('page'),
    second.getByRole('link', { name: 'Open in the full app' }).click(),
  ]);
  await new Lab(opened).expectVerdicts('true', 'true', 'false');
  await expectIteration(opened, 3);
  await expectDrafts(new Lab(opened));
  notes.close();
});

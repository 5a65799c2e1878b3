// Follows docs/learning/tutorial.md. With PICTURES set to a folder, it also saves the tutorial's pictures there.
import { expect } from '@playwright/test';
import { tutorial } from '../tools/manual.mjs';
import { test } from './lab';

const { PICTURES } = process.env;
if (PICTURES) test.use({ deviceScaleFactor: 1.25, colorScheme: 'light', viewport: { width: 1280, height: 760 } });

test('the tutorial can be followed', async ({ lab, page }) => {
  const { model, mended, safety, liveness } = tutorial();
  async function picture(name: string): Promise<void> {
    if (!PICTURES) return;
    await page.mouse.move(0, 0);
    await page.waitForTimeout(1500);
    await page.screenshot({ path: `${PICTURES}/tutorial-${name}.png` });
  }
  const why = page.getByRole('button', { name: /^Why\? / });
  await lab.button('Files').click();
  await page.getByRole('menuitem', { name: 'New draft' }).click();
  await expect(lab.view('editor')).toContainText('untitled.smv');
  await lab.paste(model);
  await expect(lab.view('results')).toContainText('12 states');

  await lab.showTab('Simulate');
  await page
    .getByRole('button', { name: /start = TRUE/ })
    .first()
    .click();
  await lab.button('Random').click();
  await expect(lab.traceRow('door')).toHaveCount(2);

  await lab.paste(model + safety);
  await lab.expectVerdicts('false');
  await why.click();
  await expect(lab.traceRow('door')).toHaveText(['closed', 'open']);
  await expect(lab.view('suspects')).toContainText(/\{closed, open\}.*line 11.*door = closed : heating.*line 14/s);
  await lab.button('Step 0').click();
  await picture('trace');

  await lab.paste(mended + safety);
  await lab.expectVerdicts('true');
  await lab.paste(mended + safety + liveness);
  await lab.expectVerdicts('true', 'false');
  await why.click();
  await expect(lab.view('suspects')).toContainText('FAIRNESS oven != heating');
  await picture('loop');
  await lab.button('Add it').click();
  await lab.expectVerdicts('true', 'true');

  await page.locator('[data-verdict] button').filter({ hasText: 'AF oven = done' }).first().click();
  await lab.showTab('Explain');
  await expect(lab.button('Next iteration')).toBeVisible();
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => lab.states('added')).not.toEqual([]);
  await expect(lab.button('Next iteration')).toBeVisible();
  await picture('fixpoint');
});

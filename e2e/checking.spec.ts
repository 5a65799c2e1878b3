import { expect } from '@playwright/test';
import { test } from './lab';
import { counter } from './models';

test('the first visit shows a checked model and no empty pane', async ({ lab, page }) => {
  await lab.expectVerdicts('true', 'false');
  await expect(lab.view('results')).toContainText('4 states');
  await expect(lab.view('trace').locator('.loop').first()).toBeVisible();
  await expect(lab.view('bdd').locator('.terminal').first()).toBeVisible();
  await expect(lab.view('frontier').locator('.mark')).toHaveCount(3);
  await expect(lab.view('growth').locator('.mark')).toHaveCount(3);
  await expect(page.locator('.verdict-glyph.look-true')).toHaveCount(1);
  await expect(page.locator('.verdict-glyph.look-false')).toHaveCount(1);
});

test('a pasted model is checked, and checked again as it is typed in', async ({ lab }) => {
  await lab.paste(counter(4, 'INVARSPEC n < 3\nCTLSPEC AG AF n = 0'));
  await lab.expectVerdicts('false', 'true');
  await expect(lab.view('results')).toContainText('5 states');
  await lab.typeAtEnd('CTLSPEC EF n = 4');
  await lab.expectVerdicts('false', 'true', 'true');
});

test('a deadlock comes with its path, and truth that rests on it is called vacuous', async ({ lab, page }) => {
  await lab.paste('MODULE main\nVAR n : 0..2;\nINIT n = 0\nTRANS next(n) = n + 1\nCTLSPEC AG FALSE\n');
  await expect(page.locator('[data-vacuous="true"]')).toContainText('vacuously true');
  await page.locator('[data-deadlock]').click();
  await expect(lab.traceRow('n')).toHaveText(['0', '1', '2']);
});

test('hundreds of properties are listed', async ({ lab, page }) => {
  await lab.paste(counter(299, Array.from({ length: 600 }, (_, value) => `INVARSPEC n != ${value}`).join('\n')));
  await expect(lab.view('results')).toContainText('300 of 600 false');
  await expect(page.locator('[data-verdict="true"]')).toHaveCount(300);
  await page.locator('[data-verdict]').nth(2).click();
  await expect(lab.traceRow('n')).toHaveText(['0', '1', '2']);
});

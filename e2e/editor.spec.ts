import { expect } from '@playwright/test';
import { test } from './lab';
import { counter } from './models';

test('an error is marked and listed, and leaves the last results stale until it is mended', async ({ lab, page }) => {
  await lab.expectVerdicts('true', 'false');
  await lab.typeAtEnd('INVARSPEC missing');
  const problem = page.locator('[data-severity="error"]');
  await expect(problem).toContainText('missing');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  for (const view of ['results', 'trace', 'bdd', 'frontier', 'growth'] as const) {
    await expect(lab.view(view)).toHaveAttribute('data-stale', 'true');
  }
  await problem.click();
  await page.keyboard.press('Shift+End');
  await page.keyboard.type('TRUE');
  await lab.expectVerdicts('true', 'false', 'true');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
});

test('an error of meaning names values that trigger it', async ({ lab, page }) => {
  await lab.paste('MODULE main\nVAR n : 0..3;\nASSIGN next(n) := case n < 3 : n + 1; esac;\n');
  await expect(page.locator('[data-severity="error"]')).toContainText('n = 3');
  await expect(page.locator('[data-verdict]')).toHaveCount(0);
});

test('a quick fix mends the text', async ({ lab, page }) => {
  await lab.paste(counter(3, 'INVARSPEC n-1 < 3'));
  await page.locator('[data-severity="error"]').click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget', { hasText: 'n - 1' })).toBeVisible();
  await page.keyboard.press('Enter');
  await lab.expectVerdicts('true');
});

test('edits that an example replaces come back, by the button or by Undo', async ({ lab, page }) => {
  await lab.typeAtEnd('INVARSPEC req');
  for (const bringBack of [() => lab.button('Bring them back').click(), () => page.keyboard.press('ControlOrMeta+Z')]) {
    await lab.openExample('Peterson');
    await lab.expectVerdicts('true', 'true', 'true', 'false');
    await expect(lab.view('editor')).toContainText('This replaced your edits to request.smv');
    await lab.focusEditor();
    await bringBack();
    await lab.expectVerdicts('true', 'false', 'false');
    await expect(lab.view('editor').getByRole('heading')).toHaveText('request.smv');
  }
});

test('a file opens whatever its line ends, and its name stays text', async ({ lab }) => {
  const name = '<b>mine.smv';
  const buffer = Buffer.from(counter(2, 'INVARSPEC n < 3').replaceAll('\n', '\r\n'));
  await lab.openFile({ name, mimeType: 'text/plain', buffer });
  await lab.expectVerdicts('true');
  await expect(lab.view('editor').getByRole('heading')).toHaveText(name);
});

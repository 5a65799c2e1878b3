import { expect } from '@playwright/test';
import { test } from './lab';
import { counter } from './models';

test('the first visit shows a checked model and no empty pane', async ({ lab, page }) => {
  await lab.expectVerdicts('true', 'false');
  await expect(lab.view('results')).toContainText('4 states');
  await expect(lab.view('stepper')).toContainText('Z₁ = ack ∨ AX Z₀');
  await expect(lab.view('graph').locator('.state')).toHaveCount(4);
  await expect(lab.view('bdd').locator('.terminal').first()).toBeVisible();
  await expect(lab.view('charts').locator('[data-view=growth] .mark')).toHaveCount(3);
  await expect(lab.view('charts').locator('[data-view=frontier] .bar')).toHaveCount(3);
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

test('hundreds of properties are listed', async ({ lab, page }) => {
  await lab.paste(counter(299, Array.from({ length: 600 }, (_, value) => `INVARSPEC n != ${value}`).join('\n')));
  await expect(lab.view('results')).toContainText('300 of 600 false');
  await expect(page.locator('[data-verdict="true"]')).toHaveCount(300);
  await lab.button('Why? n != 2').click();
  await expect(lab.traceRow('n')).toHaveText(['0', '1', '2']);
});

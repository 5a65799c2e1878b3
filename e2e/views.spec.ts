import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './lab';
import { counter } from './models';

test('a trace shows every value, the changes, the inputs and who moves', async ({ lab }) => {
  await lab.openExample('River crossing');
  await expect(lab.traceRow('farmer')).toHaveText(['near', 'far', 'near', 'far', 'near', 'far', 'near', 'far']);
  await expect(lab.traceRow('take').first()).toHaveText('the_goat');
  await expect(lab.traceRow('wolf.bank').and(lab.page.locator('[data-changed="true"]'))).toHaveText(['far']);
  await lab.openExample('Naive mutex');
  await expect(lab.traceRow('moves next').first()).toHaveText(/alice|bob/);
});

test('a long, wide trace can be searched, with only a part of it in the document', async ({ lab, page }) => {
  const bystanders = Array.from({ length: 100 }, (_, index) => `FROZENVAR still${index} : boolean;`).join('\n');
  await lab.paste(counter(1000, `${bystanders}\nINVARSPEC n < 1000`));
  await page.getByLabel('Go to step').fill('1000');
  expect(await lab.view('trace').locator('td').count()).toBeLessThan(1000);
  await page.getByLabel('Filter variables').fill('still99');
  await expect(lab.view('trace').getByRole('rowheader')).toHaveText(['still99']);
  await page.getByLabel('Filter variables').clear();
  await lab.button('Changing').click();
  await expect(lab.view('trace').getByRole('rowheader')).toHaveText(['n']);
  await expect(lab.traceRow('n').last()).toHaveText('1000');
});

test('the BDD is a textbook diagram of the chosen set, and can be zoomed and fitted', async ({ lab, page }) => {
  await lab.paste('MODULE main\nVAR a : boolean; b : boolean;\nINIT a xor b\n');
  await expect(lab.view('results')).toContainText('4 states');
  const bdd = lab.view('bdd');
  await page.getByLabel('Set to draw').selectOption('Initial states');
  await expect(bdd).toContainText('2 states · 5 nodes');
  await expect(bdd.locator('.node')).toHaveCount(3);
  await expect(bdd.locator('.terminal')).toHaveText(['0', '1']);
  await expect(bdd.locator('.level-label')).toHaveCount(2);
  await expect(bdd.locator('.edge.low')).not.toHaveCSS('stroke-dasharray', 'none');
  const fitted = String(await bdd.locator('.drawing').getAttribute('transform'));
  await lab.button('Zoom in').click();
  await expect(bdd.locator('.drawing')).not.toHaveAttribute('transform', fitted);
  await lab.button('Fit the diagram').click();
  await expect(bdd.locator('.drawing')).toHaveAttribute('transform', fitted);
});

test('the charts show states or nodes, and a point opens its BDD', async ({ lab, page }) => {
  await lab.openExample('Shift registers');
  await lab.expectVerdicts('true', 'true', 'false');
  const growth = lab.view('growth');
  await expect(growth.getByRole('button', { name: 'Log' })).toHaveAttribute('aria-pressed', 'true');
  await growth.locator('.mark').nth(10).click();
  await expect(growth).toContainText('Iteration 10: 1,024 states');
  await expect(lab.view('bdd')).toContainText('1,024 states');
  await page.keyboard.press('ArrowRight');
  await expect(lab.view('bdd')).toContainText('2,048 states');
  await lab.view('frontier').locator('.mark').nth(10).click();
  await expect(lab.view('bdd')).toContainText('512 states');
  await lab.view('frontier').getByRole('radio', { name: 'Nodes' }).click();
  const nodes = /(\d+) nodes/.exec(await lab.view('bdd').locator('footer').innerText())?.[0];
  await expect(lab.view('frontier')).toContainText(`Iteration 10: ${nodes}`);
});

test('both themes pass the accessibility rules', async ({ lab, page }) => {
  await lab.focusEditor();
  await lab.expectVerdicts('true', 'false');
  for (const theme of ['Dark theme', 'Light theme']) {
    await lab.button(theme).click();
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  }
});

test('on a phone the panes are stacked, and nothing sticks out', async ({ lab, page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await expect.poll(async () => (await lab.view('bdd').boundingBox())?.width).toBeGreaterThan(350);
  await lab.expectVerdicts('true', 'false');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

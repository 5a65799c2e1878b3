import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { expectAccessible, type Lab, test } from './lab';

/** `never_three` is true, but the unreachable state 2 steps to 3. */
const WEAK = `cell counter(out x : 0..3) {
  when x = 0 do x := 1
  when x = 1 do x := 0
  when x = 2 do x := 3
}
cell main {
  var x : 0..3 = 0
  tick : counter(x)
  invariant never_three : x != 3
}
`;

/** Breadth-first search takes n² iterations. */
const SQUARE = 'param n = 2 in 1..30000\ncell main { var x : 0..n * n - 1 = 0  next x = x = n * n - 1 ? 0 : x + 1 }\n';

async function open(lab: Lab, tab: string, source?: string): Promise<void> {
  if (source) await lab.paste(source);
  await lab.showTab(tab);
}

test('a localized proof fails, its counterexample is read, and a stronger invariant passes', async ({ lab, page }) => {
  await open(lab, 'Modules', WEAK);
  await expect(lab.view('obligations')).toContainText('Not proved: 1 of 1 invariant.');
  await expect(page.getByRole('treeitem', { name: 'tick' }).getByRole('img', { name: 'not proved' })).toBeVisible();
  const induction = lab.view('induction');
  await expect(induction).toContainText('breaks never_three');
  await expect(induction.getByRole('cell')).toHaveText(['2', '3']);
  await lab.button('Is this state reachable?').click();
  await expect(induction).toContainText('Not reachable.');
  await expectAccessible(page, '.tab-content');

  await lab.focusEditor();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('End');
  await page.keyboard.type(' & x != 2');
  await expect(lab.view('obligations')).toContainText('Proved: 1 invariant');
  await expect(induction).toHaveCount(0);
});

test('a reachable pre-state comes with its path, and the quotient refutes the invariant', async ({ lab, page }) => {
  await open(lab, 'Modules', WEAK.replace('x := 0', 'x := 2'));
  await lab.button('Is this state reachable?').click();
  await expect(lab.view('induction')).toContainText('Reachable in 2 steps.');
  await page.getByRole('radio', { name: 'Quotient' }).click();
  await expect(lab.view('quotient').locator('.verdict')).toHaveText('false');
  await expect(lab.view('quotient-set').locator('tr:has(th[title="x"]) td[data-changed]')).toHaveText([...'0123']);
});

test('the quotient is stepped through, and its cells are reordered', async ({ lab, page }) => {
  await open(lab, 'Modules');
  await lab.button('A FIFO whose invariant is too weak').click();
  await page.getByRole('radio', { name: 'Quotient' }).click();
  const cells = lab.view('cell-order').locator('code');
  await expect(lab.view('quotient').locator('.verdict')).toHaveText('true');
  await expect(cells).toHaveText(['stage[3]', 'sink', 'stage[2]', 'stage[1]', 'source']);
  // Of the 3⁸ states, the last pair differs in 2 of its 9.
  await expect(lab.view('quotient-set')).toContainText('Q₀: 5,103 states');
  await lab.button('Next cell').click();
  await expect(lab.view('quotient')).toContainText('C₁ is stage[3].');
  await page.getByRole('radio', { name: 'S₁' }).click();
  await expect(lab.view('quotient-set')).toContainText('pairs of states');
  await cells.nth(2).dragTo(cells.first());
  await expect(lab.view('quotient')).toContainText('C₁ is stage[2].');
  await cells.first().click();
  await page.keyboard.press('Shift+ArrowDown');
  await expect(cells).toHaveText(['stage[3]', 'stage[2]', 'sink', 'stage[1]', 'source']);
  await expectAccessible(page, '.tab-content');
});

test('a sweep fills a table, a chart and a CSV file, and marks a run past its budget', async ({ lab, page }) => {
  await open(lab, 'Compare', SQUARE);
  await page.getByLabel('over the values').fill('0..4');
  await expect(lab.view('sweep-plan').getByRole('alert')).toContainText('from 1 to 30000');
  await page.getByLabel('over the values').fill('2, 4, 8, 20000, 30000');
  await page.getByLabel('Budget').fill('2');
  for (const series of ['Series 3', 'Series 2']) {
    await page.getByRole('button', { name: series }).click();
    await lab.button('Remove this series').click();
  }
  await page.getByRole('button', { name: 'Series 1' }).click();
  await page.getByRole('dialog').getByLabel('Search').selectOption('breadth first, plain');
  await page.keyboard.press('Escape');
  await lab.button('Run').click();
  const table = lab.view('sweep-table');
  await expect(table.locator('tr[data-status="limit"]')).toContainText('past its budget');
  await expect(table.getByRole('status')).toHaveText('4 runs');
  await page.getByRole('radio', { name: 'Iterations' }).click();
  await expect(lab.view('sweep-chart').locator('sup')).toHaveText('2.00');
  const [download] = await Promise.all([page.waitForEvent('download'), lab.button('CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/,8,ok,\d+,\d+,\d+,64,64,.*\n.*,20000,limit,/);
  await expectAccessible(page, '.tab-content');

  await page.getByLabel('Budget').fill('600');
  await lab.button('Run').click();
  await expect(table.getByRole('status')).toHaveText('3 of 5 runs');
  await lab.view('sweep-plan').getByRole('button', { name: 'Stop' }).click();
  await expect(table.getByRole('status')).toHaveText('3 of 5 runs, stopped');
});

test('a model without parameters gets a table, and a preset keeps the draft', async ({ lab, page }) => {
  await open(lab, 'Compare', 'MODULE main\nVAR mine : 0..6;\nINVARSPEC mine < 6\n');
  await lab.expectVerdicts('false');
  await lab.button('Run').click();
  await expect(lab.view('sweep-table').getByRole('cell', { name: '1 false' })).toHaveCount(3);
  await expect(lab.view('sweep-chart')).toHaveCount(0);
  await lab.button('Presets').click();
  await page.getByRole('menuitem', { name: 'with and without squaring' }).click();
  await expect(lab.view('sweep-table').getByRole('cell', { name: '512', exact: true })).toHaveCount(2);
  await page.goBack();
  await expect(page.locator('.monaco-editor')).toContainText('mine');
});

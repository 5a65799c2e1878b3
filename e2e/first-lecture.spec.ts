import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import { showTab, test } from './lab';

async function centreOf(element: Locator): Promise<{ x: number; y: number }> {
  const box = await element.boundingBox();
  if (!box) throw new Error('It is not on show.');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function dragOnto(page: Page, from: Locator, to: Locator): Promise<void> {
  const { x, y } = await centreOf(to);
  await from.hover();
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
}

async function seriousFaults(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).include('.tab-content').analyze();
  return violations.filter(({ impact }) => impact === 'serious' || impact === 'critical').map(({ id }) => id);
}

test('the EF example is drawn, stepped to convergence, and compared with AF', async ({ lab, page }) => {
  await showTab(page, 'Draw');
  await lab.button('Start a new drawing').click();
  const board = lab.view('draw');
  const state = (name: string): Locator => board.locator(`[data-name="${name}"]`);
  await expect(board.getByRole('status')).toContainText('No successor for s0');

  await board.locator('.paper').click({ position: { x: 280, y: 260 } });
  await dragOnto(page, state('s0').locator('.handle'), state('s1').locator('.body'));
  await dragOnto(page, state('s1').locator('.handle'), state('s0').locator('.body'));
  await state('s1').click();
  for (const key of ['e', 'n', 'l', 'p', 'Enter', 'e', 'n']) await page.keyboard.press(key);
  await expect(state('s2')).toHaveAccessibleName('s2; p; to s3');
  await lab.button('Add a loop').click();
  await expect(page.locator('.view-lines')).toContainText('state = s1 : next(state) in {s0, s2};');
  await lab.expectVerdicts('true');

  await state('s2').click();
  await page.keyboard.press('Delete');
  await lab.expectVerdicts('false');
  await page.keyboard.press('ControlOrMeta+Z');
  await lab.expectVerdicts('true');
  expect(await seriousFaults(page)).toEqual([]);

  await lab.showTab('Explain');
  await lab.button('First iteration').click();
  for (const newcomer of ['s2', 's1', 's0']) {
    await lab.button('Next iteration').click();
    await expect.poll(() => lab.states('added')).toEqual([`state = ${newcomer}`]);
  }
  await lab.button('Next iteration').click();
  await expect(lab.view('stepper')).toContainText('Z₄ = Z₃: fixpoint');

  await lab.button('Compare two formulas').click();
  await page.getByLabel('Formula f').fill('EF p');
  await page.getByLabel('Formula g').fill('AF p');
  await page.keyboard.press('Enter');
  await expect(lab.view('difference')).toContainText('g implies f');
  await expect(page.getByRole('region', { name: 'f and not g' })).toContainText(/2 states.*the state with state = s0/);
  await expect(page.getByRole('region', { name: 'g and not f' })).toContainText('0 states');
});

test('the drawing follows its text', async ({ lab, page }) => {
  await showTab(page, 'Draw');
  await lab.button('Or open the lecture’s EF example').click();
  await expect(lab.view('draw')).toContainText('4 states, 5 edges');
  await lab.typeAtEnd('DEFINE q := ');
  await expect(lab.view('draw')).toHaveAttribute('data-stale', 'true');
  await page.keyboard.type('state = s3;');
  await expect(lab.view('draw').locator('[data-name="s3"]')).toHaveAccessibleName('s3; q; to s3');
});

test('the comparator is reordered by hand and by sifting, and the order outlives the page', async ({ lab, page }) => {
  await showTab(page, 'BDD lab');
  const size = lab.view('lab').locator('figcaption span');
  await expect(size).toHaveText('8 nodes');
  await dragOnto(page, lab.button('b[1]'), lab.button('a[2]'));
  await expect(size).toHaveText('11 nodes');
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(size).toHaveText('8 nodes');
  await page.keyboard.press('Shift+ArrowRight');
  await expect(size).toHaveText('11 nodes');
  await expect.poll(() => page.evaluate(() => JSON.stringify(history.state))).toContain('"a[2]","b[1]"');
  await page.reload();
  await expect(size).toHaveText('11 nodes');

  await page.getByRole('radio', { name: 'Sift' }).click();
  await lab.button('Last step').click();
  await expect(lab.view('lab-stepper')).toContainText('From 11 nodes to 8');
  await page.getByLabel('Presets').selectOption('Comparator, both orders');
  await page.getByRole('slider', { name: 'n', exact: true }).fill('10');
  await expect(size).toHaveText(['32 nodes', '3,071 nodes']);
});

test('a typed function is reduced and applied step by step', async ({ lab, page }) => {
  await showTab(page, 'BDD lab');
  await page.getByLabel('Boolean functions').fill('f := a &');
  await expect(lab.view('lab-source').getByRole('alert')).toContainText('Line 1, column 9');
  await page.getByLabel('Boolean functions').fill('f := (a xor b xor c) & d');
  await page.getByRole('radio', { name: 'Reduce' }).click();
  const size = lab.view('lab').locator('figcaption span');
  await expect(size).toHaveText('31 nodes');
  await lab.button('Last step').click();
  await expect(size).toHaveText('8 nodes');
  await page.getByRole('radio', { name: 'Apply' }).click();
  await expect(lab.view('lab-stepper')).toContainText('Expand on a');
  await lab.button('Last step').click();
  await expect(lab.view('lab').locator('tbody tr')).toHaveCount(6);
  expect(await seriousFaults(page)).toEqual([]);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('states and edges are drawn with a finger', async ({ lab, page, context }) => {
    await showTab(page, 'Draw');
    await lab.button('Start a new drawing').tap();
    await page.locator('.paper').tap({ position: { x: 400, y: 250 } });
    const [first, second] = ['s0', 's1'].map((name) => page.locator(`[data-name="${name}"]`));
    await lab.button('Edge').tap();
    await second.locator('.body').tap();
    await expect(second).toHaveAccessibleName('s1; to s1');
    const [from, to] = [await centreOf(second.locator('.handle')), await centreOf(first.locator('.body'))];
    const screen = await context.newCDPSession(page);
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [to] });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(second).toHaveAccessibleName('s1; to s0, s1');
  });
});

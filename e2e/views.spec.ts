import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './lab';
import { counter } from './models';

test('a trace shows every value, the changes, the inputs and who moves', async ({ lab }) => {
  await lab.openExample('River crossing');
  await lab.button('Why? !across').click();
  await expect(lab.traceRow('farmer')).toHaveText(['near', 'far', 'near', 'far', 'near', 'far', 'near', 'far']);
  await expect(lab.traceRow('take').first()).toHaveText('the_goat');
  await expect(lab.traceRow('wolf.bank').and(lab.page.locator('[data-changed="true"]'))).toHaveText(['far']);
  await lab.button('Waveform').click();
  await expect(lab.traceRow('wolf.bank').locator('.wave[data-named="true"]')).toHaveText(['near', 'far']);
  await lab.openExample('Naive mutex');
  await lab.expectVerdicts('false', 'true');
  await lab.showTab('Trace');
  await expect(lab.traceRow('moves next').first()).toHaveText(/alice|bob/);
});

test('a long, wide trace can be searched, with only a part of it in the document', async ({ lab, page }) => {
  const bystanders = Array.from({ length: 100 }, (_, index) => `FROZENVAR still${index} : boolean;`).join('\n');
  await lab.paste(counter(1000, `${bystanders}\nINVARSPEC n < 1000`));
  await lab.showTab('Trace');
  await page.getByLabel('Go to step').fill('1000');
  expect(await lab.view('trace').locator('td').count()).toBeLessThan(1000);
  await page.getByLabel('Filter variables').fill('still99');
  await expect(lab.view('trace').getByRole('rowheader')).toHaveText(['still99']);
  await page.getByLabel('Filter variables').clear();
  await lab.button('Changing').click();
  await expect(lab.view('trace').getByRole('rowheader')).toHaveText(['n < 1000', 'n']);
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
  await lab.button('Zoom into the diagram').click();
  await expect(bdd.locator('.drawing')).not.toHaveAttribute('transform', fitted);
  await lab.button('Fit the diagram').click();
  await expect(bdd.locator('.drawing')).toHaveAttribute('transform', fitted);
});

test('the chart shows states or nodes, and a point selects its iteration', async ({ lab, page }) => {
  await lab.openExample('Shift registers');
  await lab.expectVerdicts('true', 'true', 'false');
  await lab.view('results').getByRole('button', { name: 'depth' }).click();
  const chart = lab.view('charts');
  await expect(chart.getByRole('button', { name: 'Log' })).toHaveAttribute('aria-pressed', 'true');
  await chart.locator('.mark').nth(10).click();
  await expect(chart).toContainText(/Frontier: 512.*Growth: 1,024/);
  await expect(lab.view('bdd')).toContainText('1,024 states');
  await page.keyboard.press('ArrowRight');
  await expect(lab.view('bdd')).toContainText('2,048 states');
  await page.getByLabel('Set to draw').selectOption('change');
  await expect(lab.view('bdd')).toContainText('1,024 states');
  await chart.getByRole('radio', { name: 'Nodes' }).click();
  const nodes = /(\d+) nodes/.exec(await lab.view('bdd').locator('footer').innerText())?.[1];
  await expect(chart).toContainText(`Frontier: ${nodes}`);
});

test('a large model shows a neighbourhood that opens on demand, or a projection', async ({ lab, page }) => {
  await lab.paste(counter(999, 'VAR odd : boolean;\nASSIGN odd := n mod 2 = 1;'));
  const graph = lab.view('graph');
  await page.getByLabel('Draw as').selectOption('Single states');
  await expect(graph).toContainText('12 of 1,000 states');
  await graph.getByRole('button', { name: 'n = 11,' }).click();
  await lab.button('Show successors').click();
  await expect(graph.getByRole('button', { name: 'n = 12,' })).toBeVisible();
  await lab.button('Choose variables').click();
  await page.getByRole('checkbox', { name: 'odd' }).check();
  await expect(graph.locator('.state')).toHaveCount(2);
});

test('every view is saved in its formats', async ({ lab, page }) => {
  async function save(view: string, format: string): Promise<string> {
    await lab.button(`Save the ${view}`).click();
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem', { name: format }).click(),
    ]);
    return readFileSync(await file.path(), 'utf8');
  }
  await expect(lab.view('graph').locator('[data-standing="added"].state')).toHaveCount(1);
  expect(await save('state graph', 'SVG')).toMatch(/^<svg.*viewBox.*state = busy/s);
  expect((await save('state graph', 'DOT')).match(/n\d -> n\d/g)).toHaveLength(7);
  expect(await save('BDD', 'TikZ')).toContain('{state.1}');
  expect(await save('BDD', 'PNG')).toMatch(/^.PNG/);
  expect(await save('chart', 'CSV')).toContain('\r\n1,1,5,1,5\r\n');
  await lab.showTab('Trace');
  await expect(lab.traceRow('AF ack')).toHaveCount(2);
  expect(await save('trace', 'CSV')).toContain('\r\n1,TRUE,TRUE,busy,FALSE');
});

test('every tab and the palette pass the accessibility rules in both themes', async ({ lab, page }) => {
  async function expectAccessible(within: string): Promise<void> {
    for (const theme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme: theme, reducedMotion: 'reduce' });
      await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
      const { violations } = await new AxeBuilder({ page })
        .include(within)
        .options({ resultTypes: ['violations'] })
        .analyze();
      expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
    }
  }
  await lab.focusEditor();
  await lab.view('graph').locator('.state').first().click();
  await expect(page.locator('.holding [data-value]').first()).toBeVisible();
  await expectAccessible('body');
  await lab.showTab('Trace');
  await expect(lab.traceRow('AF ack')).toHaveCount(2);
  await expectAccessible('[role="tabpanel"]');
  await lab.button('Step 1').click();
  await lab.button('Simulate from here').click();
  await expect(lab.view('choices').locator('.choice')).toHaveCount(2);
  await expectAccessible('[role="tabpanel"]');
  await page.keyboard.press('ControlOrMeta+K');
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectAccessible('[role="dialog"]');
});

test('on a phone the panes are stacked, and nothing sticks out', async ({ lab, page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await expect.poll(async () => (await lab.view('bdd').boundingBox())?.width).toBeGreaterThan(350);
  await lab.expectVerdicts('true', 'false');
  for (const tab of ['Trace', 'Simulate', 'Explain'] as const) {
    await lab.showTab(tab);
    if (tab === 'Trace') await lab.view('trace').getByRole('button', { name: 'Graph' }).click();
    await expect(lab.view('graph').locator('.state')).toHaveCount(4);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  }
});

import { expect, type Page } from '@playwright/test';
import { expectAccessible, test } from './lab';
import { counter } from './models';

test('states that do not fit are grouped, fill up as the fixpoint grows, and can be split', async ({ lab, page }) => {
  await lab.paste(counter(999, 'VAR odd : boolean;\nASSIGN odd := n mod 2 = 1;\nCTLSPEC EF odd'));
  const graph = lab.view('graph');
  await lab.expectVerdicts('true');
  await lab.button('Group by…').click();
  await page.getByRole('checkbox', { name: 'odd' }).check();
  await page.keyboard.press('Escape');
  await expect(graph.locator('.gauge')).toHaveText(['0 of 500', '500 of 500']);
  await expect(graph).toContainText('A path through groups need not be a real one.');
  await lab.button('Next iteration').click();
  await expect(graph.locator('.gauge')).toHaveText(['500 of 500', '500 of 500']);
  await graph.getByRole('button', { name: 'odd = TRUE' }).click();
  await expectAccessible(page, '[role="tabpanel"]');
  await page.getByLabel('Split by').selectOption('n');
  await expect(graph.getByRole('button', { name: 'odd = TRUE, n = 1..255; 128 of 128' })).toBeVisible();
  await lab.button('Undo split').click();
  await expect(graph.locator('.state')).toHaveCount(2);
});

test('an LTL formula has its automaton, the counterexample’s run, and a search in the product', async ({
  lab,
  page,
}) => {
  await lab.ask('G (req -> F ack)');
  const automaton = lab.view('automaton');
  await expect(automaton.locator('.vertex')).toHaveText(['q0', 'q1']);
  await automaton.getByRole('button', { name: '↻' }).click();
  await expect(automaton.locator('.vertex[data-lit="true"]')).toHaveText('q1');
  await expect.poll(() => lab.states('removed')).toEqual(['req = TRUE, state = done, automaton = q1']);
  await expectAccessible(page, '[role="tabpanel"]');
  await lab.button('Automaton').click();
  await expect(lab.view('bdd')).toContainText('5 states');
  await lab.ask('EF ack');
  await expect(lab.view('graph').locator('.state')).toHaveCount(4);
});

test('a state machine and a circuit follow the step of a trace', async ({ lab, page }) => {
  await lab.showTab('Trace');
  await lab.view('trace').getByRole('button', { name: 'Graph' }).click();
  await page.getByLabel('Draw as').selectOption('State machines');
  const lit = lab.view('graph').locator('.vertex[data-lit="true"]');
  await lab.button('Step 0').click();
  await expect(lit).toHaveText('idle');
  await expect(lab.view('graph').locator('.guard[data-lit="true"]')).toHaveText('req');
  await lab.button('Step 1').click();
  await expect(lit).toHaveText('busy');
  const netlist = 'INPUT(a)\nOUTPUT(q)\nq = DFF(d)\nd = NAND(a, q)\n';
  await lab.openFile({ name: 'toggle.bench', mimeType: 'text/plain', buffer: Buffer.from(netlist) });
  await lab.showTab('Explain');
  await page.getByLabel('Draw as').selectOption('Circuit');
  await expect
    .poll(async () => (await lab.view('graph').locator('.vertex').allTextContents()).sort())
    .toEqual(['a', 'd', 'q']);
});

/** In pixels on the screen. */
function smallestType(page: Page): Promise<number> {
  return page
    .locator('[role="tabpanel"] svg text, [data-view="charts"] svg text')
    .evaluateAll((texts: SVGTextElement[]) =>
      Math.min(
        ...texts.map((text) => Number.parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM()?.a ?? 0)),
      ),
    );
}

for (const [width, height, least] of [
  [1280, 720, 18],
  [1920, 1080, 27],
]) {
  test(`presenting at ${width} × ${height} has no diagram text under ${least} px`, async ({ lab, page }) => {
    const expectLarge = async (shown: string): Promise<void> => {
      await page.locator(shown).first().waitFor();
      await expect.poll(() => smallestType(page)).toBeGreaterThan(least - 0.01);
    };
    await page.setViewportSize({ width, height });
    await lab.button('Present').click();
    await expectLarge('.state');
    await lab.ask('G (req -> F ack)');
    await expectLarge('.vertex');
    await page.keyboard.press('PageDown');
    await expect(page.locator('.position')).toHaveAttribute('data-iteration', '2');
    await lab.openExample('Peterson');
    await expectLarge('.gauge');
    await page.getByLabel('Draw as').selectOption('State machines');
    await expectLarge('.guard');
  });
}

test('a pane is maximised and restored, and other tabs wait in a menu', async ({ lab, page }) => {
  await expect(page.getByRole('tab')).toHaveText(['Explain', 'Trace', 'Simulate']);
  const width = async (): Promise<number | undefined> => (await lab.view('bdd').boundingBox())?.width;
  await lab.view('bdd').getByRole('button', { name: 'Maximise the pane' }).click();
  await expect.poll(width).toBeGreaterThan(1200);
  await page.keyboard.press('Escape');
  await expect.poll(width).toBeLessThan(600);
  await lab.showTab('Relation');
  await expect(page.getByRole('tab')).toHaveText(['Explain', 'Trace', 'Simulate', 'Relation']);
});

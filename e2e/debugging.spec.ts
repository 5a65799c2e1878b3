import { expect } from '@playwright/test';
import { corpusModel, expectAccessible, type Lab, test } from './lab';

const file = (text: string) => ({ name: 'model.smv', mimeType: 'text/plain', buffer: Buffer.from(text) });
const why = (lab: Lab) => lab.view('results').getByRole('button', { name: 'Why?' }).first().click();
const suspects = (lab: Lab) => lab.view('suspects').locator('[data-ranked="true"] .source-line');
const currentLine = (lab: Lab) => lab.view('editor').locator('.active-line-number').first();

/** Two clicks: "why?", and the suspect. It must be among the first three. */
async function goToSuspect(lab: Lab, text: string): Promise<void> {
  await why(lab);
  await expect(suspects(lab).first()).toBeVisible();
  const quoted = await suspects(lab).locator('.source-line-text > code').allTextContents();
  const rank = quoted.slice(0, 3).findIndex((line) => line.includes(text));
  expect(rank, quoted.join('\n')).toBeGreaterThanOrEqual(0);
  await suspects(lab).nth(rank).click();
  await expect(currentLine(lab)).toHaveText(String(await suspects(lab).nth(rank).getAttribute('data-line')));
  await expect(lab.view('editor').locator(`.marked-glyph.rank-${rank + 1}`)).toBeVisible();
}

test('the first example leads to its line, and its loop is ruled out by fairness', async ({ lab }) => {
  await lab.expectVerdicts('true', 'false');
  await goToSuspect(lab, '{busy, done}');
  await expect(lab.view('trace').locator('.story')).toContainText('ack never holds');
  await expect(lab.view('editor').locator('.step-choice').first()).toHaveText('free');
  await expectAccessible(lab.page, '.tabs');
  await lab.button('Add it').click();
  await lab.expectVerdicts('true', 'true');
});

test('the naive mutex leads to its line, in the instance that moved', async ({ lab, page }) => {
  await lab.openFile('examples/naive-mutex.smv');
  await lab.expectVerdicts('false', 'true');
  await goToSuspect(lab, '!locked : taking');
  await expect(page.locator('.step-bar')).toContainText('Step 3, then alice moves');
  await expect(lab.view('editor').locator('.view-line', { hasText: 'taking;' }).locator('.step-value')).toHaveText([
    'looking',
    'FALSE',
  ]);
  await page.locator('.step-bar select').selectOption('bob');
  await expect(lab.view('editor').locator('.step-value').first()).toHaveText('taking');
  await lab.view('editor').locator('.view-line', { hasText: 'taking;' }).getByText('locked').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('FALSE at step 3');
});

test('the faulty FIFO leads to its transition', async ({ lab, page }) => {
  await lab.openFile('examples/fifo.cell');
  await page.getByLabel('faulty').check();
  await expect(lab.view('results').locator('[data-verdict="false"]').first()).toBeVisible();
  await goToSuspect(lab, 'faulty ?');
});

test('a value opens into those that led to it, down to one that nothing constrains', async ({ lab, page }) => {
  await lab.openFile(
    file(
      'MODULE main\nVAR go : boolean; n : 0..2;\nASSIGN init(n) := 0;\nnext(n) := case\n  go & n < 2 : n + 1;\n  TRUE : n;\nesac;\nINVARSPEC n < 2',
    ),
  );
  await lab.expectVerdicts('false');
  await why(lab);
  await expect(lab.traceRow('n').nth(2)).toHaveAttribute('data-cause', 'direct');
  await lab.traceRow('n').nth(2).click();
  await expect(lab.view('why').locator('.source-line')).toHaveAttribute('data-line', '5');
  await lab.view('why').getByRole('button', { name: 'go = TRUE at step 1' }).click();
  await expect(lab.view('why')).toContainText('Nothing constrains go');
  await page.keyboard.press('y');
  await expect(lab.view('why')).toContainText(/go = \w+ at step 2/);
});

test('a deadlock marks the two constraints that conflict', async ({ lab }) => {
  await lab.openFile(corpusModel('faults/why/deadlock.smv'));
  await lab.button('Why? The deadlock').click();
  await expect(lab.view('conflict').locator('.source-line-place')).toHaveText(['line 4', 'line 5']);
  await expect(lab.view('editor').locator('.marked-glyph.conflict')).toHaveCount(2);
});

test('each half of a counterexample has its story', async ({ lab }) => {
  await lab.openFile(corpusModel('faults/why/half-a-counterexample.smv'));
  await lab.expectVerdicts('false');
  await goToSuspect(lab, 'next(s)');
  await expect(lab.view('trace').locator('.story')).toContainText('s = good becomes true');
  await lab.view('trace').getByRole('button', { name: 'AG (s ≠ bad) fails' }).click();
  await expect(lab.view('trace').locator('.story')).toContainText('s ≠ bad becomes false');
});

test('a premise that never holds is named, in CTL and in LTL', async ({ lab }) => {
  await lab.openFile(corpusModel('faults/why/premise-never-holds.smv'));
  await expect(lab.view('results').locator('.row-caveat')).toHaveText([/req is never true/, /req is never true/]);
  await expect(lab.view('results')).toContainText('req never changes');
  await lab.button('Which lines does no property notice?').click();
  await expect(lab.view('results').locator('.analyses')).toContainText('places tried');
});

test('the simulator says why it refuses a step, and a missed goal leads to its nearest miss', async ({ lab, page }) => {
  await lab.openFile(
    file('MODULE main\nVAR n : 0..7;\nASSIGN init(n) := 0;\nnext(n) := n < 3 ? n + 1 : n;\nSPEC EF n = 6'),
  );
  await lab.expectVerdicts('false');
  await why(lab);
  await lab.button('Go there').click();
  await expect(lab.traceRow('n')).toHaveText(['0', '1', '2', '3']);
  await page.getByLabel('Constraint', { exact: true }).fill('n = 4');
  await expect(lab.view('choices').locator('.source-line-place')).toHaveText(['your constraint', 'line 4']);
});

test('on a phone, "why?" scrolls to the trace', async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await lab.expectVerdicts('true', 'false');
  await why(lab);
  await expect(lab.view('trace').locator('.story')).toBeInViewport({ ratio: 1 });
});

import { expect } from '@playwright/test';
import { test } from './lab';
import { counter, DEAD_END, UNFAIR_MUTEX } from './models';

test('EF p is stepped to convergence, and the states keep their places', async ({ lab, page }) => {
  await lab.paste(counter(3, 'DEFINE p := n = 3;\nCTLSPEC EF p'));
  const stepper = lab.view('stepper');
  await expect(stepper).toContainText('EF p = μZ. p ∨ EX Z');
  await lab.button('First iteration').click();
  await expect(stepper).toContainText('Z₀ = ∅');
  await expect.poll(() => lab.states('out')).toHaveLength(4);
  const places = (): Promise<unknown> =>
    page.locator('.state').evaluateAll((all) => all.map((state) => state.getAttribute('transform')));
  const before = await places();
  for (const newcomer of [3, 2, 1, 0]) {
    await lab.button('Next iteration').click();
    await expect.poll(() => lab.states('added')).toEqual([`n = ${newcomer}`]);
    await expect(lab.view('bdd')).toContainText(`${4 - newcomer} state`);
  }
  await lab.button('Next iteration').click();
  await expect(stepper).toContainText('Z₅ = Z₄: fixpoint');
  await expect.poll(() => lab.states('in')).toHaveLength(4);
  expect(await places()).toEqual(before);
  await lab.button('Play').click();
  await expect(stepper).toContainText('Z₁ = p ∨ EX Z₀');
  await lab.button('Pause').click();
});

test('a greatest fixpoint drops states, over the reachable ones or over all', async ({ lab, page }) => {
  await lab.view('formula').getByRole('button', { name: 'AG (req → AF ack)' }).click();
  await expect.poll(() => lab.states('removed')).toEqual(['req = TRUE, state = busy', 'req = TRUE, state = idle']);
  await page.getByRole('radio', { name: 'All states' }).click();
  await expect(lab.view('graph').locator('.state[data-reachable="false"]')).toHaveCount(2);
  await expect(lab.view('stepper')).toContainText('4 states, 2 dropped');
});

test('a state tells what holds in it, and lights its path in the BDD', async ({ lab }) => {
  await lab.view('graph').getByRole('button', { name: 'state = done' }).click();
  await expect(lab.view('bdd')).toContainText('leads to 1');
  await expect(lab.view('graph').getByRole('listitem')).toHaveText([/✕AG/, /✓req → AF/, /✓req/, /✓AF ack/, /✓ack/]);
  await lab.view('graph').getByRole('button', { name: 'state = busy' }).hover();
  await expect(lab.view('bdd')).toContainText('leads to 0');
  await lab.button('Table of states').click();
  await lab.page.getByLabel('Set to draw').selectOption('Initial states');
  await expect(lab.view('bdd').getByRole('cell')).toHaveText(['any', 'idle', '2']);
});

test('a mutex starves a process in a lasso, until fairness is added', async ({ lab, page }) => {
  await lab.paste(UNFAIR_MUTEX);
  await lab.expectVerdicts('false');
  await lab.view('results').getByRole('button', { name: 'Why?' }).click();
  await expect(lab.view('trace').locator('.loop').first()).toBeVisible();
  await expect(lab.traceRow('alice.at').last()).toHaveText('waiting');
  await expect(lab.traceRow('moves next').last()).toHaveText(/main|bob|alice/);
  await lab.view('trace').getByRole('button', { name: 'Graph' }).click();
  await expect(lab.view('graph').locator('[data-kind="loop"] .lines')).toHaveAttribute('d', /^M/);

  await lab.typeAtEnd('FAIRNESS alice.running FAIRNESS bob.running ');
  await lab.expectVerdicts('true');
  await lab.ask('EG TRUE');
  await expect(lab.view('trace')).toContainText('Witness');
  await expect(lab.view('trace').locator('[data-role="fairness"]:has(.met)')).toHaveCount(2);
  await lab.showTab('Explain');
  await page.getByRole('button', { name: 'h₂' }).click();
  await expect(lab.view('stepper')).toContainText('Y₁ =');
  await lab.button('Last iteration').click();
  await expect(lab.view('stepper')).toContainText(/Y. = Y.: fixpoint/);
});

test('a deadlocked model is told why AG FALSE holds', async ({ lab, page }) => {
  await lab.paste(DEAD_END);
  await expect(page.locator('[data-vacuous="true"]')).toContainText('vacuously true');
  await expect(lab.view('formula')).toContainText('ends in a deadlock');
  await expect(lab.view('graph').getByRole('button', { name: 'deadlocked' })).toHaveAccessibleName(/^n = 2/);
  await lab.button('Show the path to the deadlock').click();
  await expect(lab.traceRow('n')).toHaveText(['0', '1', '2']);
});

test('a formula and its negation both fail, and a failed EF lets its successors be tried', async ({ lab, page }) => {
  await lab.paste('MODULE main\nFROZENVAR b : boolean;\nVAR t : boolean;\nINIT !t\nCTLSPEC EF b\nCTLSPEC !EF b\n');
  await expect(page.locator('[data-verdict="false"]')).toContainText(Array(2).fill('Holds in 1 of 2 initial states'));
  await expect(lab.view('formula')).toContainText(/Holds where b = TRUE.*Fails where b = FALSE/);
  await lab.button('Why it fails there').click();
  await expect(lab.view('trace')).toContainText('no path leads to b');
  await lab.view('step').getByRole('button', { name: 't = TRUE' }).click();
  await expect(lab.traceRow('t')).toHaveText(['TRUE']);
});

test('a step of a counterexample opens into the evidence for a nested formula', async ({ lab }) => {
  await lab.paste('MODULE main\nVAR n : 0..2;\nINIT n = 0\nTRANS next(n) = (n = 2 ? 2 : n + 1)\nCTLSPEC AG EF n < 2\n');
  await lab.button('Counterexample').click();
  await expect(lab.traceRow('EF (n < 2)')).toHaveText(['✓', '✓', '✕']);
  await lab.view('step').getByRole('button', { name: 'fails EF' }).click();
  await expect(lab.view('trace').getByRole('navigation')).toContainText('EF (n < 2) at step 2');
  await expect(lab.traceRow('n')).toHaveText(['2']);
  await lab.button('The property').click();
  await expect(lab.traceRow('n')).toHaveText(['0', '1', '2']);
});

test('a subformula that does not affect the verdict is named', async ({ lab }) => {
  await lab.paste('MODULE main\nVAR req : boolean; ack : boolean;\nASSIGN req := FALSE;\nCTLSPEC AG (req -> AF ack)\n');
  await expect(lab.view('results')).toContainText('req is never true');
  await expect(lab.view('formula')).toContainText('“AF ack” does not affect the verdict');
});

test('LTL has a lasso, COMPUTE a value, and a bad formula its error', async ({ lab }) => {
  await lab.paste(counter(2, 'LTLSPEC F G n = 0\nCOMPUTE MIN [n = 0, n = 2]'));
  await lab.expectVerdicts('false', 'true');
  await expect(lab.view('results')).toContainText('= 2');
  await lab.button('Counterexample').click();
  await expect(lab.view('trace').locator('.loop').first()).toBeVisible();
  await lab.ask('EF missing');
  await expect(lab.view('results').getByRole('alert')).toContainText(/Column 4.*missing/);
});

test('the simulator goes five steps on and two back, by a constraint, and follows an edit', async ({ lab, page }) => {
  await lab.paste(counter(9, 'VAR coin : boolean;'));
  await lab.showTab('Simulate');
  const choices = lab.view('choices');
  await expect(choices.locator('.choice')).toHaveCount(2);
  await page.getByLabel('Constraint').fill('coin');
  for (let n = 0; n <= 5; n++) {
    await expect(choices.locator('[aria-busy="false"] .choice')).toHaveText([new RegExp(`n = ${n} coin = TRUE`)]);
    await (n % 2 === 0 ? choices.locator('.choice') : lab.button('Random')).click();
  }
  await expect(lab.traceRow('coin')).toHaveText(Array(6).fill('TRUE'));
  await lab.button('Back').click();
  await lab.button('Back').click();
  await expect(lab.traceRow('n')).toHaveText(['0', '1', '2', '3']);
  await lab.typeAtEnd('TRANS n != 2 ');
  await expect(lab.traceRow('n')).toHaveText(['0', '1', '2']);
  await expect(lab.view('trace')).toContainText('1 state went');
});

test('it all works by keyboard', async ({ lab, page }) => {
  const press = (key: string): Promise<void> => page.keyboard.press(key);
  const stepper = lab.view('stepper');
  await expect(stepper).toContainText('Z₁');
  await press('/');
  await page.keyboard.type('EF ac');
  await expect(page.getByRole('option', { name: 'ack define' })).toBeVisible();
  for (const key of ['Tab', 'Enter', 'Escape']) await press(key);
  await expect(stepper).toContainText('Z₁ = ack ∨ EX Z₀');
  await press('End');
  await expect(stepper).toContainText('fixpoint');
  await press('ArrowLeft');
  await expect(stepper).toContainText('4 states, 1 new');
  await press('.');
  await expect(stepper).toContainText('needs no fixpoint');
  await press('ControlOrMeta+K');
  await page.getByPlaceholder('Type a command').pressSequentially('evidence');
  await press('Enter');
  await expect(lab.view('trace')).toContainText('Witness');
  await press('Home');
  await press('s');
  await expect(lab.view('choices').locator('[aria-busy="false"]')).toBeVisible();
  await press('1');
  await expect(lab.traceRow('state')).toHaveCount(2);
  await lab.view('graph').getByRole('application').focus();
  for (const key of ['Tab', 'ArrowRight', 'Enter']) await press(key);
  await expect(page.getByLabel('The chosen state')).toContainText('State s1');
});

import { expect } from '@playwright/test';
import { expectAccessible, test } from './lab';

test('a lab sheet is followed in the console, with its traces and simulation in the tabs', async ({ lab, page }) => {
  await lab.openExample('Ring counter');
  await lab.expectVerdicts('true', 'false');
  await lab.button('NuSMV console').click();
  const field = page.getByLabel('Command', { exact: true });
  const type = async (line: string, answer: string): Promise<void> => {
    await field.fill(line);
    await field.press('Enter');
    await expect(lab.view('console')).toContainText(answer);
    await expect(lab.button('Interrupt')).toBeHidden();
  };
  await type('NuSMV -int ring.smv', 'ring.smv');
  await type('go; print_reachable_states', 'reachable states: 4 (2^2) out of 16 (2^4)');
  await type('check_invar -n 1', '-> State: 1.4 <-');
  await expect(lab.view('trace')).toContainText('Trace 1: AG alpha Counterexample');
  await expect(lab.traceRow('d')).toHaveCount(4);

  await type('pick_state -i', "There's only one available state");
  await type('', 'Chosen state is: 0');
  await type('simulate -k 1; print_current_state', 'Current state is 2.2');
  await expect(lab.traceRow('b')).toHaveCount(2);
  await page.getByRole('button', { name: 'Random' }).first().click();
  await expect(lab.traceRow('b')).toHaveCount(3);
  await type('print_current_state', 'Current state is 3.3');

  await field.fill('print_fa');
  await field.press('Tab');
  await expect(field).toHaveValue('print_fair_states');
  await field.press('ArrowUp');
  await expect(field).toHaveValue('print_current_state');
  await type('check_pslspec', 'The nearest here is');
  await lab.paste('MODULE main VAR x : 0..6;');
  await expect(lab.view('console')).toContainText('still has an older text');
  await type('go; print_reachable_states', 'reachable states: 7');
  await expect(lab.view('console')).not.toContainText('still has an older text');
  await expectAccessible(page, '[data-view="console"]');
});

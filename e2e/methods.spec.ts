import { readFileSync } from 'node:fs';
import { expect, type Locator } from '@playwright/test';
import { expectAccessible, type Lab, showTab, test } from './lab';
import { fragmentOf } from './visitors';

function example(name: string): string {
  return readFileSync(new URL(`../examples/${name}`, import.meta.url), 'utf8');
}

function file(name: string, content: string | Buffer): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}

async function pick({ page }: Lab, button: Locator, ...files: ReturnType<typeof file>[]): Promise<void> {
  const [picker] = await Promise.all([page.waitForEvent('filechooser'), button.click()]);
  await picker.setFiles(files);
}

async function saved({ page }: Lab, button: Locator): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path(), 'utf8');
}

async function enter(field: Locator, text: string): Promise<void> {
  await field.fill(text);
  await field.press('Enter');
}

/** Each bit takes the value of the one before it. */
const RING = `param n = 6 in 2..1000000
param k = 0 in 0..n-1
cell main {
  var bit[n] : boolean
  for i in 0..n-1 { next bit[i] = bit[(i + n - 1) mod n] }
  invariant bit[k] | !bit[k]
  mu nu Z . EX Z
}`;

test('parameters stay usable past a limit, follow each other, and are kept', async ({ lab, page }) => {
  await lab.openFile(file('ring.cell', RING));
  const [n, k] = ['n', 'k'].map((name) => lab.view('parameters').getByLabel(name, { exact: true }));
  await expect(lab.view('results')).toContainText('64 states');
  await enter(k, '5');
  await enter(n, '1000000');
  await expect(lab.view('results')).toContainText('at most 250000 variables');
  await enter(n, '3');
  await expect(k).toHaveValue('2');
  await expect(lab.view('results')).toContainText('8 states');
  await page.getByLabel('Slider for n').press('ArrowRight');
  await expect(lab.view('results')).toContainText('16 states');
  await page.reload();
  await expect(n).toHaveValue('4');

  await page.keyboard.press('Alt+X');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('nu Z');
  const smv = await saved(lab, lab.button('Download'));
  expect(smv.match(/: boolean/g)).toHaveLength(4);
  await lab.button('Open it here').click();
  await lab.expectVerdicts('true');
  await expect(lab.view('results')).toContainText('16 states');
  await expect(lab.view('parameters')).toHaveCount(0);
});

test('methods are chosen and reported, a hazard names its gate, and a time limit is named', async ({ lab, page }) => {
  await lab.openFile(file('stack.cell', example('stack.cell').replace('width = 2', 'width = 1')));
  await expect(lab.view('results')).toContainText('a disjunctive relation');
  await page.getByLabel('faulty').check();
  await expect(lab.view('results').locator('[data-verdict="false"]', { hasText: 'hazards' })).toContainText(/gate/i);
  await page.keyboard.press('Alt+W');
  await page.getByRole('combobox', { name: 'Relation' }).selectOption('monolithic');
  await expect(lab.view('results')).toContainText('a monolithic relation');
  await expectAccessible(lab.page, '.methods-popup, .parameters');
  await page.keyboard.press('Escape');

  const endless = 'MODULE main VAR n : word[40]; ASSIGN init(n) := 0ud40_0; next(n) := n + 0ud40_1; INVARSPEC TRUE';
  await lab.openFile(file('endless.smv', endless));
  await expect(lab.button('Stop')).toBeVisible();
  await page.keyboard.press('Alt+W');
  await enter(page.getByLabel('Time, seconds'), '1');
  await expect(lab.view('results')).toContainText('time limit');
  await expect(lab.button('Change the limit')).toBeVisible();
  await lab.expectVerdicts('true');
});

test('a link chooses valid methods, and no budget', async ({ lab, page, siteUrl }) => {
  const options = { search: 'squaring', join: 'always', order: [7], maxMemoryMegabytes: 4000 };
  await page.goto(siteUrl + fragmentOf({ name: 'ring.cell', source: RING, options }));
  await expect(lab.view('results')).toContainText('squaring');
  await lab.button('Methods 1 set').click();
  await expect(page.getByLabel('Memory, MB')).toHaveValue('');
});

test('parts and variables are reordered, and the order is used and saved', async ({ lab, page }) => {
  // A pair's two parts share their variables, which the product must remember from the one to the other.
  const pairs = [0, 1, 2];
  const model = `MODULE main
VAR ${pairs.map((i) => `a${i} : boolean; b${i} : boolean;`).join(' ')}
ASSIGN ${pairs.map((i) => `next(a${i}) := a${i} xor b${i}; next(b${i}) := a${i};`).join(' ')}
INVARSPEC TRUE`;
  await lab.openFile(file('pairs.smv', model));
  await lab.expectVerdicts('true');
  await showTab(page, 'Relation');
  await lab.button('Keep them apart').click();
  const parts = lab.view('relation').getByRole('listbox').getByRole('option');
  const names = (rows: Locator): Promise<string[]> => rows.locator('code').allTextContents();
  await expect(parts).toHaveCount(6);
  const before = await names(parts);
  await parts.first().dragTo(parts.last());
  await expect.poll(() => names(parts)).toEqual([...before.slice(1), before[0]]);
  await expect(lab.view('relation').getByRole('status')).toContainText('up from');
  await page.keyboard.press('Shift+ArrowUp');
  const wanted = [...before.slice(1, 5), before[0], before[5]];
  await expectAccessible(lab.page, '.tabs');
  await lab.view('relation').getByRole('button', { name: 'Use this order' }).click();
  await expect(lab.button('Put back')).toHaveCount(0);
  await expect.poll(() => names(parts)).toEqual(wanted);

  const bits = lab.view('order').getByRole('option');
  await pick(lab, lab.button('Read an order from a .ord file'), file('far.ord', 'a0\na1\na2 -- apart\nb0\nb1\nb2\n'));
  await expect.poll(() => names(bits)).toEqual(['a0', 'a1', 'a2', 'b0', 'b1', 'b2']);
  const touch = await page.context().newCDPSession(page);
  for (const [type, row] of [
    ['touchStart', 3],
    ['touchMove', 2],
    ['touchMove', 1],
  ] as const) {
    const box = await bits.nth(row).locator('.grip').boundingBox();
    await touch.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: [{ x: (box?.x ?? 0) + 12, y: (box?.y ?? 0) + 12 }],
    });
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  // A click within 50 ms of a drop counts as the drop's own. This timer fires after the one that ends that.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  await lab.view('order').getByRole('button', { name: 'Use this order' }).click();
  await expect(lab.button('Back to auto')).toBeVisible();
  expect(await saved(lab, lab.button('Save the order as a .ord file'))).toBe('a0\nb0\na1\na2\nb1\nb2\n');
});

test('hundreds of parts are drawn a few at a time, and a branch is chosen', async ({ lab, page }) => {
  await lab.openFile(file('ring.cell', RING.replace('n = 6', 'n = 400')));
  await lab.expectVerdicts('true', 'true');
  await showTab(page, 'Relation');
  await lab.button('Unjoined').click();
  await expect(lab.view('relation')).toContainText('400 parts over 400 variables');
  const list = lab.view('relation').getByRole('listbox');
  await list.press('End');
  await expect(list.locator('[aria-posinset="400"]')).toBeInViewport();
  expect(await list.getByRole('option').count()).toBeLessThan(50);

  await lab.openFile(file('peterson.smv', example('peterson.smv')));
  await expect(lab.view('results')).toContainText('disjunctive');
  await showTab(page, 'Relation');
  const branch = lab.view('relation').getByLabel('Branch');
  await branch.selectOption({ index: 1 });
  const first = await list.getByRole('option').first().getAttribute('aria-label');
  await branch.selectOption({ index: 2 });
  await expect(list.getByRole('option').first()).not.toHaveAttribute('aria-label', String(first));
});

test('a netlist takes properties beside it, and its traces are saved for other tools', async ({ lab, page }) => {
  // One latch, which is set for good once the input has been: it is the bad state.
  const binary = Buffer.concat([
    Buffer.from('aig 3 1 1 0 1 1\n7\n4\n'),
    Buffer.from([1, 2]),
    Buffer.from('i0 go\nl0 on\n'),
  ]);
  await lab.openFile(file('latch.aig', binary));
  await expect(lab.view('editor')).toContainText('aag 3 1 1 0 1 1');
  await lab.expectVerdicts('false');
  await lab.view('beside').locator('.view-lines').click();
  await page.keyboard.insertText('CTLSPEC AG EF on\nLTLSPEC F off');
  await expect(lab.view('results').locator('[data-severity="error"]')).toContainText('Properties, line 2');
  await expect(lab.view('beside').locator('.squiggly-error')).toHaveCount(1);
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  await page.keyboard.insertText('n\n');
  await lab.expectVerdicts('false', 'true', 'false');
  await page.keyboard.insertText('FAIRNESS go');
  await lab.expectVerdicts('false', 'true', 'true');
  await expect(lab.view('beside').locator('.verdict-glyph.look-true')).toHaveCount(2);

  // A draft is safe a second after the last key.
  await page.waitForTimeout(1000);
  await page.reload();
  await lab.expectVerdicts('false', 'true', 'true');
  await lab.button('Put this text away').click();
  await lab.view('results').getByRole('button', { name: 'AG EF on' }).click();
  await expect(lab.view('beside')).toContainText('FAIRNESS');

  await lab.view('results').locator('.why').first().click();
  await lab.button('Save the trace').click();
  expect(await saved(lab, page.getByRole('menuitem', { name: 'VCD' }))).toMatch(/\$var wire 1 \w+ on \$end/);
  await lab.button('Save the trace').click();
  expect(await saved(lab, page.getByRole('menuitem', { name: 'AIGER' }))).toMatch(
    /^1\nb0\n0\n1\n[01]\n\.\n0\nj0\n\.\n$/,
  );

  await pick(
    lab,
    lab.button('Open'),
    ...['bench', 'spec'].map((end) => file(`bus.${end}`, example(`bus-arbiter.${end}`))),
  );
  await lab.expectVerdicts('true', 'true', 'false', 'true');
});

test('an included file is opened alongside, and its error leads into it', async ({ lab, page }) => {
  await lab.openFile(file('top.smv', '#include "cell.h"\nMODULE main\nVAR c : cell;\nINVARSPEC c.x\n'));
  await expect(lab.view('results').locator('[data-severity="error"]').first()).toContainText('cell.h');
  await pick(lab, lab.button('Open a file for #include'), file('cell.h', 'MODULE cell\nVAR x : boolean;\nINVAR y\n'));
  await lab.button('Put this text away').click();
  await lab.view('results').getByRole('button', { name: 'cell.h, line 3' }).click();
  await expect(lab.view('beside').getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Delete');
  await page.keyboard.insertText('x');
  await lab.expectVerdicts('true');
});

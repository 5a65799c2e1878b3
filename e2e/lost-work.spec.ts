import { expect } from '@playwright/test';
import { corpusModel, type Lab, showTab, test } from './lab';
import { append, asStranger, expectDrafts, expectSaved, newTab, shareLink, textFile } from './visitors';

const ROW = 'param n = 2 in 1..9\ncell main { var bit[n] : boolean  ctl EF bit[0] }\n';

const parameter = (lab: Lab) => lab.view('parameters').getByLabel('n', { exact: true });

async function setParameter(lab: Lab, value: string): Promise<void> {
  await parameter(lab).fill(value);
  await parameter(lab).press('Enter');
}

test('a preset of the BDD lab can be undone, by key and after further typing', async ({ lab, page }) => {
  await showTab(page, 'BDD lab');
  const text = page.getByLabel('Boolean functions');
  await text.fill('mine := a xor b');
  await page.getByLabel('Presets').selectOption('Sifting');
  await expect(text).toHaveValue(/pairs/);
  await text.press('ControlOrMeta+Z');
  await expect(text).toHaveValue('mine := a xor b');

  await page.getByLabel('Presets').selectOption('Shannon expansion');
  await text.fill('later := c');
  await lab.button('Undo').click();
  await expect(text).toHaveValue('mine := a xor b');
  await lab.button('Undo').click();
  await expect(text).toHaveValue('later := c');
});

test('parameters set on an example are there after its tab is closed', async ({ lab, page, context, siteUrl }) => {
  await lab.openExample('Up/down counter');
  await setParameter(lab, '5');
  await page.close();
  const later = await newTab(context, siteUrl);
  await expect(parameter(later)).toHaveValue('5');
  await expect(later.view('results')).toContainText('32 states');
});

test('an edit is kept though the tab closes before the store has it', async ({ lab, page, context, siteUrl }) => {
  await lab.openFile(textFile('row.cell', ROW));
  await lab.expectVerdicts('true');
  await expectSaved(lab);
  // Another transaction holds the store until the tab has gone, so the race is always lost.
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('fixpoint-lab').onsuccess = ({ target }) => {
          const drafts = target.result.transaction('drafts', 'readwrite').objectStore('drafts');
          const busy = () => Object.assign(drafts.count(), { onsuccess: busy });
          resolve(void busy());
        };
      }),
  );
  await setParameter(lab, '3');
  await setParameter(lab, '4');
  await page.close();
  const later = await newTab(context, siteUrl);
  await expect(parameter(later)).toHaveValue('4');
  await expectDrafts(later, 'row.cell');
  expect(await later.page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test('saving goes on after the connection to the store dies without a word', async ({
  lab,
  page,
  context,
  siteUrl,
}) => {
  await page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...given) {
      window.lastConnection = this;
      return transaction.apply(this, given);
    };
  });
  await append(lab, '\nINVARSPEC TRUE');
  await expectSaved(lab);
  // Closing it from within sends no event.
  await page.evaluate(() => window.lastConnection.close());
  await append(lab, '\nINVARSPEC FALSE');
  await expect(page.locator('[data-stale="false"] [data-verdict]').last()).toContainText('FALSE');
  await expectSaved(lab);
  const other = await newTab(context, siteUrl);
  await expect(other.page.locator('[data-verdict]').last()).toContainText('FALSE');
});

test('a link holds the plan of Compare', async ({ lab, page, browser }) => {
  await lab.openFile(textFile('row.cell', ROW));
  await lab.expectVerdicts('true');
  await showTab(page, 'Compare');
  await page.getByLabel('Values').fill('3, 5, 7');
  await asStranger(browser, await shareLink(lab), async (student) => {
    await expect(student.page.getByLabel('Values')).toHaveValue('3, 5, 7');
    await student.page.getByRole('button', { name: /^Run/ }).click();
    // Three series, each at three values and with its exponents.
    await expect(student.view('sweep-table').locator('tbody tr')).toHaveCount(12);
  });
});

test('a link holds the comparison of two formulas', async ({ lab, page, browser }) => {
  await expect(lab.view('stepper')).toBeVisible();
  await page.keyboard.press('x');
  await page.getByLabel('Formula f').fill('EF ack');
  await page.getByLabel('Formula g').fill('AF ack');
  await page.keyboard.press('Enter');
  const conclusion = await lab.view('difference').getByRole('status').innerText();
  await asStranger(browser, await shareLink(lab), async (student) => {
    await expect(student.page.getByLabel('Formula g')).toHaveValue('AF ack');
    await expect(student.view('difference').getByRole('status')).toHaveText(conclusion);
  });
});

test('a link holds what is chosen under Modules', async ({ lab, page, browser }) => {
  await showTab(page, 'Modules');
  await lab.button('A tree of arbiters').click();
  await showTab(page, 'Modules');
  await page.getByRole('radio', { name: 'Quotient' }).click();
  await page.getByRole('listbox', { name: 'Order of the cells' }).getByRole('option', { name: 'root.right' }).click();
  await page.getByRole('radio', { name: 'S₂' }).click();
  const cell = await page.getByRole('treeitem', { selected: true }).getAttribute('title');
  await asStranger(browser, await shareLink(lab), async (student) => {
    await expect(student.view('quotient-set')).toContainText(/S₂: .* pairs of states/);
    await expect(student.page.getByRole('treeitem', { selected: true })).toHaveAttribute('title', cell);
  });
});

test('evidence shows each part that the verdict needs, and a link holds the part and the step', async ({
  lab,
  page,
  browser,
}) => {
  await lab.openFile(corpusModel('faults/why/half-a-counterexample.smv'));
  await lab.expectVerdicts('false');
  await lab.showTab('Trace');
  const parts = page.getByRole('list', { name: 'Parts of the evidence' }).getByRole('button');
  await expect(parts).toHaveText([/EF.*holds.*witness.*start → good/, /AG.*fails.*counterexample.*start → bad/]);
  await expect(lab.traceRow('s')).toHaveText(['start', 'good']);
  await parts.last().click();
  await lab.button('Step 0').click();
  await asStranger(browser, await shareLink(lab), async (student) => {
    await expect(student.traceRow('s')).toHaveText(['start', 'bad']);
    await expect(student.button('Step 0')).toHaveAttribute('aria-current', 'true');
  });
});

import { readFileSync } from 'node:fs';
import { type Download, expect } from '@playwright/test';
import { thaw } from '../src/ui/features/sharing/testing/frozen-store';
import { type Lab, test } from './lab';
import { counter } from './models';
import {
  append,
  asStranger,
  blockStorage,
  chooseFromFiles,
  expectDrafts,
  expectOpen,
  expectSaved,
  newTab,
  notice,
  textFile,
} from './visitors';

async function downloaded({ page }: Lab, ask: () => Promise<void>): Promise<Download> {
  return (await Promise.all([page.waitForEvent('download'), ask()]))[0];
}

test('text typed a second before the tab is killed is there at the next visit', async ({
  lab,
  page,
  context,
  siteUrl,
}) => {
  await lab.typeAtEnd('INVARSPEC req');
  await page.waitForTimeout(1000);
  // A crash runs none of the page's handlers for leaving.
  const session = await context.newCDPSession(page);
  session.send('Page.crash').catch(() => undefined);
  await page.waitForEvent('crash');
  await (await newTab(context, siteUrl)).expectVerdicts('true', 'false', 'false');
});

test('a second tab follows the first, and edits made at once are both kept', async ({ lab, page, context }) => {
  await append(lab, 'INVARSPEC req\n');
  await expectSaved(lab);
  const second = await newTab(context, page.url());
  await append(second, 'INVARSPEC TRUE\n');
  await expect(notice(page)).toContainText('changed in another tab');
  await lab.expectVerdicts('true', 'false', 'false', 'true');

  // Word of the next edit does not reach the first tab in time.
  await second.page.evaluate(() => {
    BroadcastChannel.prototype.postMessage = (): void => undefined;
  });
  await append(second, 'INVARSPEC TRUE');
  await expectSaved(second);
  await append(lab, 'INVARSPEC FALSE');
  await expect(page.getByRole('alert').filter({ hasText: 'Both texts are kept' })).toBeVisible();
  await expectOpen(lab, 'request (2).smv');
  await lab.expectVerdicts('true', 'false', 'false', 'true', 'false');
  await expectDrafts(lab, 'request.smv', 'request (2).smv');
  await chooseFromFiles(lab, 'request.smv');
  await lab.expectVerdicts('true', 'false', 'false', 'true', 'true');
});

test('drafts are renamed, duplicated, deleted and brought back, and keep earlier versions', async ({ lab, page }) => {
  await chooseFromFiles(lab, 'New draft');
  await lab.expectVerdicts('true');
  await chooseFromFiles(lab, 'Rename');
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type('mine\n');
  await expectOpen(lab, 'mine.smv');
  await lab.paste(counter(3, 'INVARSPEC n < 2'));
  await lab.expectVerdicts('false');
  await chooseFromFiles(lab, 'Earlier versions');
  await lab.button('Restore').click();
  await lab.expectVerdicts('true');
  await chooseFromFiles(lab, 'Earlier versions');
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(/n < 2/);
  await lab.button('Close').click();
  await chooseFromFiles(lab, 'Duplicate');
  await expectOpen(lab, 'mine (2).smv');
  await chooseFromFiles(lab, 'Delete');
  await expectOpen(lab, 'mine.smv');
  await expectDrafts(lab, 'mine.smv');
  await lab.button('Undo').click();
  await expectOpen(lab, 'mine (2).smv');
  await expectDrafts(lab, 'mine.smv', 'mine (2).smv');
});

test('a dropped file overwrites nothing, and the zip of all drafts opens elsewhere', async ({
  lab,
  page,
  browser,
  siteUrl,
}) => {
  await append(lab, 'INVARSPEC req');
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'request.smv'));
      return transfer;
    },
    counter(3, 'INVARSPEC n < 9'),
  );
  await page.locator('.view-lines').dispatchEvent('drop', { dataTransfer });
  await expectOpen(lab, 'request (2).smv');
  await lab.expectVerdicts('true');
  const one = await downloaded(lab, () => chooseFromFiles(lab, 'Download'));
  expect([one.suggestedFilename(), readFileSync(await one.path(), 'utf8')]).toEqual([
    'request (2).smv',
    counter(3, 'INVARSPEC n < 9'),
  ]);
  const zip = await (await downloaded(lab, () => chooseFromFiles(lab, 'Download all as a zip'))).path();
  await asStranger(browser, siteUrl, async (stranger) => {
    await stranger.openFile(zip);
    await expectDrafts(stranger, 'request.smv', 'request (2).smv');
    await chooseFromFiles(stranger, 'request.smv');
    await stranger.expectVerdicts('true', 'false', 'false');
  });
});

test('back and forward go from model to model, with their edits', async ({ lab, page }) => {
  await append(lab, 'INVARSPEC req');
  await lab.openExample('Peterson');
  await expect(page).toHaveURL(/#v1\/example\/peterson\.smv\//);
  await lab.openFile(textFile('count.smv', counter(3, 'INVARSPEC n < 9')));
  await expectOpen(lab, 'count.smv');
  await page.goBack();
  await expectOpen(lab, 'peterson.smv');
  await page.goBack();
  await lab.expectVerdicts('true', 'false', 'false');
  await page.goForward();
  await page.reload();
  await expectOpen(lab, 'peterson.smv');
  await page.goForward();
  await lab.expectVerdicts('true');
  await expectDrafts(lab, 'request.smv', 'count.smv');
});

test('a blocked store says so, keeps the edits while the tab lives, and offers them', async ({ lab, page }) => {
  await page.addInitScript(blockStorage);
  await page.reload();
  await append(lab, 'INVARSPEC req');
  await expect(notice(page)).toContainText('blocks storage');
  await lab.openExample('Peterson');
  const file = await downloaded(lab, () => lab.button('Download').click());
  expect(readFileSync(await file.path(), 'utf8')).toMatch(/INVARSPEC req$/);
  await page.goBack();
  await lab.expectVerdicts('true', 'false', 'false');
});

test('a full store says so, and saves again when there is room', async ({ lab, page, context, siteUrl }) => {
  const session = await context.newCDPSession(page);
  const { origin } = new URL(siteUrl);
  // Clearing the store would cut short what the page reads from it as it starts.
  await lab.expectVerdicts('true', 'false');
  await expect(page.locator('.monaco-editor').first()).toBeVisible();
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await page.reload();
  await append(lab, 'INVARSPEC req');
  await expect(notice(page)).toContainText('storage is full');
  await expect(lab.button('Download')).toBeVisible();
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await page.keyboard.type(' ');
  await expectSaved(lab);
  await expect(notice(page)).toHaveCount(0);
});

test('the frozen version-1 store opens', async ({ browser, siteUrl }) => {
  const frozen = JSON.parse(
    readFileSync(new URL('../src/ui/features/sharing/fixtures/store-v1.json', import.meta.url), 'utf8'),
  );
  await asStranger(browser, `${siteUrl}icon.svg`, async (lab) => {
    await lab.page.evaluate(thaw, frozen);
    await lab.page.goto(siteUrl);
    await lab.expectVerdicts('true', 'false', 'true');
    await expectDrafts(lab, 'homework.smv', 'toggle.bench', 'bits.cell', 'zähler ✓.smv');
  });
});

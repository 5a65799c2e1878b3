import { inflateSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { test } from './lab';
import { counter } from './models';
import {
  append,
  asStranger,
  chooseFromFiles,
  expectDrafts,
  expectOpen,
  expectSaved,
  fragmentOf,
  notice,
  shareLink,
  textFile,
} from './visitors';

const MODEL = { name: 'request.smv', source: counter(3, 'INVARSPEC n < 9') };

test('each kind of bad link says what is wrong, and the drafts stay', async ({ lab, page, siteUrl }) => {
  await append(lab, 'INVARSPEC req');
  await expectSaved(lab);
  const good = fragmentOf(MODEL);
  const faults = [
    [good.slice(0, -20), 'is cut off'],
    [`${good.slice(0, 40)}AAAA${good.slice(44)}`, 'is corrupt'],
    [good.replace('v1', 'v2'), 'newer format'],
    [fragmentOf({ name: 'bomb', source: ' '.repeat(64 * 2 ** 20) }), 'more than 16 MB'],
    ['#v1/example/gone.smv/0123456789', 'names an example'],
    [fragmentOf({ ...MODEL, language: 'hologram' }), 'newer kind of document'],
    ['#draft/0123456789abcdef', 'not in this browser'],
  ];
  for (const [fragment, message] of faults) {
    await page.goto(siteUrl + fragment);
    await expect(notice(page)).toContainText(message);
    await lab.expectVerdicts('true', 'false', 'false');
  }
  await page.reload();
  await expect(notice(page)).toContainText('not in this browser');
  await lab.expectVerdicts('true', 'false', 'false');

  await page.goto(siteUrl + good);
  await lab.expectVerdicts('true');
  await append(lab, '-- mine');
  await expectDrafts(lab, 'request.smv', 'request (2).smv');
});

test('a link keeps what this release does not know, but not its own budgets', async ({ lab, page, siteUrl }) => {
  const later = { later: [1], moment: { zoom: 2 }, options: { colour: 'red' } };
  const budgets = { timeoutSeconds: 1e-9, maxMemoryMegabytes: 1e9 };
  await page.goto(siteUrl + fragmentOf({ ...MODEL, ...later, options: { ...later.options, ...budgets } }));
  await lab.expectVerdicts('true');
  await append(lab, '-- mine');
  await expectSaved(lab);
  await page.reload();
  const data = Buffer.from((await shareLink(lab)).split('/').at(-1) as string, 'base64url');
  expect(JSON.parse(String(inflateSync(data)))).toEqual({ ...MODEL, ...later, source: `${MODEL.source}-- mine` });
});

test('markup in names, comments and file names stays text', async ({ lab, page, browser }) => {
  const markup = '"><img src=x class=injected onerror=alert(1)>';
  await lab.openFile(textFile(`${markup}.smv`, `-- ${markup}\n${counter(3, `INVARSPEC n < 2 -- ${markup}`)}`));
  await lab.expectVerdicts('false');
  await expectDrafts(lab, `${markup}.smv`);
  await asStranger(browser, await shareLink(lab), async (stranger) => {
    await expectOpen(stranger, `${markup}.smv`);
    await expect(stranger.view('editor')).toContainText(`-- ${markup}`);
    await expect(stranger.page.locator('.injected')).toHaveCount(0);
  });
  await chooseFromFiles(lab, 'Delete');
  await expect(notice(page)).toContainText(`Deleted ${markup}.smv`);
  await expect(page.locator('.injected')).toHaveCount(0);
});

test('the policy stops a script that is written into the page', async ({ page, siteUrl }) => {
  await page.goto(siteUrl);
  const stoppedBy = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', ({ effectiveDirective }) => resolve(effectiveDirective));
        document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
      }),
  );
  expect(stoppedBy).toBe('script-src-elem');
  expect(await page.title()).not.toBe('ran');
});

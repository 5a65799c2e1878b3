import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, type Page } from '@playwright/test';
import { firstVerdictFiles } from '../tools/budgets.mjs';
import { Lab, test } from './lab';
import { DIST, serveSite } from './serve';
import { append, expectSaved, newTab, notice, shareLink } from './visitors';

async function cached(page: Page): Promise<void> {
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

function replaceIn(file: string, pattern: RegExp, text: string): void {
  writeFileSync(file, readFileSync(file, 'utf8').replace(pattern, text));
}

test('the first verdict needs only the files that its budget counts', async ({ page, context, siteUrl }) => {
  const counted = ['', ...firstVerdictFiles()].map((file) => siteUrl + file);
  // The rest never arrives.
  await context.route('**', (route) => (counted.includes(route.request().url()) ? route.continue() : undefined));
  await page.goto(siteUrl, { waitUntil: 'commit' });
  await new Lab(page).expectVerdicts('true', 'false');
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit, everything works without a network', async ({ page, context }) => {
    const site = await serveSite();
    await page.goto(site.url);
    await cached(page);
    site.close();
    await context.setOffline(true);
    await page.reload();
    const lab = new Lab(page);
    await append(lab, 'INVARSPEC req');
    await lab.expectVerdicts('true', 'false', 'false');
    await lab.openExample('Peterson');
    const link = await shareLink(lab);
    expect(link).toContain('#v1/example/peterson.smv/');
    await (await newTab(context, link)).expectVerdicts('true', 'true', 'true', 'false');
  });

  test('a new version takes over in every tab, and no edit is lost', async ({ page, context }, { outputDir }) => {
    cpSync(DIST, outputDir, { recursive: true });
    const site = await serveSite(outputDir);
    await page.goto(site.url);
    await cached(page);
    const lab = new Lab(page);
    await append(lab, 'INVARSPEC ');
    await expectSaved(lab);
    replaceIn(path.join(outputDir, 'index.html'), /<html/, '<html data-release="next"');
    replaceIn(path.join(outputDir, 'service-worker.js'), /(index\.html.,\W*revision\W+)\w+/, '$1next');
    const second = await newTab(context, site.url);
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(notice(second.page)).toContainText('A new version');
    await append(lab, 'req');
    await lab.button('Update').click();
    for (const tab of [lab, second]) {
      await expect(tab.page.locator('html')).toHaveAttribute('data-release', 'next');
      await tab.expectVerdicts('true', 'false', 'false');
    }
    site.close();
  });
});

import { deflateSync } from 'node:zlib';
import { type Browser, type BrowserContext, expect, type Locator, type Page } from '@playwright/test';
import { Lab } from './lab';

export function textFile(name: string, text: string): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'text/plain', buffer: Buffer.from(text) };
}

export async function newTab(context: BrowserContext, url: string): Promise<Lab> {
  const page = await context.newPage();
  await page.goto(url);
  return new Lab(page);
}

/** Someone else, whose browser has never seen the site. */
export async function asStranger(browser: Browser, url: string, act: (lab: Lab) => Promise<void>): Promise<void> {
  const context = await browser.newContext();
  await act(await newTab(context, url));
  await context.close();
}

export async function chooseFromFiles({ page }: Lab, item: string): Promise<void> {
  await page.getByRole('button', { name: 'Files', exact: true }).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

export async function shareLink(lab: Lab): Promise<string> {
  await lab.button('Share').click();
  const link = await lab.page.getByRole('textbox', { name: 'Link' }).inputValue();
  await expect(lab.button('Copied')).toBeVisible();
  await lab.button('Close').click();
  return link;
}

export function notice(page: Page): Locator {
  return page.locator('.page-notice');
}

export async function expectOpen({ page }: Lab, name: string): Promise<void> {
  await expect(page).toHaveTitle(`${name} · Fixpoint Lab`);
}

export async function expectSaved({ page }: Lab): Promise<void> {
  await expect(page.locator('[data-saved="true"]')).toBeVisible();
}

export async function expectDrafts(lab: Lab, ...names: string[]): Promise<void> {
  await chooseFromFiles(lab, 'All drafts');
  const listed = lab.page.getByRole('list', { name: 'Drafts' }).locator('strong');
  await expect.poll(async () => (await listed.allTextContents()).sort()).toEqual(names.sort());
  await lab.button('Close').click();
}

/** Runs in a page before its own scripts, and does what a browser does when a site's data is blocked. */
export function blockStorage(): void {
  for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
    Object.defineProperty(window, name, {
      get(): never {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  }
}

/** A link's fragment, made as docs/reference/formats.md says. */
export function fragmentOf(document: object): string {
  const data = deflateSync(JSON.stringify(document)).toString('base64url');
  return `#v1/full/${data.length}/${data}`;
}

/** As one edit, which is quicker than key by key. */
export async function append(lab: Lab, text: string): Promise<void> {
  await lab.typeAtEnd('');
  await lab.page.keyboard.insertText(text);
}

import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { serveSite } from './serve';

/** A tab that is not in the bar is in its menu. */
export async function showTab(page: Page, name: string): Promise<void> {
  await page.getByRole('tab', { name: 'Explain' }).waitFor();
  const tab = page.getByRole('tab', { name });
  if (await tab.isVisible()) return tab.click();
  await page.getByRole('button', { name: 'More views' }).click();
  await page.getByRole('menuitem', { name }).click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
}

/** The page, driven as a user would drive it. */
export class Lab {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  /** A pane by its `data-view`, as docs/internals/contributing.md lists them. */
  view(name: string): Locator {
    return this.page.locator(`[data-view="${name}"]`);
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async showTab(name: string): Promise<void> {
    await showTab(this.page, name);
  }

  async ask(formula: string): Promise<void> {
    await this.page.getByLabel('Ask a formula').fill(formula);
    await this.page.keyboard.press('Enter');
  }

  /** The descriptions of the states in the graph that stand so to the set on show. */
  async states(standing: 'in' | 'added' | 'removed' | 'out'): Promise<string[]> {
    const states = this.view('graph').locator(`.state[data-standing="${standing}"]`);
    return states.evaluateAll((all) => all.map((state) => String(state.ariaLabel).split(';')[0]).sort());
  }

  async focusEditor(): Promise<void> {
    await this.page.locator('.monaco-editor .view-lines').click();
  }

  async paste(source: string): Promise<void> {
    await this.focusEditor();
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), source);
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  async typeAtEnd(text: string): Promise<void> {
    await this.focusEditor();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.type(text);
  }

  async openFile(file: string | { name: string; mimeType: string; buffer: Buffer }): Promise<void> {
    const [picker] = await Promise.all([this.page.waitForEvent('filechooser'), this.button('Open').click()]);
    await picker.setFiles(file);
  }

  async openExample(title: string): Promise<void> {
    await this.button('Examples').click();
    await this.page.getByRole('dialog').getByRole('button', { name: title }).click();
  }

  /** Waits for these verdicts, as the results of the text in the editor. */
  async expectVerdicts(...verdicts: string[]): Promise<void> {
    const rows = this.page.locator('[data-stale="false"] [data-verdict]');
    await expect
      .poll(() => rows.evaluateAll((elements) => elements.map((row) => row.getAttribute('data-verdict'))))
      .toEqual(verdicts);
  }

  async iterations(): Promise<number> {
    return Number(await this.view('charts').locator('[data-iterations]').getAttribute('data-iterations'));
  }

  /** The values that the trace table shows for a variable. */
  traceRow(name: string): Locator {
    return this.view('trace').locator(`tr:has(th[title="${name}"]) td[data-changed]`);
  }
}

/** The path of a model in the corpus beside the project. Where there is none, the test is skipped. */
export function corpusModel(name: string): string {
  const file = fileURLToPath(new URL(`../../shared/corpus/${name}`, import.meta.url));
  const absence = `Skipped: ../shared/corpus/${name} is absent.`;
  if (!existsSync(file)) console.warn(absence);
  base.skip(!existsSync(file), absence);
  return file;
}

/** Every test starts on the first page, and fails if anything outside the site is asked for or an error is logged. */
export const test = base.extend<{ lab: Lab }, { siteUrl: string }>({
  siteUrl: [
    async ({ browserName: _browserName }, use) => {
      const site = await serveSite();
      await use(site.url);
      site.close();
    },
    { scope: 'worker' },
  ],
  lab: async ({ page, context, siteUrl }, use) => {
    const requests: string[] = [];
    const errors: string[] = [];
    context.on('request', (request) => requests.push(request.url()));
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    context.on('weberror', (failure) => errors.push(String(failure.error())));
    await page.goto(siteUrl);
    await use(new Lab(page));
    expect(requests.filter((url) => !url.startsWith(siteUrl) && !/^(data|blob):/.test(url))).toEqual([]);
    expect(errors).toEqual([]);
  },
});

export async function expectAccessible(page: Page, within: string): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).include(within).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}

// The built page in Chromium, for the scripts that measure and picture it.
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findChromium } from '../tools/chromium.mjs';

export async function withPage(options, use) {
  const server = await preview({
    root: fileURLToPath(new URL('..', import.meta.url)),
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    // Listening from the start, since a key opens the chooser sooner than a new listener takes effect.
    page.on('filechooser', () => undefined);
    await page.goto(server.resolvedUrls.local[0]);
    await page.locator('.view-lines').waitFor();
    await use(page);
  } finally {
    await browser.close();
    await server.close();
  }
}

export async function openModel(page, source) {
  const [picker] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('ControlOrMeta+O')]);
  await picker.setFiles({ name: 'model.smv', mimeType: 'text/plain', buffer: Buffer.from(source) });
}

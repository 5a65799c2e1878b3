import { defineConfig } from '@playwright/test';
import { findChromium } from '../tools/chromium.mjs';

export default defineConfig({
  outputDir: '../test-results',
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
    // Filling the cache would slow every test; those of offline use allow it.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium() },
  },
});

// Finds the browser for the tests. Run as a script, it installs one where there is none.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

// The shell has no window to draw, which makes the tests much quicker.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => existsSync(file));
}

/** The `CHROMIUM` setting, else a browser on PATH, else Playwright's own. */
export function findChromium() {
  return process.env.CHROMIUM || onPath(NAMES) || [chromium.executablePath()].find((file) => existsSync(file));
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findChromium()) {
  const viaSystem = process.getuid?.() === 0 && onPath(['apt-get']);
  const command = viaSystem
    ? 'apt-get update -qq && apt-get -o DPkg::Lock::Timeout=300 install -y -qq --no-install-recommends chromium-headless-shell fonts-dejavu-core'
    : 'npx playwright install chromium';
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

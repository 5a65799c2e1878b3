// Makes the manual's picture of the stepper. The tutorial's are made by its browser test. Usage: npm run pictures
import { fileURLToPath } from 'node:url';
import { withPage } from '../bench/browser.mjs';

await withPage({ colorScheme: 'light', reducedMotion: 'reduce', deviceScaleFactor: 1.5 }, async (page) => {
  await page.locator('[data-verdict="true"] button').first().click();
  await page.getByText('Z₁ = (state = idle)').waitFor();
  await page.getByRole('button', { name: 'Next iteration' }).click();
  await page.locator('[data-view="bdd"]').getByText('3 states').waitFor();
  await page.locator('.state[data-standing="in"]').first().waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: fileURLToPath(new URL('../docs/images/stepper.png', import.meta.url)) });
});

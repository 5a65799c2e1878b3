import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readLink } from '../src/ui/features/sharing/link/link';
import { expectAccessible, Lab, test } from './lab';

const fence = (kind: string, text: string): string => `\`\`\`${kind}\n${text}\n\`\`\``;
const counter = (next: string): string => `MODULE main\nVAR n : 0..3;\nASSIGN init(n) := 0; next(n) := ${next};`;
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const ASSIGNMENT = [
  '# Counting',
  '## The counter',
  `Count modulo $2^2$, for $5 and $6. ![a dot](${PIXEL}) ![far](https://example.org/a.png) $\\href{https://example.org}{x}$`,
  fence('model counter.smv', counter('n')),
  fence('exercise', 'write: n : 0..3\npoints: 4\nholds: It gets to the top := AF n = 3'),
  fence('hidden', 'holds: It wraps round := AG (n = 3 -> AX n = 0)'),
  fence('solution', counter('(n + 1) mod 4')),
  '## The formula',
  'Zero can always be reached again.',
  fence('exercise', 'formula: AG EF n = 0\npoints: 2'),
].join('\n\n');

test('an assignment is handed out, solved with one mistake, handed in and graded', async ({ lab, page, browser }) => {
  await lab.openFile({ name: 'counting.md', mimeType: 'text/plain', buffer: Buffer.from(ASSIGNMENT) });
  await expect(page.getByText('This is the students’ copy')).toBeVisible();
  await lab.paste(counter('(n + 1) mod 4'));
  await lab.button('Share').click();
  const field = page.getByRole('dialog').getByRole('textbox').first();
  await expect(field).toHaveValue(/#v1/);
  const link = await field.inputValue();
  await page.keyboard.press('Escape');
  const held = JSON.stringify(await readLink(link.split('#')[1]));
  expect(held).toContain('It gets to the top');
  expect(held).not.toMatch(/wraps|AX n = 0|mod 4|AG EF/);

  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
  const student = new Lab(await context.newPage());
  await student.page.goto(link);
  const lesson = student.view('lesson');
  await expect(lesson.locator('math')).toHaveCount(1);
  await expect(lesson.locator('img, a')).toHaveCount(1);
  await expect(lesson).toContainText('for $5 and $6');
  await student.button('Check answer').click();
  await expect(lesson).toContainText('0 of 1 check passed');
  await student.paste(counter('n < 3 ? n + 1 : 3'));
  await student.button('Check answer').click();
  await expect(lesson).toContainText('2 of 4 points. 1 hidden check');
  await student.button('Next').click();
  await student.page.getByLabel('Your formula').fill('!EF AG n != 0');
  // The history's entry follows the page after a short rest.
  await student.page.waitForFunction(() => (history.state.document ?? history.state).moment?.lesson?.step === 1);
  await student.page.reload();
  await student.button('Check answer').click();
  await expect(lesson).toContainText('It is marked once you hand it in');
  await student.button('Hand in').click();
  await student.page.getByLabel('Your name').fill('<b>=Student 1');
  const [saved] = await Promise.all([student.page.waitForEvent('download'), student.button('Save the file').click()]);
  const handIn = { name: saved.suggestedFilename(), mimeType: 'text/plain', buffer: readFileSync(await saved.path()) };
  await context.close();

  await lab.openFile(handIn);
  const row = page.getByRole('row', { name: '<b>=Student 1' });
  await expect(row).toContainText('4 / 6');
  await expectAccessible(page, '.modal');
  await row.getByRole('button', { name: 'It wraps round' }).click();
  await expect(lab.view('trace')).toContainText('The counter: It wraps round');
  await expect(lab.traceRow('n').nth(4)).toHaveText('3');
  await lab.button('Back to the marks').click();
  await expect(row).toBeVisible();
  await page.keyboard.press('Escape');

  // Without the rubric, the same file brings the answers back. This browser has tried one of its own.
  await page.reload();
  await lab.openFile(handIn);
  await expect(page.locator('.monaco-editor')).toContainText('(n + 1) mod 4');
  await lab.button('Take the file’s instead').click();
  await expect(page.locator('.monaco-editor')).toContainText('n + 1 : 3');
});

test('an author is told when a solution fails', async ({ lab, page }) => {
  const buffer = Buffer.from(ASSIGNMENT.replace('mod 4', 'mod 3'));
  await lab.openFile({ name: 'counting.md', mimeType: 'text/plain', buffer });
  await expect(page.getByText('The solution fails “It gets to the top”')).toBeVisible();
});

test('two formulas are compared on all structures, and the one that tells them apart is opened', async ({
  lab,
  page,
}) => {
  await lab.expectVerdicts('true', 'false');
  await page.keyboard.press('x');
  await page.getByRole('radio', { name: 'All structures' }).click();
  await page.getByLabel('Formula f').fill('AF (p | q)');
  await page.getByLabel('Formula g').fill('AF p | AF q');
  await page.keyboard.press('Enter');
  await expect(lab.view('difference')).toContainText('weaker: g implies f');
  await lab.button('Open as a drawing').click();
  await lab.expectVerdicts('true', 'false');
  await expect(lab.view('graph').locator('.state')).toHaveCount(3);
});

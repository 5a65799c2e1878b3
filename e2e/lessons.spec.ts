import { expect } from '@playwright/test';
import { SOLUTIONS } from '../src/ui/features/lessons/testing/solutions';
import { expectAccessible, type Lab, test } from './lab';

const OWN_LESSON = `# Counting

## Up to three

<img src="https://example.org/a.png" onerror="go()"> [Press](javascript:go()) ![drawn](https://example.org/b.png)

\`\`\`model three.smv
MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := (n + 1) mod 4;
\`\`\`

## Back from three

\`\`\`exercise
formula: EX n = 3
\`\`\`
`;

function markdownFile(text: string): { name: string; mimeType: string; buffer: Buffer } {
  return { name: 'counting.md', mimeType: 'text/markdown', buffer: Buffer.from(text) };
}

/** Clicks states, each given by its values, or types. Returns whether that was marked right. */
async function answer(lab: Lab, given: string | readonly string[]): Promise<boolean> {
  const lesson = lab.view('lesson');
  if (typeof given === 'string') {
    await lesson.locator('input').fill(given);
    await lesson.locator('input').blur();
  } else {
    for (const state of given) {
      const values = state.split(' ').map((value) => `[\\w.]+ = ${value}`);
      await lesson.getByRole('button', { name: new RegExp(`^${values.join(', ')};`) }).click();
    }
  }
  await lab.button('Check answer').click();
  return (await lesson.locator('[data-right]').getAttribute('data-right')) === 'true';
}

test('every lesson can be finished, with a wrong answer on the way', async ({ lab, page }) => {
  const lesson = lab.view('lesson');
  await lab.button('Lessons').click();
  for (const [title, solutions] of Object.entries(SOLUTIONS)) {
    await page.getByRole('dialog').getByRole('button', { name: title }).click();
    await expect(lesson.locator('h2')).toHaveText(title);
    const steps = await lesson.getByRole('navigation').getByRole('button').all();
    const pending = [...solutions];
    for (const step of steps) {
      await expect(step).toHaveAttribute('aria-current', 'step');
      if (await lesson.locator('form').count()) {
        const solution = pending.shift() ?? '';
        const isFirst = pending.length === solutions.length - 1;
        if (isFirst) expect(await answer(lab, typeof solution === 'string' ? '1' : [])).toBe(false);
        expect(await answer(lab, solution), `${title}: ${solution}`).toBe(true);
      }
      await lesson.getByRole('button', { name: /^(Next|Finish)$/ }).click();
    }
  }
  await expect(page.getByRole('dialog').locator('.badge')).toHaveCount(Object.keys(SOLUTIONS).length);
});

test('an instructor’s lesson opens as a file and as a link, stays text, and spares drafts', async ({ lab, page }) => {
  const lesson = lab.view('lesson');
  await lab.openFile(markdownFile(OWN_LESSON.replace('formula:', 'formulae:')));
  await expect(page.getByRole('alert').filter({ hasText: 'counting.md' })).toContainText('Line 14: “formulae”');
  await lab.openFile(markdownFile(OWN_LESSON));
  await expect(lesson).toContainText('<img src="https://example.org/a.png"');
  await expect(lesson.locator('img, a')).toHaveCount(0);

  await lab.typeAtEnd('INVARSPEC n < 3');
  await lab.button('Next').click();
  await lab.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  await page.goBack();
  await expect(lab.view('editor')).toContainText('INVARSPEC n < 3');

  await page.goto('about:blank');
  await page.goto(link);
  await expect(lesson.locator('h3')).toHaveText('Back from three');
  expect(await answer(lab, 'EX n >= 2')).toBe(false);
  await expect(lesson.getByRole('status')).toContainText('Where n = 1, your formula is true, but should be false.');
  await expectAccessible(page, '[data-view="lesson"]');
});

test('the gallery and the reference are searched by keyboard', async ({ lab, page }) => {
  const dialog = page.getByRole('dialog');
  await lab.expectVerdicts('true', 'false');
  await page.keyboard.press('Alt+G');
  await expect(dialog.getByRole('searchbox')).toBeFocused();
  expect(await dialog.locator('li').count()).toBeGreaterThanOrEqual(20);
  await page.keyboard.type('cache');
  await expect(dialog.locator('li')).toHaveCount(1);
  await expectAccessible(page, '.modal');
  await page.keyboard.press('Enter');
  await lab.expectVerdicts('true', 'true', 'false', 'true');

  await page.keyboard.press('m');
  await dialog.getByRole('searchbox').fill('release');
  await expect(dialog.locator('tbody tr')).toHaveText([/^p V q/]);
  await expectAccessible(page, '.modal');
});

test('a clicker goes through a step’s iterations, and then to the next step', async ({ lab, page }) => {
  await lab.button('Lessons').click();
  await page.getByRole('dialog').getByRole('button', { name: 'EF as a least fixpoint' }).click();
  await expect(page.locator('.position')).toContainText('of 5');
  await lab.button('Present').click();
  await expect(lab.view('graph').locator('.state[data-round="false"]')).toHaveCount(6);
  const first = await lab.view('lesson').locator('h3').innerText();
  for (const iteration of [2, 3, 4, 5]) {
    await page.keyboard.press('PageDown');
    await expect(page.locator('.position')).toHaveAttribute('data-iteration', String(iteration));
  }
  await expect(lab.view('lesson').locator('h3')).toHaveText(first);
  await page.keyboard.press('PageDown');
  await expect(lab.view('lesson').locator('h3')).not.toHaveText(first);
});

import { expect, type Page } from '@playwright/test';
import { test } from './lab';
import { counter } from './models';

test('an error is marked and listed, and leaves the last results stale until it is mended', async ({ lab, page }) => {
  await lab.expectVerdicts('true', 'false');
  await lab.typeAtEnd('INVARSPEC missing');
  const problem = page.locator('[data-severity="error"]');
  await expect(problem).toContainText('missing');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  for (const view of ['results', 'explanation', 'graph', 'bdd', 'charts'] as const) {
    await expect(lab.view(view)).toHaveAttribute('data-stale', 'true');
  }
  await problem.click();
  await page.keyboard.press('Shift+End');
  await page.keyboard.type('TRUE');
  await lab.expectVerdicts('true', 'false', 'true');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
});

test('an error of meaning names values that trigger it', async ({ lab, page }) => {
  await lab.paste('MODULE main\nVAR n : 0..3;\nASSIGN next(n) := case n < 3 : n + 1; esac;\n');
  await expect(page.locator('[data-severity="error"]')).toContainText('n = 3');
  await expect(page.locator('[data-verdict]')).toHaveCount(0);
});

test('a quick fix mends the text', async ({ lab, page }) => {
  await lab.paste(counter(3, 'INVARSPEC n-1 < 3'));
  await applyFix(page, 'error', 'n - 1');
  await lab.expectVerdicts('true');
});

test('edits that an example replaces come back, by the button or by Undo', async ({ lab, page }) => {
  await lab.typeAtEnd('INVARSPEC req');
  for (const bringBack of [() => lab.button('Bring them back').click(), () => page.keyboard.press('ControlOrMeta+Z')]) {
    await lab.openExample('Peterson');
    await lab.expectVerdicts('true', 'true', 'true', 'false');
    await expect(lab.view('editor')).toContainText('Your edits to request.smv are kept under Files');
    await lab.focusEditor();
    await bringBack();
    await lab.expectVerdicts('true', 'false', 'false');
    await expect(lab.view('editor').getByRole('heading')).toHaveText('request.smv');
  }
});

test('a file opens whatever its line ends, and its name stays text', async ({ lab }) => {
  const name = '<b>mine.smv';
  const buffer = Buffer.from(counter(2, 'INVARSPEC n < 3').replaceAll('\n', '\r\n'));
  await lab.openFile({ name, mimeType: 'text/plain', buffer });
  await lab.expectVerdicts('true');
  await expect(lab.view('editor').getByRole('heading')).toHaveText(name);
});

const TWO_MODULES = `MODULE main
VAR left : light;
INVARSPEC left.colour != amber
MODULE light
VAR colour : {red, green, amber};
ASSIGN init(colour) := red;
  next(colour) := {red, green};
`;

/** Puts the cursor `back` characters before the end of a line. */
async function goTo(page: Page, line: number, back = 0): Promise<void> {
  await page.keyboard.press('ControlOrMeta+Home');
  for (let i = 1; i < line; i++) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('End');
  for (let i = 0; i < back; i++) await page.keyboard.press('ArrowLeft');
}

async function editorText(page: Page): Promise<string> {
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+C');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Keeps files of the site waiting until the function that it gives is called. */
async function holdBack(page: Page, files: RegExp): Promise<() => void> {
  let release = (): void => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.context().route(files, (route) => held.then(() => route.continue()));
  return release;
}

async function applyFix(page: Page, severity: string, title: string): Promise<void> {
  await page.locator(`.squiggly-${severity}`).first().waitFor();
  await page.locator(`[data-severity="${severity}"]`).click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget .focused', { hasText: title })).toBeVisible();
  await page.keyboard.press('Enter');
}

test('a case that is not exhaustive is mended by its quick fix', async ({ lab, page }) => {
  const model = (last: string): string =>
    `MODULE main\nVAR n : 0..3;\nASSIGN next(n) := case\n    n < 3 : n + 1;\n${last}  esac;\nSPEC AF n = 3\n`;
  await lab.paste(model(''));
  await applyFix(page, 'error', 'TRUE : n');
  await lab.expectVerdicts('true');
  expect(await editorText(page)).toBe(model('    TRUE : n;\n'));
});

test('a range is widened to hold a value, and a hint mends a formula', async ({ lab, page }) => {
  await lab.paste('MODULE main\nVAR n : 0..3;\nASSIGN init(n) := 5;\nSPEC AG n > 0 -> n = 5\n');
  await applyFix(page, 'error', 'Widen n to 0..5');
  await lab.expectVerdicts('true');
  await applyFix(page, 'info', 'AG (n > 0 -> n = 5)');
  await lab.expectVerdicts('false');
});

test('a quick fix that is slow to come is still offered', async ({ lab, page }) => {
  const release = await holdBack(page, /language\.worker/);
  await page.reload();
  await lab.paste('MODULE main\nVAR n : 0..3;\nASSIGN init(n) := 5;\nSPEC AG n > 0\n');
  // Monaco drops a request within a second.
  page
    .locator('[data-severity="error"]')
    .waitFor()
    .then(() => setTimeout(release, 3000));
  await applyFix(page, 'error', 'Widen n to 0..5');
  await lab.expectVerdicts('false');
});

test('what is typed while the palette is on its way is its search', async ({ lab, page }) => {
  const release = await holdBack(page, /Palette/);
  await lab.focusEditor();
  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type('exam');
  release();
  const search = page.getByPlaceholder('Type a command…');
  await expect(search).toBeFocused();
  await page.keyboard.type('ples');
  await expect(search).toHaveValue('examples');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('textbox', { name: 'Model' })).toBeFocused();
  expect(await editorText(page)).not.toContain('exam');
});

test('a rename changes every use, and says why it refuses a name', async ({ lab, page }) => {
  const rename = async (name: string): Promise<void> => {
    await goTo(page, 3, 12);
    await page.keyboard.press('F2');
    await expect(page.locator('.rename-input')).toBeFocused();
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
  };
  await lab.paste(TWO_MODULES);
  await rename('green');
  await expect(page.locator('.monaco-editor-overlaymessage')).toContainText('taken by the constant on line 5');
  await rename('shade');
  await expect(page.locator('.view-lines')).toContainText('left.shade');
  expect(await editorText(page)).toBe(TWO_MODULES.replaceAll('colour', 'shade'));
  await lab.expectVerdicts('true');
});

test('a name leads to its type, its definition and its uses', async ({ lab, page }) => {
  await lab.paste(TWO_MODULES);
  await goTo(page, 3, 12);
  await page.keyboard.press('ControlOrMeta+I');
  await expect(page.locator('.monaco-hover:visible')).toContainText('variable of light');
  await page.keyboard.press('F12');
  await expect(page.locator('.active-line-number')).toHaveText('5');
  await page.keyboard.press('Shift+F12');
  await expect(page.locator('.peekview-title')).toContainText('(4)');
});

test('completion knows members and values while the text is unfinished', async ({ lab, page }) => {
  const choose = async (typed: string, offered: string): Promise<void> => {
    await page.keyboard.type(typed);
    await expect(page.locator('.suggest-widget.visible .focused')).toContainText(offered);
    await page.keyboard.press('Tab');
  };
  await lab.paste(TWO_MODULES);
  await goTo(page, 3);
  await choose('\nSPEC EF (left.', 'colour');
  await choose(' = gr', 'green');
  await page.keyboard.type(')');
  await lab.expectVerdicts('true', 'true');
});

test('the outline leads to a declaration, and a module folds', async ({ lab, page }) => {
  await lab.paste(TWO_MODULES);
  await lab.view('editor').getByRole('button', { name: 'Outline' }).click();
  await expect(page.locator('.quick-input-list')).toContainText('colour');
  await page.keyboard.type('light');
  await expect(page.locator('.quick-input-list')).not.toContainText('main');
  await page.keyboard.press('Enter');
  await expect(page.locator('.active-line-number')).toHaveText('4');
  await page.keyboard.press('ControlOrMeta+Shift+[');
  await expect(page.locator('.view-lines')).not.toContainText('init');
});

test('a netlist is recognised, and its errors are marked', async ({ lab, page }) => {
  await lab.paste('INPUT(a)\nOUTPUT(q)\nq = DFF(missing)\n');
  await expect(page.locator('.code-editor')).toHaveAttribute('data-mode-id', 'bench');
  await expect(page.locator('[data-severity]').first()).toContainText('missing');
  await expect(page.locator('[class*="squiggly-"]').first()).toBeAttached();
});

test('a shadowed branch is faded', async ({ lab, page }) => {
  await lab.paste(
    'MODULE main\nVAR n : 0..3;\nASSIGN next(n) := case\n  n < 3 : 0;\n  n = 1 : 2;\n  TRUE : 1;\nesac;\n',
  );
  await expect(page.locator('[data-severity="info"]')).toContainText('never taken');
  await expect(page.locator('.view-line:has(.squiggly-inline-unnecessary)')).toHaveText('n = 1 : 2;');
});

test('the editor shows its text on a phone', async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 720 });
  await expect(lab.view('editor').locator('.view-line', { hasText: 'ASSIGN' })).toBeInViewport();
});

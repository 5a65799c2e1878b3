import { expect, test } from 'vitest';
import { check } from '../../../services/check';
import { SECTIONS, search } from './pages';

test('a search keeps only the rows of a table that match', () => {
  const [{ page, tokens }] = search('ebf');
  expect(page.file).toBe('operators.md');
  expect(tokens.map((token) => token.type === 'table' && token.rows.length)).toEqual([1]);
  expect(search('hazard_free').map((section) => section.page.file)).toContain('cell-language.md');
  expect(search('( [ zebra')).toEqual([]);
});

test('the models in the page on SMV are accepted', () => {
  const models = SECTIONS.flatMap(({ page, tokens }) =>
    tokens.flatMap((token) => (page.file === 'smv-syntax.md' && token.type === 'code' ? [token.text] : [])),
  );
  expect(models.map((model) => check(model).diagnostics)).toEqual([[], []]);
});

test('every form in the page on operators is read and decided', () => {
  const forms = SECTIONS.filter(({ page }) => page.file === 'operators.md').flatMap(({ tokens }) =>
    tokens.flatMap((token) => (token.type === 'table' ? token.rows.map(([cell]) => cell.text) : [])),
  );
  const specs = forms.flatMap((form) => Array.from(form.matchAll(/`([^`]+)`/g), ([, formula]) => formula));
  expect(specs.length).toBeGreaterThan(30);
  const { diagnostics, properties } = check('cell main { var p, q : boolean  next p = q }', { specs });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(properties.filter(({ verdict }) => verdict === 'true' || verdict === 'false')).toHaveLength(specs.length);
});

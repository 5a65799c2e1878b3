import { expect, test } from 'vitest';
import { applyEdits } from '../../model/spans';
import { check } from '../check';
import { complete, completeFormula, hover, quickFixes, rename } from '.';
import { marked } from './testing/marked';

const model = (rest) => `param n = 2 in 1..4
type Phase = {rest, work}
cell worker(go) {
  var phase : Phase = rest
  next phase = go ? work : rest
}
cell main {
  var start : boolean
  for i in 0..n-1 {
    crew[i] : worker(start)
    ${rest}
  }
}`;
const labels = ({ options }) => options.map(({ label }) => label);

test('completion knows loop indices, members and named types in an unfinished statement', () => {
  expect(labels(complete(...marked(model('ctl AG (‸'))))).toEqual(expect.arrayContaining(['i', 'n', 'crew', 'all']));
  expect(labels(complete(...marked(model('ctl crew[i].‸'))))).toEqual(['go', 'phase']);
  expect(labels(complete(...marked(model('ctl crew[i].phase = ‸')))).slice(0, 2)).toEqual(['rest', 'work']);
  expect(labels(completeFormula(marked(model(''))[0], 'EF crew[0].', 11))).toEqual(['go', 'phase']);
});

test('hover gives the type and the cell', () =>
  expect(hover(...marked(model('invariant crew[i].ph‸ase = rest'))).descriptions).toEqual([
    { code: 'phase : Phase', note: 'variable of worker' },
  ]));

test('rename reaches members, and refuses what would be captured or missed', () => {
  const [source, offset] = marked(model('invariant crew[i].ph‸ase = rest'));
  expect(applyEdits(source.text, rename(source, offset, 'mode').edits)).toBe(source.text.replaceAll('phase', 'mode'));
  expect(rename(source, offset, 'gate').refusal).toContain('reserved');
  expect(rename(...marked(model('invariant ‸start')), 'i').refusal).toContain('taken');
  expect(rename(...marked(model('invariant ‸start ctl (start &')), 'begin').refusal).toContain('Mend the errors');
});

test.each([
  ['var x : 0..3 = 0  next x = case x < 3 : x + 1; esac', 'Add a last branch, TRUE : x'],
  ['var x : 0..3 = 0  next x = 6', 'Widen x to 0..6'],
])('%s has a fix', async (body, title) => {
  const text = `cell main { ${body} }`;
  const [fix] = await quickFixes({ text, options: {} }, check(text).diagnostics[0]);
  expect([fix.title, check(applyEdits(text, fix.edits)).status]).toEqual([title, 'ok']);
});

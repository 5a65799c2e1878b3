import { expect, test } from 'vitest';
import { definitions, folds, hover, outline, references } from '.';
import { marked } from './testing/marked';

const MODEL = `MODULE main
VAR a : cell(b, 2); b : cell(a, 3);
    s : {off, on};
DEFINE sum := a.n + b.n;
       size := 2 * 2;
ASSIGN next(s) := case
    sum > 0 : on;
    TRUE : off;
  esac;
SPEC NAME safe := AG n < 4 IN a
MODULE cell(other, step)
VAR n : 0..3;
INVAR other.n != step`;
const at = (word, before = '') => marked(MODEL.replace(before + word, `${before}‸${word}`));
const lines = (spans) => spans.map(({ start }) => MODEL.slice(0, start).split('\n').length);

test.each([
  ['n', 'a.', 'n : 0..3', 'variable of cell'],
  ['sum >', '', 'sum : 0..6\nsum := a.n + b.n;', 'define of main'],
  ['step', '!= ', 'step : integer = 2 | integer = 3', 'parameter of cell'],
  ['other.', '', 'other : cell', 'parameter of cell'],
  ['on;', '', 'on', 'constant of {off, on}'],
  ['cell', '', 'cell(other, step)', 'module'],
  ['AG', '', 'AG', 'on every path, always'],
])('hover over %s', (word, before, code, note) =>
  expect(hover(...at(word, before)).descriptions).toEqual([{ code, note }]),
);

test('a member leads to its declaration, also through a parameter or IN', () => {
  for (const before of ['b.', 'other.', 'AG ']) expect(lines(definitions(...at('n', before)))).toEqual([12]);
  expect(lines(references(...at('n : 0')))).toEqual([4, 4, 10, 12, 13]);
  expect(definitions(...at('TRUE'))).toEqual([]);
});

test('the outline nests declarations in their modules, and modules, sections and cases fold', () => {
  const [source] = marked(MODEL);
  expect(outline(source).map(({ name, children }) => [name, ...children.map((child) => child.name)])).toEqual([
    ['main', 'a', 'b', 's', 'sum', 'size', 'safe'],
    ['cell', 'n'],
  ]);
  const ranges = folds(source).map(({ start, end }) => lines([{ start }, { start: end }]).join('-'));
  expect(ranges).toEqual(expect.arrayContaining(['1-10', '2-3', '4-5', '6-9', '11-13']));
});

import { expect, test } from 'vitest';
import { toCsv } from '../../../services/files';
import { type Figure, toDot, toTikz } from './figure';

test('a cell that a spreadsheet would run stays text, and numbers stay numbers', () => {
  expect(toCsv([['=1+1', '+a', '-0sd4_1', '@x', ' =2', '-3', 'a,"b"', 'x;=1']])).toBe(
    `'=1+1,'+a,'-0sd4_1,'@x,' =2,-3,"a,""b""","x;=1"\r\n`,
  );
});

const FIGURE: Figure = {
  levelled: true,
  nodes: [
    { lines: ['a"\\b', '[x_1]#$'], x: 0, y: 0, shape: 'rounded', initial: true },
    { lines: ['1'], x: 42, y: 84, shape: 'box' },
  ],
  edges: [
    { from: 0, to: 1, dashed: true },
    { from: 1, to: 1 },
  ],
};

test('names stay text in DOT', () => {
  const dot = toDot(FIGURE);
  expect(dot).toContain(String.raw`n0 [label="a\"\\b\n[x_1]#$"`);
  expect(dot).toContain('n0 -> n1 [style=dashed];');
  expect(dot).toContain('{ rank=same; n1; }');
});

test('names stay text in TikZ, and nodes keep their places', () => {
  const tikz = toTikz(FIGURE);
  expect(tikz).toContain(String.raw`{a"\textbackslash{}b\\{[}x\_1{]}\#\$};`);
  expect(tikz).toContain('(n1) at (1.00, -2.00)');
  expect(tikz).toContain('(n1) edge [loop above] (n1);');
});

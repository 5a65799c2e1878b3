import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { blocksOf } from '../../../services/lessons';
import { Markdown } from './Markdown';

function html(text: string): string {
  const markup = renderToStaticMarkup(<Markdown tokens={blocksOf(text).map(({ token }) => token)} />);
  return markup.slice('<div class="markdown">'.length, -'</div>'.length);
}

test.each([
  ['*a* **b** `c < d & e` \\*', '<p><em>a</em> <strong>b</strong> <code>c &lt; d &amp; e</code> *</p>'],
  ['3. a\n4. b', '<ol start="3"><li>a</li><li>b</li></ol>'],
  [
    '| a |\n| - |\n| `b \\| c` |',
    '<table><thead><tr><th>a</th></tr></thead><tbody><tr><td><code>b | c</code></td></tr></tbody></table>',
  ],
  ['[a](https://example.org)', '<p><a href="https://example.org" target="_blank" rel="noopener noreferrer">a</a></p>'],
  ['<script>go()</script>', '&lt;script&gt;go()&lt;/script&gt;'],
  ['a <b onclick=go()>b</b>', '<p>a &lt;b onclick=go()&gt;b&lt;/b&gt;</p>'],
  ['![a graph](https://example.org/a.png)', '<p>a graph</p>'],
  ['[a](javascript:go()) [b](data:text/html,b) [c](//example.org) [d](#v1/full)', '<p>a b c d</p>'],
])('%j is drawn with no markup of its own', (text, expected) => {
  expect(html(text)).toBe(expected);
});

test('deep nesting is shown as text', () => {
  expect(html(`${'>'.repeat(200)} a`).match(/<blockquote>/g)).toHaveLength(24);
});

test('blocks know their lines', () => {
  const text = '\r\n# a\r\n\r\n[x]: https://example.org\n\nb\nb\n\n- c\n\n\tc\n\n```\nb\n```\n\nb';
  expect(blocksOf(text).map(({ line }) => line)).toEqual([2, 6, 9, 13, 17]);
});

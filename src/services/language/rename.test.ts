import { existsSync, readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexSmv } from '../../languages/smv/index-symbols';
import { tokenize } from '../../languages/smv/lexer';
import { applyEdits } from '../../model/spans';
import { complete, hover, outline, rename } from '.';
import { read } from './read';
import { marked } from './testing/marked';

function renamed(text, name) {
  const [source, offset] = marked(text);
  const result = rename(source, offset, name);
  return result.refusal ?? applyEdits(source.text, result.edits);
}

// `@` marks the names that must change.
test.each([
  'MODULE main VAR ‸@ : boolean; c : m(@); -- x\nSPEC @ & c.x MODULE m(p) VAR x : boolean;',
  'MODULE main VAR a : m; b : k; c : u(a); d : u(b); MODULE m VAR ‸@ : 0..1; MODULE k VAR @ : 0..1; MODULE u(p) INIT p.@ = 0',
  'MODULE main VAR s : {‸@, z}; t : {z, @}; INIT s = @',
  'MODULE main VAR x : ‸@; y0 : process @; MODULE @',
  'MODULE main VAR a : m(self); DEFINE a.@ := TRUE; MODULE m(top) INIT ‸@ & top.a.@',
  'MODULE main VAR @ : boolean; ISA base MODULE base INIT ‸@',
  'MODULE main VAR r.‸@ : boolean; r.z : boolean; PSLSPEC always r.@',
  'MODULE main VAR ‸@ : boolean; ASSIGN next(@) := @ & ; SPEC (@',
])('%s', (text) =>
  expect(renamed(text.replaceAll('@', 'x'), 'fresh')).toBe(text.replace('‸', '').replaceAll('@', 'fresh')),
);

test.each([
  ['next', 'reserved word'],
  ['A', 'reserved word'],
  ['2x', 'not a name'],
  ['a b', 'not a name'],
  ['', 'not a name'],
  ['y', 'taken by the variable on line 1'],
  ['idle', 'taken by the constant on line 2'],
  ['running', 'would bring an error'],
])('renaming to "%s" is refused', (name, reason) => {
  const text = 'MODULE main VAR ‸x : boolean; y : boolean; p : process m;\nMODULE m VAR s : {idle};';
  expect(renamed(text, name)).toContain(reason);
});

test('main, keywords and capture are refused', () => {
  expect(renamed('MODULE ‸main', 'top')).toContain('keeps its name');
  expect(renamed('MODULE main ‸VAR x : boolean;', 'y')).toContain('Only a name');
  expect(renamed('MODULE main VAR ‸x : boolean; INIT y', 'y')).toContain('in use');
});

const CORPUS = new URL('../../../../shared/corpus/', import.meta.url);

// The reader shares no name resolution with the index, so it is the judge of whether every use was found.
test.skipIf(!existsSync(CORPUS))('renaming every name of a corpus model leaves a model of the same shape', () => {
  const shape = ({ model, errors }) => [errors, model?.variables.length, model?.properties.length];
  let models = 0;
  for (const folder of ['semantics', 'nusmv-examples', 'field']) {
    for (const file of readdirSync(new URL(folder, CORPUS), { recursive: true })) {
      const text = file.endsWith('.smv') ? readFileSync(new URL(`${folder}/${file}`, CORPUS), 'latin1') : '';
      const before = text.length < 20_000 && !/^\s*#/m.test(text) && read({ text, options: {} });
      if (!before?.model) continue;
      const { declarations, references } = indexSmv(text);
      const spans = new Map([...declarations, ...references].map(({ span }) => [span.start, span]));
      const edits = [...spans.values()]
        .map((span) => ({ span, text: text.slice(span.start, span.end) }))
        .filter((edit) => edit.text !== 'main')
        .map((edit) => ({ ...edit, text: edit.text.replace(/^"?/, '$&z_') }));
      expect(shape(read({ text: applyEdits(text, edits), options: {} })), file).toEqual(shape(before));
      models++;
    }
  }
  expect(models).toBeGreaterThan(200);
});

test('no question fails on a text with tokens missing', () => {
  const whole = readFileSync(new URL('../../../examples/peterson.smv', import.meta.url), 'utf8');
  const words = tokenize(whole).map(({ text }) => text);
  fc.assert(
    fc.property(fc.subarray(words), fc.nat(), (kept, place) => {
      const source = { text: kept.join(' '), options: {} };
      const offset = place % (source.text.length + 1);
      expect(complete(source, offset).from).toBeLessThanOrEqual(offset);
      expect(hover(source, offset)?.span.start ?? 0).toBeLessThanOrEqual(offset);
      expect(rename(source, offset, 'fresh')).toBeDefined();
      expect(outline(source).filter(({ span }) => span.start > span.end)).toEqual([]);
    }),
    { seed: 3, numRuns: 300 },
  );
});

import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../../services/files';
import { canonical, withUsualBudgets } from '../../../state/document';
import { anyDocument } from '../testing/documents';
import { bundle } from './bundle';
import { fileName, isZip, readZip, writeZip } from './zip';

const zipOf = (files: Record<string, string>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

test('any drafts come back from their zip, whose paths are safe and distinct', () => {
  // A file holds UTF-8, which has no lone surrogates.
  const storable = anyDocument.filter(
    ({ source, files = {} }) => !/\p{Cs}/u.test([source, ...Object.values(files)].join(' ')),
  );
  fc.assert(
    fc.property(fc.array(storable, { maxLength: 3 }), (some) => {
      const documents = [...some, ...some];
      const zip = writeZip(documents);
      expect(isZip(zip)).toBe(true);
      expect(canonical(readZip(zip))).toBe(canonical(documents.map(withUsualBudgets)));
      expect(Object.keys(unzipSync(zip)).filter((path) => /(^|\/)(\.|\/)|[\\:]/.test(path))).toEqual([]);
    }),
    { seed: 4, numRuns: 100 },
  );
});

test('a version-1 zip opens, also from within a folder', () => {
  const manifest = `{"version":1,"drafts":[{"name":"a?.smv","source":"x/a_.smv","files":[["b","x/b"]],"later":1}]}`;
  for (const folder of ['', 'drafts/']) {
    const zip = zipOf({ [`${folder}fixpoint-lab.json`]: manifest, [`${folder}x/a_.smv`]: 'A', [`${folder}x/b`]: 'B' });
    expect(readZip(zip)).toEqual([{ name: 'a?.smv', source: 'A', files: { b: 'B' }, later: 1 }]);
  }
});

test('any other zip opens as its files would', () => {
  const zip = zipOf({ 'lab/parts/b.smv': 'MODULE b', 'lab/a.smv': '#include "parts/b.smv"', '__MACOSX/._a.smv': '' });
  expect(readZip(zip)).toEqual([
    { name: 'a.smv', source: '#include "parts/b.smv"', files: { 'parts/b.smv': 'MODULE b' } },
  ]);
});

test.each([
  ['damaged', (): Uint8Array => zipOf({ a: 'text' }).slice(0, 40)],
  ['damaged', (): Uint8Array => zipOf({ 'fixpoint-lab.json': '{"version":1,"drafts":[{}]}' })],
  ['newer format', (): Uint8Array => zipOf({ 'fixpoint-lab.json': '{"version":2}' })],
  [
    'a is missing',
    (): Uint8Array => zipOf({ 'fixpoint-lab.json': '{"version":1,"drafts":[{"name":"","source":"a"}]}' }),
  ],
  ['file size limit of 64 MB', (): Uint8Array => zipSync({ a: new Uint8Array(LIMITS.fileSize + 1) }, { level: 0 })],
])('a bad zip is refused: %s', (message, zip) => {
  expect(() => readZip(zip())).toThrow(message);
});

test('AIGER that was opened as binary is downloaded under the ending for ASCII', () => {
  expect(fileName({ name: 'x.aig', source: 'aag 0 0 0 0 0\n' })).toBe('x.aag');
});

describe('of files opened together', () => {
  test('the one that includes the others is the model', () => {
    const files = [
      { name: 'parts.smv', text: 'MODULE main' },
      { name: 'top.smv', text: '#include "parts.smv"' },
    ];
    expect(bundle(files)).toEqual([{ name: 'top.smv', source: files[1].text, files: { 'parts.smv': 'MODULE main' } }]);
  });

  test('each whole model is a draft', () => {
    const texts = { 'notes.txt': 'Read me', 'a.smv': 'MODULE main', 'b.bench': 'INPUT(x)' };
    const documents = bundle(Object.entries(texts).map(([name, text]) => ({ name, text })));
    expect(documents.map(({ name }) => name)).toEqual(['a.smv', 'b.bench']);
  });
});

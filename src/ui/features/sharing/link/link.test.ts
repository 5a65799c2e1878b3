import { readFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_BYTES } from '../../../state/document';
import frozen from '../fixtures/links-v1.json';
import { anyDocument } from '../testing/documents';
import type { LinkFault } from './fault';
import { readLink, writeLink } from './link';

const example = (name: string): string =>
  readFileSync(new URL(`../../../../../examples/${name}`, import.meta.url), 'utf8');
const REQUEST = { name: 'request.smv', source: example('request.smv') };
const EDITED = { ...REQUEST, source: `${REQUEST.source}-- mine\n` };

/** A link made from the specification alone. */
function linkTo(json: string | Buffer): string {
  const text = deflateSync(json).toString('base64url');
  return `v1/full/${text.length}/${text}`;
}

function outcome(fragment: string): Promise<unknown> {
  return readLink(fragment).catch((fault: LinkFault) => fault.kind);
}

describe('a round trip', () => {
  test('keeps any document, with the fields of later releases', () =>
    fc.assert(
      fc.asyncProperty(anyDocument, async (document) => {
        const link = await writeLink(document);
        expect(link).toMatch(/^v1\/full\/\d+\/[\w-]*[a-z\d]$/i);
        expect(JSON.stringify(await readLink(link))).toBe(JSON.stringify(document));
        expect(inflateSync(Buffer.from(link.split('/')[3], 'base64url')).toString()).toBe(JSON.stringify(document));
      }),
      { seed: 1, numRuns: 300 },
    ));

  test('keeps any state of an example, without its text in the link', () =>
    fc.assert(
      fc.asyncProperty(anyDocument, async (state) => {
        const link = await writeLink({ ...state, ...REQUEST });
        expect(link).toMatch(/^v1\/(example|moment)\/request\.smv\//);
        const { name, source, ...rest } = await readLink(link);
        expect({ name, source }).toEqual(REQUEST);
        expect(JSON.stringify(rest)).toBe(JSON.stringify({ ...state, name: undefined, source: undefined }));
      }),
      { seed: 2, numRuns: 100 },
    ));

  test('survives a full stop, line breaks and escapes', async () => {
    const link = await writeLink(EDITED);
    for (const mangled of [`${link}).`, link.replace(/.{70}/g, '$&%0D%0A%20'), link.replaceAll('/', '%2F')]) {
      expect(await readLink(mangled)).toEqual(EDITED);
    }
  });
});

test.each(frozen)('the frozen link with $what opens', async ({ fragment, document }) => {
  expect(await readLink(fragment)).toEqual(document);
});

test('an unchanged example has a short readable link', async () => {
  expect(await writeLink(REQUEST)).toMatch(/^v1\/example\/request\.smv\/[\da-f]{10}$/);
});

test('the link to 60 lines of models is under 2,000 characters', async () => {
  const lines = ['traffic-lights.smv', 'river-crossing.smv'].flatMap((name) => example(name).split('\n'));
  const source = lines.filter(Boolean).slice(0, 60).join('\n');
  expect(source.split('\n')).toHaveLength(60);
  const link = await writeLink({ name: 'sixty.smv', source, moment: frozen[0].document.moment });
  expect(`https://example.org/courses/logic/lab/#${link}`.length).toBeLessThan(2000);
});

describe('a bad link', () => {
  test('is called cut off wherever it is cut', async () => {
    for (const document of [EDITED, REQUEST, { ...REQUEST, parameters: { n: '3' } }]) {
      const link = (await writeLink(document)).replace(/([-_])x$/, '$1');
      for (let end = 1; end < link.length; end++) expect(await outcome(link.slice(0, end))).toBe('cut-off');
    }
  });

  test('is called corrupt whichever character has changed', async () => {
    const link = linkTo(JSON.stringify(EDITED));
    // The last character has bits to spare.
    for (let at = link.lastIndexOf('/') + 1; at < link.length - 1; at++) {
      const changed = `${link.slice(0, at)}${link[at] === 'A' ? 'B' : 'A'}${link.slice(at + 1)}`;
      expect(['corrupt', EDITED]).toContainEqual(await outcome(changed));
    }
  });

  test.each([
    ['newer', 'v2/anything'],
    ['newer', 'v10'],
    ['corrupt', 'section-3'],
    ['corrupt', 'v0/full/0/'],
    ['corrupt', 'v1/full/0/'],
    ['corrupt', 'v1/full/4/!!!!'],
    ['corrupt', 'v1/other/1/A'],
    ['corrupt', linkTo('{"name":"a"')],
    ['corrupt', linkTo('null')],
    ['corrupt', linkTo('{"name":"a","source":1}')],
    ['corrupt', linkTo('{"name":"a","source":"","files":{"constructor":1}}')],
    ['corrupt', linkTo(`{"name":"a","source":"","deep":${'['.repeat(20_000)}${']'.repeat(20_000)}}`)],
    ['corrupt', linkTo(Buffer.from('{"name":"\xff","source":""}', 'latin1'))],
    ['unknown-example', 'v1/example/request.smv/0000000000'],
  ])('is called %s (case %#)', async (kind, fragment) => {
    expect(await outcome(fragment)).toBe(kind);
  });

  test('is refused, and never written, past 16 MB', async () => {
    const fitting = { name: '', source: ' '.repeat(MAX_BYTES - '{"name":"","source":""}'.length) };
    expect((await readLink(await writeLink(fitting))).source.length).toBe(fitting.source.length);
    const larger = { ...fitting, name: 'a' };
    expect(await outcome(linkTo(JSON.stringify(larger)))).toBe('too-large');
    await expect(writeLink(larger)).rejects.toMatchObject({ kind: 'too-large' });
  });
});

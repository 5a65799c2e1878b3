// Documents as a zip of plain files, with a manifest for the rest. docs/reference/formats.md specifies it.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { decodeText, LIMITS } from '../../../../services/files';
import { isDocument, type ModelDocument, withUsualBudgets } from '../../../state/document';
import { alternativeNames } from '../../../state/file-names';
import { PAST_FILE_LIMIT } from '../../../state/text-file';
import { bundle } from './bundle';

const MANIFEST = 'fixpoint-lab.json';
const ZIP_VERSION = 1;
export const MAX_ZIP_MEGABYTES = 256;
const HIDDEN = /(^|\/)(\.|__MACOSX\/)|\/$/;

const Manifest = v.object({
  version: v.number(),
  drafts: v.array(v.looseObject({ source: v.string(), files: v.optional(v.array(v.tuple([v.string(), v.string()]))) })),
});

/** A name that every file system takes, and that stays in its folder. */
export function safeName(name: string): string {
  const safe = name
    .replace(/[\p{Cc}\p{Cf}\p{Cs}<>:"/\\|?*]/gu, '_')
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d|__proto__)(?=\.|$)/i, '_$1');
  return [...safe].slice(-80).join('') || 'untitled';
}

/** Binary AIGER is held as ASCII, and other tools go by the ending. */
export function fileName({ name, source }: ModelDocument): string {
  return safeName(source.startsWith('aag ') ? name.replace(/\.aig$/, '.aag') : name);
}

export function writeZip(documents: readonly ModelDocument[]): Uint8Array<ArrayBuffer> {
  const entries: Record<string, Uint8Array> = {};
  const taken = new Set([MANIFEST]);
  function freePath(wanted: string): string {
    for (const paths = alternativeNames(wanted); ; ) {
      const path = paths.next().value;
      // Some file systems ignore case.
      if (taken.size < taken.add(path.toLowerCase()).size) return path;
    }
  }
  function add(wanted: string, text: string): string {
    const path = freePath(wanted);
    entries[path] = strToU8(text);
    return path;
  }
  const drafts = documents.map((document) => {
    const name = fileName(document);
    const folder = document.files ? `${freePath(`${name} files`)}/` : '';
    const source = add(folder + name, document.source);
    const files = Object.entries(document.files ?? {}).map(([included, text]) => [
      included,
      add(folder + included.split('/').map(safeName).join('/'), text),
    ]);
    return { ...document, source, files: document.files && files };
  });
  entries[MANIFEST] = strToU8(JSON.stringify({ version: ZIP_VERSION, drafts }, null, 2));
  return zipSync(entries) as Uint8Array<ArrayBuffer>;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9 && bytes[3] < 9;
}

function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  let total = 0;
  const entries = unzipSync(bytes, {
    filter({ name, originalSize }): boolean {
      if (HIDDEN.test(name)) return false;
      total += originalSize;
      if (originalSize > LIMITS.fileSize) throw new RangeError(`${name} in it is ${PAST_FILE_LIMIT}.`);
      if (total > MAX_ZIP_MEGABYTES * 2 ** 20) throw new RangeError(`It holds more than ${MAX_ZIP_MEGABYTES} MB.`);
      return true;
    },
  });
  return new Map(Object.entries(entries));
}

function fromManifest(entries: ReadonlyMap<string, Uint8Array>, path: string): ModelDocument[] {
  // Unpacked and packed again, everything may lie in one more folder.
  const folder = path.slice(0, -MANIFEST.length);
  function text(name: string): string {
    const bytes = entries.get(folder + name);
    if (!bytes) throw new RangeError(`${name} is missing from it.`);
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  }
  const manifest = JSON.parse(strFromU8(entries.get(path) as Uint8Array));
  if (manifest.version > ZIP_VERSION) throw new RangeError('It is in a newer format than this copy reads.');
  v.assert(Manifest, manifest);
  return manifest.drafts.map(({ source, files, ...rest }) => {
    const included = files && { files: Object.fromEntries(files.map(([name, file]) => [name, text(file)])) };
    const document = { ...rest, source: text(source), ...included };
    if (!isDocument(document)) throw new TypeError('No document');
    return withUsualBudgets(document);
  });
}

/** A zip without a manifest is read as its files would be, opened together. */
export function readZip(bytes: Uint8Array): ModelDocument[] {
  try {
    const entries = unzip(bytes);
    const manifests = [...entries.keys()].filter((path) => `/${path}`.endsWith(`/${MANIFEST}`));
    const [outermost] = manifests.sort((left, right) => left.length - right.length);
    if (outermost) return fromManifest(entries, outermost);
    return bundle(Array.from(entries, ([name, content]) => ({ name, text: decodeText(content) })));
  } catch (error) {
    throw error instanceof RangeError ? error : new Error('It is a damaged zip.');
  }
}

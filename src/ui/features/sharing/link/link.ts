// The fragment of a link, as docs/reference/formats.md specifies it. Every release reads every earlier version.
import { isDocument, isRecord, type ModelDocument } from '../../../state/document';
import { LinkFault } from './fault';
import { pack, unpack } from './payload';

export const LINK_VERSION = 1;

const FORMS = ['full', 'example', 'moment'];
const HASH_DIGITS = 10;
const READABLE_NAME = /^\w[\w.-]*$/;

async function published(): Promise<ReadonlyMap<string, string>> {
  return (await import('./published')).PUBLISHED;
}

async function publishedHash(source: string): Promise<string | undefined> {
  // Should the archive not load, a full link does as well.
  const texts = await published().catch(() => []);
  return [...texts].find(([, text]) => text === source)?.[0];
}

/** The fragment, without its `#`. */
export async function writeLink(document: ModelDocument): Promise<string> {
  const { name, source, ...rest } = document;
  const hash = READABLE_NAME.test(name) ? await publishedHash(source) : undefined;
  if (hash === undefined) return `v${LINK_VERSION}/full/${await pack(document)}`;
  if (Object.values(rest).every((field) => field === undefined)) return `v${LINK_VERSION}/example/${name}/${hash}`;
  return `v${LINK_VERSION}/moment/${name}/${hash}/${await pack(rest)}`;
}

async function readExample(form: string, [name, mark = '', ...payload]: readonly string[]): Promise<unknown> {
  if (mark.length < HASH_DIGITS && payload.length === 0) throw new LinkFault('cut-off');
  const rest = form === 'moment' ? await unpack(payload.join('/')) : {};
  if (!isRecord(rest)) throw new LinkFault('corrupt');
  const source = (await published()).get(mark.slice(0, HASH_DIGITS));
  if (source === undefined) throw new LinkFault('unknown-example');
  return { ...rest, name, source };
}

/** Undoes what mail programs do to a long line: escapes, and breaks. */
function tidy(fragment: string): string {
  return fragment
    .replace(/%([0-7][\da-f])/gi, (_escape, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\s/g, '');
}

/** Reads a fragment without its `#`, or throws a `LinkFault`. */
export async function readLink(fragment: string): Promise<ModelDocument> {
  const text = tidy(fragment);
  const [version, form = '', ...fields] = text.split('/');
  if (/^v\d+$/.test(version) && Number(version.slice(1)) > LINK_VERSION) throw new LinkFault('newer');
  if (FORMS.some((known) => `v1/${known}/`.startsWith(text))) throw new LinkFault('cut-off');
  if (version !== 'v1' || !FORMS.includes(form)) throw new LinkFault('corrupt');
  const document = form === 'full' ? await unpack(fields.join('/')) : await readExample(form, fields);
  if (!isDocument(document)) throw new LinkFault('corrupt');
  return document;
}

// What a link, a stored draft and a zip all hold. docs/reference/formats.md specifies it: fields may be added, never changed.
import * as v from 'valibot';

/** Deeper data could not be written out again, as the browser's serialisers recurse. */
const MAX_DEPTH = 200;

export const MAX_MEGABYTES = 16;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;

export type PlainRecord = Readonly<Record<string, unknown>>;

export interface ModelDocument {
  readonly name: string;
  readonly source: string;
  /** A model's language, or another kind of document. Absent, it is told from the text and the name. */
  readonly language?: string;
  readonly parameters?: Readonly<Record<string, string>>;
  readonly files?: Readonly<Record<string, string>>;
  readonly additions?: string;
  readonly options?: PlainRecord;
  readonly moment?: PlainRecord;
  /** The fields of later releases, which are carried along. */
  readonly [later: string]: unknown;
}

export function isRecord(value: unknown): value is PlainRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

// Not `v.record`, which passes over keys such as `constructor`: a fine name for a file or a parameter.
const texts = v.custom((value) => isRecord(value) && Object.values(value).every((text) => typeof text === 'string'));

const schema = v.object({
  name: v.string(),
  source: v.string(),
  language: v.optional(v.string()),
  parameters: v.optional(texts),
  files: v.optional(texts),
  additions: v.optional(v.string()),
  options: v.optional(v.custom(isRecord)),
  moment: v.optional(v.custom(isRecord)),
});

function isShallow(value: unknown): boolean {
  let level = [value];
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
    level = level.flatMap((item) => (typeof item === 'object' && item !== null ? Object.values(item) : []));
  }
  return level.length === 0;
}

export function isDocument(value: unknown): value is ModelDocument {
  return v.is(schema, value) && isShallow(value);
}

/** JSON with sorted keys, so that equal data gives equal text. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([left], [right]) => (left < right ? -1 : 1))) : item,
  );
}

/** Whether two documents are the same but for their moments. */
export function sameContent(left: ModelDocument, right: ModelDocument): boolean {
  const rest = (document: ModelDocument): string => canonical({ ...document, source: undefined, moment: undefined });
  return left.source === right.source && rest(left) === rest(right);
}

/** For a document from someone else, which may not choose how much time and memory its check takes. */
export function withUsualBudgets(document: ModelDocument): ModelDocument {
  if (!document.options) return document;
  const options = Object.entries(document.options).filter(([name]) => !/^(timeout|max)/.test(name));
  return { ...document, options: Object.fromEntries(options) };
}

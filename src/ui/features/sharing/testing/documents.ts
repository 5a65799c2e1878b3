import fc from 'fast-check';
import type { ModelDocument } from '../../../state/document';

/** Any code points, and any UTF-16 units: lone surrogates too. */
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)), size: 'medium' }),
  fc.constantFrom('__proto__', 'constructor', '\ufeff', '\r\n', '</script>'),
);
const json = fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }).map((value) => JSON.parse(JSON.stringify(value)));
const recordOf = <Value>(value: fc.Arbitrary<Value>): fc.Arbitrary<Record<string, Value>> =>
  fc.array(fc.tuple(text, value), { maxLength: 3 }).map(Object.fromEntries);

export const anyDocument: fc.Arbitrary<ModelDocument> = fc.record(
  {
    name: text,
    source: text,
    language: fc.constantFrom('smv', 'cell', 'bench', 'blif', 'aiger', 'lesson'),
    parameters: recordOf(text),
    files: recordOf(text),
    additions: text,
    options: recordOf(json),
    moment: recordOf(json),
    fromALaterRelease: json,
  },
  { requiredKeys: ['name', 'source'], noNullPrototype: true },
);

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '../services/check';
import { diagnose } from '../services/language';
import { LIMITS } from './limits';

const times = (count: number, make: (i: number) => string, separator = '\n'): string =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);
const MAIN = 'MODULE main VAR x : boolean;\n';

/** Each module holds the next, under each of `names`. */
function modules(depth: number, names: readonly string[], last = ''): string {
  const holding = (i: number): string => names.map((name) => `${name} : m${i + 1};`).join(' ');
  return `MODULE main VAR top : m0;\n${times(depth, (i) => `MODULE m${i} VAR ${holding(i)}`)}\nMODULE m${depth} ${last}`;
}

function subcircuits(depth: number, width: number, last = ''): string {
  return `${times(depth, (i) => `.model m${i}\n${`.subckt m${i + 1}\n`.repeat(width)}`)}.model m${depth}\n${last}`;
}

const PAST: readonly (readonly [string, () => string, RegExp])[] = [
  ['a large file', () => ' '.repeat(LIMITS.fileSize + 1), /file size limit of 64 MB/],
  ['brackets', () => `${MAIN}SPEC ${'('.repeat(LIMITS.brackets + 1)}x`, /200,000 open brackets/],
  ['deep instances', () => modules(LIMITS.nesting, ['a']), /nesting limit of 10,000/],
  ['deep macros', () => `${times(LIMITS.nesting + 2, (i) => `#define m${i} m${i + 1}`)}\nm0`, /nesting limit/],
  [
    'waiting DEFINEs',
    () => `${MAIN}DEFINE ${times(LIMITS.definitions + 1, (i) => `d${i}:=d${i + 1};`)}`,
    /150,000 DEFINEs/,
  ],
  ['long paths', () => modules(4000, ['a'.repeat(50)]), /full names/],
  ['modules that double', () => modules(80, ['a', 'b']), /100,000 instances/],
  ['subcircuits that double', () => subcircuits(80, 2), /100,000 instances/],
  ['many large instances', () => modules(14, ['a', 'b'], 'INIT TRUE '.repeat(500)), /8,000,000 tokens/],
  [
    'many large subcircuits',
    () =>
      subcircuits(
        14,
        2,
        times(200, (i) => `.names s${i}`),
      ),
    /2,500,000 signals/,
  ],
  ['macros that double', () => `${times(80, (i) => `#define m${i} m${i + 1} m${i + 1}`)}\nm0`, /expansion limit/],
  ['a billion elements', () => `${MAIN}a : array 1..1000000000 of boolean;`, /250,?000 variables/],
  ['many dimensions', () => `${MAIN}a : ${'array 0..0 of '.repeat(33)}boolean;`, /32 dimensions/],
  ['a deep array literal', () => `${MAIN}DEFINE d := ${'['.repeat(20_000)}x${']'.repeat(20_000)};`, /32 dimensions/],
  [
    'arrays that double',
    () => `${MAIN}DEFINE ${times(30, (i) => `d${i} := [d${i + 1}, d${i + 1}];`)} d30 := x;`,
    /250000 elements/,
  ],
  ['state bits', () => `${MAIN}a : array 1..100 of word[4096];`, /250,000 state and input bits/],
  ['a wide word', () => `${MAIN}w : word[4097];`, /4096 bits/],
];

test.each(PAST)('%s: refused, with the name of the limit', (_, source, message) => {
  const { status, diagnostics } = check(source());
  expect([status, diagnostics[0].message]).toEqual(['limit', expect.stringMatching(message)]);
});

test('the editor gets the same refusal as a check', () => {
  const source = modules(80, ['a', 'b']);
  expect(diagnose(source)).toEqual(check(source).diagnostics);
});

const FACTORING = 'MODULE main VAR a : word[32]; b : word[32]; INVARSPEC TRUE INVARSPEC a * b != a';

test.each([
  [{ maxMemoryMegabytes: 2 }, 'memory-limit'],
  [{ timeoutSeconds: 1 }, 'time-limit'],
])('past %o, the verdicts already found stay', (options, code) => {
  expect(check(FACTORING, { ...options, engine: 'bdd' })).toMatchObject({
    status: 'limit',
    diagnostics: [{ code }],
    properties: [{ verdict: 'true' }, { verdict: 'unknown' }],
  });
});

const DEEP = 20_000;

test.each([
  ['brackets', `${MAIN}INVARSPEC ${'('.repeat(DEEP)}x${' | !x)'.repeat(DEEP)}`],
  ['instances', `${modules(5000, ['a'])}\nINVARSPEC TRUE`],
  ['a chain of DEFINEs', `${MAIN}DEFINE ${times(DEEP, (i) => `d${i} := !d${i + 1};`)} d${DEEP} := x; INVARSPEC d0 = x`],
  [
    'a netlist',
    `aag ${DEEP} 0 1 1 ${DEEP - 1}\n2 2\n${2 * DEEP}\n${times(DEEP - 1, (i) => `${2 * i + 4} ${2 * i + 2} 2`)}`,
  ],
])('%s far deeper than the call stack: checked', (_, source) => {
  expect(check(source)).toMatchObject({ status: 'ok', properties: [{ verdict: 'true' }] });
});

test('reading ends once there are errors enough', () => {
  const errors = diagnose(`${MAIN}DEFINE ${times(DEEP, (i) => `d${i} := absent${i};`)}`);
  expect(errors).toHaveLength(100);
});

test('the manual states each limit', () => {
  const manual = readFileSync('docs/reference/limits.md', 'utf8');
  for (const [name, limit] of Object.entries(LIMITS)) {
    expect(manual, name).toContain(name === 'fileSize' ? `${limit / 2 ** 20} MB` : limit.toLocaleString('en-US'));
  }
});

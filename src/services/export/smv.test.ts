import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type CheckOptions, check } from '../check';
import { exportSmv } from './smv';

const CORPUS = new URL('../../../../shared/corpus/', import.meta.url);

function answers(source: string, options: CheckOptions = {}): unknown {
  const { status, reachable, properties } = check(source, { ...options, reach: true, traces: false });
  return [
    status,
    reachable,
    properties.filter(({ kind }) => kind !== 'psl').map(({ verdict, value }) => value ?? verdict),
  ];
}

function expectSameAnswers(source: string, options: CheckOptions = {}): void {
  const { text = '' } = exportSmv(source, options);
  expect(answers(text), text).toEqual(answers(source, options));
}

test.skipIf(!existsSync(CORPUS)).each([
  ['semantics', 32],
  ['random', 20],
])(
  'the export of each model in the corpus folder %s reads back with the same answers',
  (folder, most) => {
    const files = readdirSync(new URL(folder, CORPUS)).filter((name) => name.endsWith('.smv'));
    const sources = files.slice(0, most).map((name) => readFileSync(new URL(`${folder}/${name}`, CORPUS), 'utf8'));
    const valid = sources.filter((source) => exportSmv(source).status === 'ok');
    expect(valid.length).toBeGreaterThan(15);
    for (const source of valid) expectSameAnswers(source);
  },
  30_000,
);

test('names that SMV cannot read are changed, and stay apart', () => {
  expectSameAnswers('INPUT(1)\nOUTPUT(next)\nnext = DFF(x)\nnext_ = DFF(next)\nx = XOR(1, next_)\n', {
    language: 'bench',
  });
  expectSameAnswers(
    `var count, action, process[-1..0] : {xor, running, d1} = xor
    when count = xor do count := running, action := {d1, running}  invariant action != d1`,
    { language: 'cell' },
  );
});

test('sets of words, inputs in guards and concurrent gates are written without loss', () => {
  const source = `cell main { var w : word[2] = {0ud2_0, 0ud2_1}  var a, b : boolean = FALSE  input go : boolean
    when go & a do w := b ? {w, w + 0ud2_2} : w  gate a = !b  gate b = !a  hazard_free  ctl EF w = 0ud2_3 }`;
  for (const gates of ['interleaved', 'concurrent'] as const) expectSameAnswers(source, { gates });
});

test('what SMV cannot express is left out, and named', () => {
  const { text, omitted, diagnostics } = exportSmv(`cell main { var p : boolean
    fair EF p
    mu reach : mu Z . p | EX Z
    ctl AF p
    invariant p }`);
  expect(omitted.map(({ kind, line }) => [kind, line])).toEqual([
    ['mu', 3],
    ['ctl', 4],
  ]);
  expect(diagnostics.map(({ code }) => code)).toEqual(['not-exported', 'not-exported']);
  expect(check(text ?? '').properties.map(({ kind }) => kind)).toEqual(['invar']);
});

test('a model with an error of meaning is not exported', () => {
  const result = exportSmv('cell main { var x : 0..3 = 0  when TRUE do x := x + 1 }');
  expect(result).toMatchObject({ status: 'error', diagnostics: [{ code: 'value-out-of-range' }] });
  expect(result.text).toBeUndefined();
});

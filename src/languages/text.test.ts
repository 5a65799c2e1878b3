// Text as people save and paste it.
import { describe, expect, test } from 'vitest';
import { check } from '../services/check';
import { decodeText, detectLanguage } from '../services/files';
import { diagnose } from '../services/language';
import type { Diagnostic } from '../services/load';

const TOGGLES = {
  smv: '-- é “x”\nMODULE main\nVAR q : boolean;\nASSIGN init(q) := FALSE; next(q) := !q;\n',
  cell: '-- é “x”\ncell main {\n  var q : boolean = FALSE\n  next q = !q\n}\n',
  bench: '# é “x”\nq = dff(n)\nn = Not(q)\n',
  blif: '# é “x”\n.model t\n.latch n q 0\n.names q \\\n n\n0 1\n',
  aiger: 'aag 1 0 1 0 0\n2 3\nl0 q\nc\né “x”\n',
};

const SAVINGS: Record<string, (text: string) => Uint8Array> = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no last newline': (text) => Buffer.from(text.trimEnd()),
  "DOS's end-of-file mark": (text) => Buffer.from(`${text}\x1A`),
  'tabs and trailing blanks': (text) => Buffer.from(text.replaceAll(' ', '\t').replaceAll('\n', ' \n')),
};

/** Applies a fix to a text whose edits each lie on one line. */
function fixed(text: string, { fixes = [] }: Diagnostic): string {
  const lines = text.split('\n');
  for (const { line, column, endColumn, text: plain } of fixes[0].edits.toReversed()) {
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + plain + lines[line - 1].slice(endColumn - 1);
  }
  return lines.join('\n');
}

describe.each(Object.entries(TOGGLES))('%s', (language, text) => {
  const specs = ['AG (q -> AX !q)', 'AG q'];
  const answers = { status: 'ok', reachable: '2', properties: [{ verdict: 'true' }, { verdict: 'false' }] };

  test.each(Object.entries(SAVINGS))('with %s and a wrong extension reads as the clean file', (_, save) => {
    const source = decodeText(save(text));
    const fileName = language === 'smv' ? 'MODEL.BLIF' : 'MODEL.SMV';
    expect(detectLanguage(source, fileName)).toBe(language);
    expect(check(source, { fileName, specs, reach: true })).toMatchObject({ ...answers, diagnostics: [] });
  });

  test('with no-break spaces is read, with a warning whose fix restores it', () => {
    const pasted = text.replace(/^(?![-#é]|l0).*/gm, (line) => line.replaceAll(' ', '\u00A0'));
    const report = check(pasted, { specs, reach: true });
    expect(report).toMatchObject({ ...answers, diagnostics: [{ code: 'pasted-text' }] });
    expect(fixed(pasted, report.diagnostics[0])).toBe(text);
  });
});

test('the extension decides where the text does not', () => {
  expect(['a.BENCH', 'b.Aag', 'c.txt'].map((name) => detectLanguage('# nothing yet', name))).toEqual([
    'bench',
    'aiger',
    'smv',
  ]);
  expect(detectLanguage('/--\nINPUT(a) is the netlist\n--/\nMODULE main', 'a.bench')).toBe('smv');
});

test("Windows-1252's own characters are decoded", () => {
  expect(decodeText(Uint8Array.of(0x96, 0x93, 0x80, 0xe9))).toBe('–“€é');
});

const HEAD = 'MODULE main\nVAR p : boolean; n : 0..3; "a b" : boolean;\n';

test.each([
  ['SPEC AG (¬p ∧ n ≠ 1 → p ∨ n ≤ 2)', 'SPEC AG (!p & n != 1 -> p | n <= 2)'],
  ['SPEC p→p ↔ n−1≥0', 'SPEC p ->p <-> n -1>=0'],
  ['SPEC p⊕p –> ⊥', 'SPEC p xor p -> FALSE'],
  ['SPEC “a b”\u200B', 'SPEC "a b"'],
  ['– note\nSPEC p — the only one', '-- note\nSPEC p -- the only one'],
  ['SPEC p ––x', 'SPEC p --x'],
])('%s is read as its fix spells it', (pasted, plain) => {
  const [report, clean] = [check(HEAD + pasted), check(HEAD + plain)];
  expect(report.diagnostics[0]).toMatchObject({ severity: 'warning', code: 'pasted-text', line: 3 });
  expect(fixed(HEAD + pasted, report.diagnostics[0])).toBe(HEAD + plain);
  expect([report.status, report.properties[0].verdict]).toEqual(['ok', clean.properties[0].verdict]);
});

test('a pasted formula beside the model is read too', () => {
  expect(check(TOGGLES.bench, { specs: ['AG (q → AX ¬q)'] })).toMatchObject({
    diagnostics: [{ code: 'pasted-text', column: 7 }],
    properties: [{ verdict: 'true' }],
  });
});

test.each([
  [`${HEAD}SPEC n – 1 > 0`, /"–" \(U\+2013\) is a dash/],
  [`${HEAD}SPEC max(n – n, n) > 0`, /is a dash/],
  [`${HEAD}SPEC ‘p’`, /U\+2018/],
  ['INPUT(a\u200B)', /invisible.*U\+200B/],
  ['%PDF-1.4', /PDF/],
  ['{\\rtf1 MODULE main}', /RTF/],
  ['module main(req, ack) {\n input req : boolean; }', /Cadence SMV/],
  [`${HEAD}safe : assert G p;`, /Cadence SMV/],
  ['typedef bit 0..1;\nMODULE main', /Cadence SMV/],
  ['@TIME_DOMAIN continuous\nMODULE main VAR c : clock;', /nuXmv's timed/],
  [`${HEAD}URGENT p`, /nuXmv's URGENT/],
  [`${HEAD}r : real;`, /nuXmv's unbounded type "real"/],
])('%j is refused by name', (source, message) => {
  expect(diagnose(source)[0]).toMatchObject({ severity: 'error', message: expect.stringMatching(message) });
});

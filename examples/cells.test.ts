import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { type CheckOptions, check, type Report } from '../src/services/check';
import { exportSmv } from '../src/services/export';

type Parameters = Record<string, string | number>;

function sourceOf(name: string): string {
  return readFileSync(new URL(`${name}.cell`, import.meta.url), 'utf8');
}

function optionsFor(parameters: Parameters): CheckOptions {
  return { parameters: Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, String(value)])) };
}

function run(name: string, parameters: Parameters = {}, options: CheckOptions = {}): Report {
  const report = check(sourceOf(name), { ...optionsFor(parameters), ...options });
  expect(report.status, JSON.stringify(report.diagnostics)).toBe('ok');
  expect(report.properties.filter(({ vacuous }) => vacuous)).toEqual([]);
  return report;
}

function notTrue({ properties }: Report): (string | undefined)[] {
  return properties.filter(({ verdict }) => verdict !== 'true').map(({ name, text }) => name ?? text);
}

describe('arbiter', () => {
  test.each([1, 2, 5, 40])('has (n+1)·2ⁿ states at n = %i', (n) => {
    const report = run('arbiter', { n, properties: 'none' }, { reach: true });
    expect(report).toMatchObject({ reachable: String(BigInt(n + 1) << BigInt(n)), depth: 2, deadlock: false });
  });

  test('has 3n+1 true properties', () => {
    const report = run('arbiter', { n: 5, properties: 'families' });
    expect([report.properties.length, notTrue(report)]).toEqual([16, []]);
  });

  test.each([0, 1, 2, 3])('under constraint %i, exactly the devices up to it cannot starve', (k) => {
    expect(notTrue(run('arbiter', { k }))).toEqual(Array.from({ length: k + 1 }, (_, i) => `starves[${i}]`));
  });
});

test.each([
  [3, '8', 4],
  [6, '64', 32],
  [9, '512', 256],
])("the counter of %i bits agrees with Časar's table", (n, reachable, depth) => {
  const report = run('updown', { n }, { reach: true });
  expect([report.reachable, report.depth, notTrue(report)]).toEqual([reachable, depth, []]);
});

test.each([
  { operations: 'add', pipes: 2, registers: 3, width: 3 },
  { operations: 'xor', pipes: 3, registers: 2, width: 2 },
  { operations: 'both', pipes: 1, registers: 4, width: 2 },
])('the pipeline meets its specification with %o', (parameters) => {
  const report = run('pipeline', parameters);
  expect([report.properties.length, notTrue(report)]).toEqual([2 * parameters.width, []]);
});

describe('stack', () => {
  test.each(['interleaved', 'concurrent'] as const)('is free of hazards and deadlocks with %s gates', (gates) => {
    const report = run('stack', {}, { reach: true, gates });
    expect([report.reachable, report.deadlock, notTrue(report)]).toEqual(['2676', false, []]);
  });

  test('gives back the words that were pushed, last first', () => {
    // The user remembers the two newest words. That `idle` fails shows that it does.
    const source = sourceOf('stack')
      .replace(
        'when pushed do push := FALSE',
        'when pushed & push do push := FALSE, older := newest, newest := down[0][1] ? yes : no',
      )
      .replace(
        'when valid(up) do pop := FALSE',
        'when valid(up) & pop do pop := FALSE, newest := older, older := unknown',
      )
      .replace(
        'sender(take, down)',
        `sender(take, down)
        var newest, older : {unknown, no, yes} = unknown
        invariant lifo : pop -> !(up[0][1] & newest = no) & !(up[0][0] & newest = yes)
        invariant idle : older != yes`,
      );
    expect(notTrue(check(source, optionsFor({ width: 1, depth: 2 })))).toEqual(['idle']);
  });
});

test('the modulo counter is free of hazards, and answers every fourth handshake on q', () => {
  const handshake = (answer: string, rest: string): string =>
    `A [ !p & !q U ${answer} & A [ ${answer} U !p & !q & ${rest} ] ]`;
  const specs = [
    'hazard_free',
    ['p', 'p', 'p', 'q', 'p'].reduceRight((rest, answer) => handshake(answer, rest), 'TRUE'),
  ];
  const report = run('modulo-counter', { n: 2 }, { specs, reach: true });
  expect([report.deadlock, notTrue(report)]).toEqual([false, []]);
});

test('every client of the tree arbiter can be granted, and no two at once', () => {
  const grants = ['left', 'right'].flatMap((side) => [`root.${side}.give_left`, `root.${side}.give_right`]);
  const specs = [...grants.map((grant) => `AG EF ${grant}`), `AG count(${grants}) <= 1`];
  expect(notTrue(run('tree-arbiter', {}, { specs }))).toEqual([]);
});

describe.each(['oscillator', 'fifo', 'modulo-counter', 'tree-arbiter'])('%s', (name) => {
  test.each(['forward', 'backward', 'quotient', 'localized'] as const)('holds by %s', (method) => {
    expect(notTrue(run(name, {}, { method }))).toEqual([]);
  });
});

test.each([
  ['arbiter', 'exclusivity'],
  ['updown', 'wraps_down'],
  ['pipeline', 'computes[0]'],
  ['stack', 'hazard_free'],
  ['oscillator', 'oscillates'],
  ['fifo', 'last_pair'],
  ['modulo-counter', 'one_answer'],
  ['tree-arbiter', 'mutual_exclusion'],
])('the faulty %s breaks %s, and its export has the same states and verdicts', (name, property) => {
  const small: Parameters = name === 'pipeline' ? { registers: 2, pipes: 1 } : name === 'stack' ? { width: 1 } : {};
  for (const faulty of ['FALSE', 'TRUE']) {
    const report = run(name, { ...small, faulty }, { reach: true });
    const result = report.properties.find((each) => (each.name ?? each.text) === property);
    expect([result?.verdict, result?.trace !== undefined]).toEqual(
      faulty === 'TRUE' ? ['false', true] : ['true', false],
    );
    const { text = '', omitted } = exportSmv(sourceOf(name), optionsFor({ ...small, faulty }));
    const again = check(text, { reach: true, traces: false });
    const answers = ({ reachable, properties }: Report): unknown => [
      reachable,
      properties.map(({ verdict }) => verdict),
    ];
    expect([omitted, answers(again)]).toEqual([[], answers(report)]);
  }
});

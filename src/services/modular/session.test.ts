import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { randomDesign, randomProcesses } from '../../engines/modular/testing/random-design';
import { Random, seeds } from '../../model/testing/random';
import { type CheckOptions, check, type Report } from '../check';
import { ModularSession } from './session';

function example(name: string): string {
  return readFileSync(new URL(`../../../examples/${name}.cell`, import.meta.url), 'utf8');
}

function open(name: string, parameters: Record<string, string> = {}): ModularSession {
  return new ModularSession(example(name), { parameters });
}

function verdicts({ status, diagnostics, properties }: Report): string[] {
  expect(status, JSON.stringify(diagnostics)).toBe('ok');
  return properties.map(({ verdict }) => verdict);
}

describe.each([
  ['designs of cells', randomDesign, 120, 60],
  ['SMV processes', randomProcesses, 30, 10],
])('on random %s', (_, generate, count, least) => {
  test('forward, backward and quotient agree, and localized never proves what they refute', () => {
    const tally = { proved: 0, refuted: 0, trueButNotProved: 0 };
    for (const seed of seeds(count)) {
      const source = generate(new Random(seed));
      const by = (method: CheckOptions['method']): Report => check(source, { method, maxMemoryMegabytes: 1 });
      const [forward, quotient] = [by('forward'), by('quotient')];
      const truth = verdicts(forward);
      expect(verdicts(by('backward')), source).toEqual(truth);
      expect(verdicts(quotient), source).toEqual(truth);
      const lengths = ({ properties }: Report): unknown => properties.map(({ trace }) => trace?.states.length);
      expect(lengths(quotient), source).toEqual(lengths(forward));
      for (const [i, verdict] of verdicts(by('localized')).entries()) {
        expect([truth[i] === 'true' && 'true', 'unknown'], source).toContain(verdict);
        tally[truth[i] === 'false' ? 'refuted' : verdict === 'true' ? 'proved' : 'trueButNotProved']++;
      }
    }
    expect(tally.proved).toBeGreaterThan(least);
    expect(tally.refuted).toBeGreaterThan(least);
    expect(tally.trueButNotProved).toBeGreaterThan(0);
  }, 30_000);
});

describe('localized', () => {
  test.each([
    ['fifo', 'n', '4', '40'],
    ['modulo-counter', 'n', '5', '32'],
    ['tree-arbiter', 'levels', '5', '7'],
  ])('the obligations of %s do not grow with %s', (name, parameter, small, large) => {
    const [few, many] = [small, large].map((size) => open(name, { [parameter]: size }).localized());
    expect(many.invariants.filter(({ verdict }) => verdict !== 'true')).toEqual([]);
    expect(many.obligations.length).toBe(few.obligations.length);
    expect(many.statistics.implications).toBe(few.statistics.implications);
    expect(many.statistics.widest).toBeLessThan(20);
    expect(new Set(many.obligations.map(({ kind }) => kind))).toContain('downward');
  });

  test('the last pair of the FIFO is true but not inductive, and its pre-state is unreachable', () => {
    const session = open('fifo', { n: '2', auxiliary: 'FALSE' });
    const { invariants, obligations } = session.localized();
    expect(invariants).toMatchObject([{ verdict: 'unknown', reason: expect.stringContaining('Not proved') }]);
    const [failed, ...others] = obligations.filter(({ status }) => status === 'not-proved');
    expect(others).toEqual([]);
    expect(failed).toMatchObject({ kind: 'upward', cells: ['stage[2]'] });
    const { pre, post, transition } = failed.counterexample ?? {};
    expect(transition?.cell).toBe('stage[2].element[2]');
    expect(pre?.['stage[2].s[2]']).toBe(pre?.['sink.item']);
    expect([post?.['stage[2].s[2]'], post?.['sink.item']].sort()).toEqual(['one', 'zero']);
    expect(session.preState(failed.id)).toMatchObject({ reachable: false });
    expect(session.quotient().holds).toBe(true);
  });

  test("with the paper's printed guard, the last pair is inductive by itself", () => {
    expect(open('fifo', { auxiliary: 'FALSE', guard: 'ahead' }).localized().invariants).toMatchObject([
      { verdict: 'true' },
    ]);
  });

  test('a fault of the design has a reachable pre-state, and undoes the proofs that rest on it', () => {
    const session = open('fifo', { faulty: 'TRUE' });
    const { invariants, obligations } = session.localized();
    expect(invariants.map(({ verdict }) => verdict)).not.toContain('true');
    expect(invariants.at(-1)?.reason).toContain('rests on pairs in stage[1]');
    const failed = obligations.find(({ counterexample }) => counterexample);
    const { reachable, trace } = session.preState(failed?.id ?? -1);
    expect(reachable).toBe(true);
    expect(trace?.states.at(-1)).toMatchObject(failed?.counterexample?.pre ?? { missing: '' });
  });

  test('instances that are wired differently are not taken for one', () => {
    const source = `cell copy(a, out b, c) { when a do b := TRUE  invariant !(b & c) }
      cell main { var on : boolean = TRUE  var off, x, y : boolean = FALSE  copy(on, x, off)  copy(on, y, y) invariant !off }`;
    expect(verdicts(check(source, { method: 'localized' }))).toEqual(['true', 'unknown', 'true']);
  });
});

describe('quotient', () => {
  test('Q shrinks from the property, from the output to the input, and S stays within it', () => {
    const session = open('fifo', { n: '2', m: '1', auxiliary: 'FALSE' });
    const { order, steps } = session.quotient();
    expect(order).toEqual(['stage[2]', 'sink', 'stage[1]', 'source']);
    // 7 of a pair's 9 valuations alternate, and two more items are free.
    expect(steps[0]).toMatchObject({ states: '63', relationNodes: 1 });
    const states = steps.map((step) => Number(step.states));
    expect(states).toEqual(states.toSorted((a, b) => b - a));
    for (const [i, step] of steps.entries()) {
      expect(session.diagram('Q', i, 1000)).toMatchObject({ size: step.nodes, states: step.states });
      expect(session.diagram('S', i, 1000).size).toBe(step.relationNodes);
    }
  });

  test('the last Q is where AG holds, in any order of the cells', () => {
    const parameters = { levels: '2', auxiliary: 'FALSE' };
    const session = open('tree-arbiter', parameters);
    const automatic = session.quotient();
    const reversed = session.quotient({ order: automatic.order.toReversed() });
    expect(reversed.order).toEqual(automatic.order.toReversed());
    expect(reversed.steps.at(-1)?.states).toBe(automatic.steps.at(-1)?.states);
    expect(() => session.quotient({ order: ['nobody'] })).toThrow('No cell with transitions is called "nobody".');
  });

  test('a failure ends the steps, with a trace of the whole design', () => {
    const report = open('modulo-counter', { n: '2', auxiliary: 'FALSE', faulty: 'TRUE' }).quotient();
    expect(report).toMatchObject({ holds: false, broken: [0] });
    expect(report.steps.at(-1)?.containsInitial).toBe(false);
    expect(report.trace?.states.at(-1)).toMatchObject({ p: 'TRUE', q: 'TRUE' });
  });
});

test('the outline shows what each instance shares', () => {
  const { modules } = open('fifo', { n: '1', m: '1' }).outline;
  expect(modules.map(({ name, parent }) => [name, parent])).toEqual([
    ['main', undefined],
    ['source', 0],
    ['stage[1]', 0],
    ['stage[1].element[1]', 2],
    ['sink', 0],
  ]);
  expect(modules[3].shared.map(({ name, access }) => `${access} ${name}`)).toEqual([
    'reads source.item',
    'writes stage[1].s[1]',
    'reads sink.item',
  ]);
  expect(new ModularSession('cell main { var x : nothing }').outline.status).toBe('error');
});

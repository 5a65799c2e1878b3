import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../ui/features/bdd-lab/presets';
import type { Diagram } from '../explain';
import { answerLab, type LabRequest, type LabStep } from '.';

type Values = Record<string, boolean>;

function diagram(request: LabRequest): Diagram {
  const { picture, problem, refusal } = answerLab(request);
  if (!picture) throw new Error(problem?.message ?? refusal);
  return picture.diagram;
}

function steps(request: LabRequest): readonly LabStep[] {
  const answer = answerLab(request);
  if (!answer.steps) throw new Error(answer.problem?.message ?? answer.refusal);
  return answer.steps;
}

function last(all: readonly LabStep[]): Diagram {
  return all.at(-1)?.pictures.at(-1)?.diagram as Diagram;
}

function follow({ nodes, levels, root }: Diagram, values: Values): boolean {
  let id = root;
  while (id > 1) {
    const node = nodes.find((candidate) => candidate.id === id) as Diagram['nodes'][0];
    id = values[levels[node.level].label] ? node.high : node.low;
  }
  return id === 1;
}

function valuations(names: readonly string[]): Values[] {
  return Array.from({ length: 2 ** names.length }, (_, bits) =>
    Object.fromEntries(names.map((name, i) => [name, Boolean((bits >> i) & 1)])),
  );
}

const NAMES = ['a', 'b', 'c', 'd'];

function expectFunction(found: Diagram, wanted: (values: Values) => boolean, names = NAMES): void {
  expect(valuations(names).map((values) => follow(found, values))).toEqual(valuations(names).map(wanted));
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('the comparator of %i bits has 3n+2 or 3·2ⁿ−1 nodes', (n) => {
  const text = PRESETS['Comparator, interleaved'].text.replace('n = 2', `n = ${n}`);
  expect(diagram({ text, order: 'interleaved' }).size).toBe(3 * n + 2);
  expect(diagram({ text, order: 'declared' }).size).toBe(3 * 2 ** n - 1);
  expect(diagram({ text }).states).toBe(String(2 ** n));
});

describe('random formulas, against their truth tables', () => {
  type Formula = { text: string; holds: (values: Values) => boolean };
  const OPERATIONS: [string, (a: boolean, b: boolean) => boolean][] = [
    ['&', (a, b) => a && b],
    ['|', (a, b) => a || b],
    ['xor', (a, b) => a !== b],
    ['<->', (a, b) => a === b],
    ['->', (a, b) => !a || b],
  ];
  const literal = fc
    .tuple(fc.constantFrom(...NAMES), fc.boolean())
    .map(([name, sign]): Formula => ({ text: `${sign ? '' : '!'}${name}`, holds: (values) => values[name] === sign }));
  const joined = (operand: fc.Arbitrary<Formula>): fc.Arbitrary<Formula> =>
    fc.tuple(operand, fc.constantFrom(...OPERATIONS), operand).map(([f, [sign, operation], g]) => ({
      text: `(${f.text} ${sign} ${g.text})`,
      holds: (values) => operation(f.holds(values), g.holds(values)),
    }));
  const forAll = (check: (request: LabRequest, holds: Formula['holds']) => void): void =>
    fc.assert(
      fc.property(joined(joined(joined(literal))), fc.shuffledSubarray(NAMES), ({ text, holds }, order) =>
        check({ text: `var a, b, c, d\nf := ${text}`, order }, holds),
      ),
      { seed: 9, numRuns: 40 },
    );

  test('each reduction keeps the function, and the last gives the kernel’s size', () =>
    forAll((request, holds) => {
      const all = steps({ ...request, task: 'reduce' });
      for (const { pictures } of all) expectFunction(pictures[0].diagram, holds);
      expect(last(all).size).toBe(diagram(request).size);
    }));

  test('apply makes each node of the result once, and solves no subproblem twice', () =>
    forAll((request, holds) => {
      const { steps: all = [], subproblems = [] } = answerLab({ ...request, task: 'apply' });
      expectFunction(last(all), holds);
      expect(all.at(-2)?.pictures[2].made?.toSorted()).toEqual(
        last(all)
          .nodes.map(({ id }) => id)
          .sort(),
      );
      expect(new Set(subproblems.map(({ operands }) => operands)).size).toBe(subproblems.length);
    }));

  test('restriction and quantification follow their definitions', () =>
    forAll((request, holds) => {
      const at = (values: Values, b: boolean): boolean => holds({ ...values, b });
      const cases = [
        ['low', 'f(b = 0)', (values: Values) => at(values, false)],
        ['high', 'f(b = TRUE)', (values: Values) => at(values, true)],
        ['exists', '∃ b : f', (values: Values) => at(values, false) || at(values, true)],
        ['forall', 'forall b : f', (values: Values) => at(values, false) && at(values, true)],
      ] as const;
      for (const [operation, written, wanted] of cases) {
        const asWritten = { ...request, text: `${request.text}\n${written}`, task: 'quantify' } as const;
        const stepped = last(steps({ ...request, task: 'quantify', elimination: { operation, variable: 'b' } }));
        for (const found of [stepped, diagram(asWritten), last(steps(asWritten))]) expectFunction(found, wanted);
        expect(stepped.size).toBe(diagram(asWritten).size);
      }
    }));

  test('each size in sifting is that of a fresh diagram in the same order', () =>
    forAll((request, holds) => {
      const { steps: all = [] } = answerLab({ ...request, task: 'sift' });
      for (const { order, pictures } of all.filter((_, i) => i % 4 === 0)) {
        expectFunction(pictures[0].diagram, holds);
        expect(pictures[0].diagram.size).toBe(diagram({ ...request, order }).size);
      }
      if (all.length > 0) expect(last(all).size).toBe(Math.min(...all.map(({ pictures }) => pictures[0].diagram.size)));
    }));
});

test.each<[string, (a: number, b: number) => boolean]>([
  ['(a * b)[2]', (a, b) => Boolean((a * b) & 4)],
  ['a - b < -2', (a, b) => a - b < -2],
  ['a + 1 >= b & a != 3', (a, b) => a + 1 >= b && a !== 3],
  ['a mod (b + 1) = a / 3', (a, b) => a % (b + 1) === Math.trunc(a / 3)],
  ['g := a < b; g(a = b, b = a)', (a, b) => b < a],
  ['(a[0] ? a : b) > 4', (a, b) => (a & 1 ? a : b) > 4],
  ["exists a' : a' = a + 2 &\n  a' <= b", (a, b) => a + 2 <= b],
])('vectors are numbers in %s', (formula, holds) => {
  const bits = (name: string): string[] => [0, 1, 2].map((i) => `${name}[${i}]`);
  const number = (values: Values, name: string): number =>
    bits(name).reduce((sum, bit, i) => sum + (Number(values[bit]) << i), 0);
  const found = diagram({ text: `var a[3], b[3]\n${formula}`, order: 'reversed' });
  expectFunction(found, (values) => holds(number(values, 'a'), number(values, 'b')), [...bits('a'), ...bits('b')]);
});

test('only the state a ∧ b has a successor in a ∧ ¬b', () => {
  const request = PRESETS['EX as a relational product'];
  expect(answerLab(request).order).toEqual(['a', "a'", 'b', "b'"]);
  expectFunction(diagram(request), ({ a, b }) => a && b);
  expectFunction(last(steps({ ...request, task: 'quantify' })), ({ a, b }) => a && b);
});

test('sifting brings pairs together, and the largest presets fit the budget', () => {
  expect(last(steps({ text: PRESETS.Sifting.text.replace('n = 3', 'n = 8'), task: 'sift' })).size).toBe(18);
  const text = PRESETS['Middle bit of a multiplier'].text.replace('n = 3', 'n = 8');
  expect(diagram({ text, order: 'interleaved' }).size).toBeGreaterThan(500);
});

test.each([
  ['f := a &', 1, 9, 'Expected an expression'],
  ['var a[2]\nf := a[2]', 2, 6, 'has the bits 0..1'],
  ['f := a[0]', 1, 6, 'not a vector'],
  ['f := g\ng := a', 2, 1, 'already in use'],
  ['f := !f', 1, 1, 'defined by itself'],
  ['f := (a + b) & c', 1, 7, 'is a number'],
  ['var a[1000000000]', 1, 5, '128 Boolean variables'],
  ["var a[2], a'[3]", 1, 11, 'the same bits'],
  ["f := a; f' := f'", 1, 9, 'A primed name'],
  ['f := a b', 1, 8, 'Expected an operator'],
  ['param n = 11 in 1..10', 1, 11, 'not within'],
])('%j is refused at its place', (text, line, column, message) => {
  expect(answerLab({ text }).problem).toMatchObject({ line, column, message: expect.stringContaining(message) });
});

test('work has a budget, and nesting does not use the call stack', () => {
  expect(answerLab({ text: 'var a[40], b[40]\na = b' }).refusal).toMatch(/more work|memory/);
  expect(answerLab({ text: 'all i in 0..1000000000000 : a' }).refusal).toContain('more work');
  expect(diagram({ text: `${'!('.repeat(10_000)}a${')'.repeat(10_000)}` }).size).toBe(3);
}, 60_000);

test('a jumble of tokens gets a picture, a located problem or a refusal', () => {
  const atoms = "a a' b v v' v[0] w f f' f(a=0) f(v=1) f() n n' i 0 1 3 TRUE (a*v)[1] [ ( ) ! - ;".split(' ');
  const joints = [...'& | xor -> = < + - * / mod ? : , := in ..'.split(' '), '\n', '& exists v :', '| all i in 0..n :'];
  const pieces = fc.array(fc.tuple(fc.constantFrom(...joints), fc.constantFrom(...atoms)), { maxLength: 3 });
  const tasks = fc.constantFrom('reduce', 'apply', 'quantify', 'sift');
  fc.assert(
    fc.property(fc.constantFrom(...atoms), pieces, tasks, (first, rest, task) => {
      const text = `param n = 1; var v[2]; f := a & v[1]\ng := ${first} ${rest.flat().join(' ')}`;
      const { steps: all, problem, refusal } = answerLab({ text, task });
      expect(all?.length || problem?.line || refusal).toBeTruthy();
    }),
    { seed: 9, numRuns: 600 },
  );
});

test.each([
  ['f := a & b; g := b | c; h := g & f', ['g', 'f', 'g ∧ f']],
  ['f := a & b; g := b | c; h := (f | g) & !g', ['p', 'q', 'p ∧ q']],
  ['f := (a xor b) & (c | d)', ['p', 'g', 'p ∧ g']],
  ['carry := a & b; h := carry | c', ['f = carry', 'c', 'f ∨ c']],
])('apply calls an operand by its own name, or by one that the text does not use: %s', (text, titles) => {
  expect(answerLab({ text, task: 'apply' }).steps[0].pictures.map(({ title }) => title)).toEqual(titles);
});

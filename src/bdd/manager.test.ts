import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BddManager, FALSE, MemoryLimitError, not, TRUE } from '.';
import { Roots } from './roots';
import { checkHeap, shuffle } from './testing/stress';
import { TruthTables } from './testing/truth-tables';

const VARIABLES = 6;
const step = fc.record({ operation: fc.nat(9), a: fc.nat(), b: fc.nat(), c: fc.nat(), mask: fc.nat(63) });

/** One function for all calls, so that they share cached results. */
const rotation = (x) => (x + 1) % VARIABLES;

/** Applies one operation to a pool of functions, as BDDs and as truth tables. */
function apply(tables, pool, { operation, a, b, c, mask }) {
  const { bdd, all } = tables;
  const [[f, tf], [g, tg], [h, th]] = [a, b, c].map((index) => pool[index % pool.length]);
  const rotated = (row) => ((row >> 1) | (row << (VARIABLES - 1))) & 63;
  return [
    () => [bdd.and(f, not(g)), tf & (all ^ tg)],
    () => [bdd.or(f, g), tf | tg],
    () => [bdd.xor(f, g), tf ^ tg],
    () => [bdd.ite(f, g, h), (tf & tg) | ((all ^ tf) & th)],
    () => [bdd.andExists(f, g, tables.cube(mask & a)), tables.exists(tf & tg, mask & a)],
    () => [bdd.rename(f, rotation), tables.tabulate((row) => tables.at(tf, rotated(row)))],
    () => [bdd.ite(g, bdd.restrict(f, g), h), (tg & tf) | ((all ^ tg) & th)],
    () => [bdd.ite(g, bdd.constrain(f, g), h), (tg & tf) | ((all ^ tg) & th)],
    () => [bdd.intersects(f, g) ? h : not(h), tf & tg ? th : all ^ th],
    () => [
      bdd.compose(f, new Map([[0, g]])),
      tables.tabulate((row) => tables.at(tf, (row & ~1) | Number(tables.at(tg, row)))),
    ],
  ][operation]();
}

test.each([
  ['plainly', () => ({})],
  ['collecting and reordering before every operation', () => ({ stress: shuffle() })],
  ['in a table so small that operations must restart', () => ({ maxBytes: 40 * 200 })],
])('random formulas agree with truth tables, %s', (_, options) => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 60, maxLength: 60 }), (steps) => {
      const tables = new TruthTables(VARIABLES, options());
      const { bdd } = tables;
      const pool = tables.variables.map((x) => [bdd.variable(x), tables.tabulate((row) => ((row >> x) & 1) === 1)]);
      new Roots(bdd).track(() => pool.map(([f]) => f));
      for (const [index, each] of steps.entries()) {
        const [f, table] = bdd.discarding(() => apply(tables, pool, each));
        expect(tables.read(f)).toBe(table);
        pool[VARIABLES + (index % 4)] = [f, table];
      }
      checkHeap(bdd);
    }),
    { seed: 1, numRuns: 100 },
  );
});

/** a₁…aₙ = b₁…bₙ, with all of a above all of b. */
function comparator(bdd, bits) {
  const variables = Array.from({ length: 2 * bits }, () => bdd.addVariables(1)[0]);
  return bdd.fold(variables.slice(0, bits), TRUE, (f, a) =>
    bdd.and(f, bdd.iff(bdd.variable(a), bdd.variable(a + bits))),
  );
}

describe('reordering', () => {
  test('sifting takes the comparator from 3·2ⁿ−1 to 3n+2 textbook nodes', () => {
    const bdd = new BddManager();
    const f = comparator(bdd, 8);
    expect(bdd.textbookSize(f)).toBe(3 * 2 ** 8 - 1);
    bdd.sift();
    checkHeap(bdd);
    expect(bdd.textbookSize(f)).toBe(3 * 8 + 2);
    expect(bdd.textbookNodes(f)).toHaveLength(3 * 8);
  });

  test('starts by itself when diagrams grow', () => {
    const bdd = new BddManager({ reorder: true, maxBytes: 2 ** 27 });
    expect(bdd.count(comparator(bdd, 22), 44)).toBe(2n ** 22n);
    expect(bdd.reorderings).toBeGreaterThan(0);
  });

  test('keeps a block together', () => {
    const bdd = new BddManager({ stress: shuffle() });
    const blocks = [2, 1, 2, 3].map((size) => bdd.addVariables(size));
    bdd.andAll([0, 1, 2, 3].map((x) => bdd.xor(bdd.variable(x), bdd.variable(7 - x))));
    for (const block of blocks) {
      expect(block.map((x) => bdd.table.levelOf[x] - bdd.table.levelOf[block[0]])).toEqual(block.map((_, i) => i));
    }
  });
});

test('the memory budget ends an operation and leaves the heap usable', () => {
  const bdd = new BddManager({ maxBytes: 2 ** 18 });
  expect(() => bdd.scope(() => comparator(bdd, 20))).toThrow(MemoryLimitError);
  expect(bdd.count(bdd.or(bdd.variable(0), bdd.variable(1)), 2)).toBe(3n);
  checkHeap(bdd);
});

test('no operation is limited by the call stack', () => {
  const size = 100_000;
  const bdd = new BddManager();
  const variables = Array.from({ length: size }, () => bdd.addVariables(1)[0]);
  const [even, odd] = [0, 1].map((parity) => bdd.cube(variables.filter((x) => x % 2 === parity)));
  const all = bdd.and(even, odd);
  expect(all).toBe(bdd.cube(variables));
  expect(bdd.xor(bdd.xor(even, odd), odd)).toBe(even);
  expect(bdd.andExists(even, odd, odd)).toBe(even);
  expect(bdd.rename(even, (x) => x + 1)).toBe(odd);
  expect(bdd.restrict(all, even)).toBe(odd);
  expect(bdd.constrain(all, not(all))).toBe(FALSE);
  expect(bdd.listPaths(all, 2)).toHaveLength(1);
  bdd.collect();
  expect(bdd.support(all)).toHaveLength(size);
});

test('counts are exact beyond a double', () => {
  const bdd = new BddManager();
  const f = not(bdd.cube(bdd.addVariables(1500)));
  expect(bdd.count(f, 1500)).toBe(2n ** 1500n - 1n);
  expect(bdd.measure(f, 1500).log10Count).toBeCloseTo(1500 * Math.log10(2), 9);
});

test('diagrams and cached results survive as variables are added and the memory is laid out anew', () => {
  const bdd = new BddManager();
  const f = comparator(bdd, 14);
  const half = bdd.cube([...Array(14).keys()]);
  expect(bdd.exists(f, half)).toBe(TRUE);
  const last = bdd.variable(bdd.addVariables(5000).at(-1));
  checkHeap(bdd);
  expect(bdd.exists(bdd.and(f, last), half)).toBe(last);
  expect([bdd.count(f, 28), bdd.textbookSize(f)]).toEqual([2n ** 14n, 3 * 2 ** 14 - 1]);
  expect([bdd.size(f), bdd.size(f, 100) < 110]).toEqual([3 * 2 ** 14 - 3, true]);
});

test('a function is copied into a manager with another order', () => {
  const [source, target] = [new BddManager(), new BddManager()];
  const f = not(comparator(source, 6));
  target.addVariables(12);
  const copy = target.copy(source, f, (x) => (x % 6) * 2 + Math.floor(x / 6));
  const pairs = [0, 2, 4, 6, 8, 10].map((x) => target.xor(target.variable(x), target.variable(x + 1)));
  expect(copy).toBe(target.orAll(pairs));
});

test('a product that renames equals the product and the renaming apart', () => {
  const term = fc.array(fc.nat(2), { minLength: 7, maxLength: 7 });
  const sum = fc.array(term, { maxLength: 6 });
  fc.assert(
    fc.property(sum, sum, fc.subarray([0, 2, 5]), fc.subarray([1, 3, 4, 6]), (some, others, changing, chosen) => {
      const bdd = new BddManager({ stress: shuffle() });
      const all = [2, 2, 1, 2].flatMap((size) => bdd.addVariables(size));
      const functionOf = (budget, over) => bdd.orAll(budget.map((values) => bdd.cube(over, Uint8Array.from(values))));
      const [states, relation] = [functionOf(some, [0, 2, 4, 5]), functionOf(others, all)];

      const sources = [...changing, 4];
      const image = bdd.andExists(states, relation, bdd.cube(sources));
      const successors = changing.map((x) => x + 1);
      expect(bdd.andExists(states, relation, bdd.renamingCube(sources, successors))).toBe(
        bdd.rename(image, (x) => (successors.includes(x) ? x - 1 : x)),
      );
      const primed = bdd.rename(states, (x) => (changing.includes(x) ? x + 1 : x));
      expect(bdd.primedAndExists(states, relation, bdd.renamingCube(chosen, changing))).toBe(
        bdd.andExists(primed, relation, bdd.cube(chosen)),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

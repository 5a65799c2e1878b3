import { describe, expect, test } from 'vitest';
import { ANY, FALSE, not } from '.';
import { shuffle } from './testing/stress';
import { TruthTables } from './testing/truth-tables';

describe.each([
  ['plainly', () => ({})],
  ['collecting and reordering before every operation', () => ({ stress: shuffle(), maxBytes: 40 * 400 })],
])('all functions of three variables, %s', (_, options) => {
  const tables = new TruthTables(3, options());
  const { bdd, rows } = tables;
  const codes = Array.from({ length: 256 }, (_, code) => code);
  const functions = codes.map((code) => tables.build(BigInt(code)));
  const projected = rows.map((mask) => codes.map((code) => Number(tables.exists(BigInt(code), mask))));
  const codeOf = new Map(functions.map((f, code) => [f, code]));

  /** The pairs on which `agrees` fails. */
  function failures(agrees) {
    return codes.flatMap((a) => codes.filter((b) => !bdd.discarding(() => agrees(a, b))).map((b) => [a, b]));
  }

  test('are built canonically', () => {
    expect(functions.map((f) => Number(tables.read(f)))).toEqual(codes);
    expect(functions.map((f) => codeOf.get(not(f)))).toEqual(codes.map((code) => 255 - code));
  });

  test('and, xor', () => {
    expect(failures((a, b) => bdd.and(functions[a], functions[b]) === functions[a & b])).toEqual([]);
    expect(failures((a, b) => bdd.xor(functions[a], functions[b]) === functions[a ^ b])).toEqual([]);
  });

  test('ite', () => {
    const agrees = (a, b) => {
      const c = (a * 37 + b * 11) & 255;
      return bdd.ite(functions[a], functions[b], functions[c]) === functions[(a & b) | (~a & c)];
    };
    expect(failures(agrees)).toEqual([]);
  });

  test('quantifiers, alone and fused with and', () => {
    const cubes = rows.map((mask) => tables.cube(mask));
    const each = (operation) => bdd.discarding(() => functions.map((f) => codeOf.get(operation(f))));
    for (const mask of rows) {
      expect(each((f) => bdd.exists(f, cubes[mask]))).toEqual(projected[mask]);
      expect(each((f) => not(bdd.forall(not(f), cubes[mask])))).toEqual(projected[mask]);
    }
    const agrees = (a, b) => {
      const mask = (a + (b >> 2)) & 7;
      return bdd.andExists(functions[a], functions[b], cubes[mask]) === functions[projected[mask][a & b]];
    };
    expect(failures(agrees)).toEqual([]);
  });

  test('constrain and restrict agree with f on the care set, and restrict adds no variable', () => {
    expect(failures((a, b) => (codeOf.get(bdd.constrain(functions[a], functions[b])) & b) === (a & b))).toEqual([]);
    const agrees = (a, b) => {
      const result = bdd.restrict(functions[a], functions[b]);
      const allowed = bdd.support(functions[a]);
      return (codeOf.get(result) & b) === (a & b) && bdd.support(result).every((x) => allowed.includes(x));
    };
    expect(failures(agrees)).toEqual([]);
  });

  test('cofactor, compose and every renaming', () => {
    const bit = (code, row) => (code >> row) & 1;
    const through = (code, rowOf) => rows.reduce((sum, row) => sum | (bit(code, rowOf(row)) << row), 0);
    const tryChoices = (code) => {
      for (let choice = 0; choice < 27; choice++) {
        const target = [choice % 3, Math.floor(choice / 3) % 3, Math.floor(choice / 9)];
        const renamed = (row) => target.reduce((sum, to, from) => sum | (bit(row, to) << from), 0);
        expect(codeOf.get(bdd.rename(functions[code], (x) => target[x]))).toBe(through(code, renamed));
        const mask = target.reduce((sum, value, x) => sum | ((value < 2 ? 1 : 0) << x), 0);
        const values = target.reduce((sum, value, x) => sum | ((value & 1) << x), 0);
        const fixed = bdd.cofactor(functions[code], tables.cube(mask, values));
        expect(codeOf.get(fixed)).toBe(through(code, (row) => (row & ~mask) | values));
      }
    };
    for (const code of codes) bdd.discarding(() => tryChoices(code));
    const agrees = (a, b) => {
      const x = (a + b) % 3;
      const composed = bdd.compose(functions[a], new Map([[x, functions[b]]]));
      return composed === functions[through(a, (row) => (row & ~(1 << x)) | (bit(b, row) << x))];
    };
    expect(failures(agrees)).toEqual([]);
  });

  test('support, counts, picking and listing', () => {
    const rowOf = (point) => point[0] + 2 * point[1] + 4 * point[2];
    for (const [code, f] of functions.entries()) {
      const ones = rows.filter((row) => (code >> row) & 1);
      expect(bdd.support(f).sort()).toEqual([0, 1, 2].filter((x) => projected[1 << x][code] !== code));
      expect(bdd.count(f, 3)).toBe(BigInt(ones.length));
      expect(10 ** bdd.measure(f, 3).log10Count).toBeCloseTo(ones.length);
      expect(bdd.listPoints(f, [0, 1, 2], 9).map(rowOf).sort()).toEqual(ones);
      const covered = bdd.listPaths(f, 9).map((path) => 2 ** path.filter((value) => value === ANY).length);
      expect(covered.reduce((a, b) => a + b, 0)).toBe(ones.length);
      if (f !== FALSE) expect(ones).toContain(rowOf(bdd.pick(f)));
      for (const row of ones) expect(rowOf(bdd.pick(f, tables.point(row)))).toBe(row);
    }
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BddManager } from '../../../bdd';
import { read } from '../../../services/language/read';
import { Machine } from '../machine';
import { deadBranches } from './dead-branches';

/** Each dead branch, followed by those that shadow it. */
function dead(body) {
  const text = `MODULE main ${body}`;
  const bdd = new BddManager();
  const machine = new Machine(bdd, read({ text, options: {} }).model);
  bdd.stress = (heap) => heap.collect();
  return deadBranches(machine).map((problem) =>
    [problem, ...(problem.related ?? [])].map(({ span }) => text.slice(span.start, span.end)),
  );
}

const assigning = (branches) => `VAR n : 0..2; b : boolean; ASSIGN next(n) := case ${branches} esac;`;
const SHARED = 'MODULE m(p) VAR x : boolean; ASSIGN next(x) := case p : TRUE; x : FALSE; TRUE : x; esac;';

test.each([
  [assigning('n < 2 : 0; n = 1 : 1; TRUE : 2;'), [['n = 1 : 1', 'n < 2 : 0']]],
  [assigning('n = 0 : 0; n > 0 : 1; TRUE : 2;'), []],
  [assigning('TRUE : 0; b : 1;'), [['b : 1', 'TRUE : 0']]],
  [assigning('n > 2 : 0; TRUE : 1;'), [['n > 2 : 0']]],
  [assigning('n = 0 : 0; n = 1 : 1; n = 2 : 2; b : 0;'), [['b : 0', 'n = 0 : 0', 'n = 1 : 1', 'n = 2 : 2']]],
  [assigning('b : 0; !b : 1; 1 : 2;'), []],
  [`${assigning('n = 2 : 0; TRUE : 1;')} INIT n = 0 INVAR n < 2`, []],
  [`VAR b : boolean; one : m(TRUE); two : m(b); ${SHARED}`, []],
  [`VAR one : m(TRUE); two : m(two.x); ${SHARED}`, [['x : FALSE', 'p : TRUE']]],
  ['VAR n : 0..2; TRANS case next(n) < 3 : TRUE; n = 0 : FALSE; esac', [['n = 0 : FALSE', 'next(n) < 3 : TRUE']]],
])('%s', (body, expected) => expect(dead(body)).toEqual(expected));

test('a branch is dead just when trying every value never takes it', () => {
  const interval = fc.tuple(fc.integer({ min: 0, max: 7 }), fc.integer({ min: 0, max: 7 }));
  fc.assert(
    fc.property(fc.array(interval, { minLength: 1, maxLength: 6 }), (intervals) => {
      const branches = intervals.map(([low, high], i) => `${low} <= n & n <= ${high} : ${i}`);
      const taken = [0, 1, 2, 3, 4, 5].map((n) => intervals.findIndex(([low, high]) => low <= n && n <= high));
      const found = dead(`VAR n : 0..5; INVARSPEC case ${branches.join('; ')}; TRUE : 9; esac > 0`);
      expect(found.map(([branch]) => branch)).toEqual(branches.filter((_, i) => !taken.includes(i)));
    }),
    { seed: 5, numRuns: 60 },
  );
});

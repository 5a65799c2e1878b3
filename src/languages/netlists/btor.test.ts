import { expect, test } from 'vitest';
import { modelOf } from '../../engines/testing/explicit';
import { Interpreter } from '../../model/interpreter';
import { check } from '../../services/check';
import { toVcd, withRadix, withWords } from '../../services/export';
import { decodeText } from '../decode';
import { OPERATORS } from './btor-operators';

/** SMT-LIB's definitions, on the unsigned values a and b, the signed s and t, and the width w. */
const floorMod = (x, y) => ((x % y) + y) % y;
const misfits = (value, w, isSigned) =>
  isSigned ? value < -(2 ** (w - 1)) || value >= 2 ** (w - 1) : value < 0 || value >= 2 ** w;
const MEANINGS = {
  ...{ not: ({ a }) => ~a, inc: ({ a }) => a + 1, dec: ({ a }) => a - 1, neg: ({ a }) => -a },
  ...{
    redand: ({ s }) => s === -1,
    redor: ({ a }) => a > 0,
    redxor: ({ a }) => a.toString(2).split('1').length % 2 === 0,
  },
  ...{ and: ({ a, b }) => a & b, or: ({ a, b }) => a | b, xor: ({ a, b }) => a ^ b },
  ...{ nand: ({ a, b }) => ~(a & b), nor: ({ a, b }) => ~(a | b), xnor: ({ a, b }) => ~(a ^ b) },
  ...{
    iff: ({ a, b }) => a === b,
    implies: ({ a, b }) => ~a | b,
    eq: ({ a, b }) => a === b,
    neq: ({ a, b }) => a !== b,
  },
  ...{ ult: ({ a, b }) => a < b, ugt: ({ a, b }) => a > b, ulte: ({ a, b }) => a <= b, ugte: ({ a, b }) => a >= b },
  ...{ slt: ({ s, t }) => s < t, sgt: ({ s, t }) => s > t, slte: ({ s, t }) => s <= t, sgte: ({ s, t }) => s >= t },
  ...{ add: ({ a, b }) => a + b, sub: ({ a, b }) => a - b, mul: ({ a, b }) => a * b },
  ...{
    uaddo: ({ a, b, w }) => misfits(a + b, w),
    usubo: ({ a, b, w }) => misfits(a - b, w),
    umulo: ({ a, b, w }) => misfits(a * b, w),
  },
  ...{
    saddo: ({ s, t, w }) => misfits(s + t, w, 1),
    ssubo: ({ s, t, w }) => misfits(s - t, w, 1),
    smulo: ({ s, t, w }) => misfits(s * t, w, 1),
  },
  udiv: ({ a, b }) => (b ? Math.trunc(a / b) : -1),
  urem: ({ a, b }) => (b ? a % b : a),
  sdiv: ({ s, t }) => (t ? Math.trunc(s / t) : s < 0 ? 1 : -1),
  srem: ({ s, t }) => (t ? s % t : s),
  smod: ({ s, t }) => (t ? floorMod(s, t) : s),
  sdivo: ({ s, t, w }) => t !== 0 && misfits(s / t, w, 1),
  ...{ sll: ({ a, b }) => a << b, srl: ({ a, b }) => a >> b, sra: ({ s, b }) => s >> b },
  rol: ({ a, b, w }) => (a << (b % w)) | (a >> (w - (b % w))),
  ror: ({ a, b, w }) => (a >> (b % w)) | (a << (w - (b % w))),
  concat: ({ a, b, w }) => (a << w) | b,
};

test.each([...OPERATORS])('%s has its value on all vectors of one and of three bits', (name, { length }) => {
  for (const w of [1, 3]) {
    const meaning = (a, b) =>
      MEANINGS[name]({ a, b, w, s: (a << (32 - w)) >> (32 - w), t: (b << (32 - w)) >> (32 - w) });
    const width = typeof meaning(0, 1) === 'boolean' ? 1 : name === 'concat' ? 2 * w : w;
    const model = modelOf(
      `1 sort bitvec ${w}\n2 sort bitvec ${width}\n3 state 1 a\n4 state 1 b\n5 ${name} 2 3 ${length > 2 ? 4 : ''}\n6 state 2\n7 next 2 6 5`,
    );
    const [, value] = model.transitions[0].expression.operands;
    for (let pair = 0; pair < 4 ** w; pair++) {
      const [a, b] = [pair >> w, pair % 2 ** w];
      const found = new Interpreter([a, b].map((each) => (w === 1 ? each === 1 : BigInt(each)))).evaluate(value);
      expect(Number(found), `${a}, ${b} in ${w} bits`).toBe(Number(meaning(a, b)) & (2 ** width - 1));
    }
  }
});

const MEMORY = `1 sort bitvec 1
2 sort bitvec 2
3 sort array 2 2
4 input 2 address
5 state 3 cells
6 zero 2
7 init 3 5 6
8 read 2 5 4
9 inc 2 8
10 write 3 5 4 9
11 next 3 5 10
12 redand 1 8
13 bad 12 full ; a comment
`;
const verdicts = (text, ...specs) => check(text, { specs }).properties.map(({ verdict }) => verdict);

test('an array is unfolded, and words are numbers in formulas', () => {
  const { properties, reachable } = check(MEMORY, {
    reach: true,
    specs: ['EF (cells[1] = 2 & cells[0][0])', 'AG cells[2] + 1 > 0'],
  });
  expect([reachable, properties.map(({ verdict }) => verdict)]).toEqual(['256', ['false', 'true', 'true']]);
  expect(properties[0].trace.states).toHaveLength(4);
});

test('constraints, fairness and justice', () => {
  expect(verdicts(`${MEMORY}14 constraint -12`)).toEqual(['true']);
  const free = '1 sort bitvec 1\n2 state 1 p\n3 justice 1 2\n';
  expect([verdicts(free), verdicts(`${free}4 zero 1\n5 fair 4`)]).toEqual([['false'], ['true']]);
});

test.each([
  ['14 add 2 4 12', /should be a vector of 2 bits/],
  ['14 eq 2 4 4', /not of its sort/],
  ['14 slice 1 4 2 2', /not of its sort/],
  ['14 add 2 4 99', /earlier value/],
  ['14 const 2 111', /no constant/],
  ['14 next 3 5 5', /only once/],
  ['14 sort bitvec 32\n15 sort array 14 2', /at most 1024/],
  ['13 zero 2', /Two lines/],
])('%j is refused at its line', (lines, message) => {
  expect(check(MEMORY + lines).diagnostics).toMatchObject([
    { line: 13 + lines.split('\n').length, message: expect.stringMatching(message) },
  ]);
});

test('aliases, negations and bits of AIGER are names and words', () => {
  const counter = 'aag 5 0 2 0 3 1\n2 3\n4 11 1\n6\n6 2 5\n8 3 4\n10 7 9\nl0 low q[0] u.$tmp\nl1 !q[1]\n';
  expect(verdicts(counter, 'AG (low <-> q[0])', 'q = 0 & AX q = 1 & AX AX q = 0ud2_2', 'AG (q[1] <-> q > 1)')).toEqual([
    'false',
    'true',
    'true',
    'true',
  ]);
  const { trace } = check(counter).properties[0];
  expect(withRadix(withWords(trace), 'binary').states).toEqual(['0b00', '0b01', '0b10', '0b11'].map((q) => ({ q })));
  expect(toVcd(withWords(trace))).toMatch(/\$var wire 2 \w+ q \$end/);
});

test('Yosys’s cells for verification are read from BLIF', () => {
  const blif = (more) => `.model m\n.inputs d\n.names on\n1\n.latch d q 1\n.subckt $assert A=q EN=on\n${more}`;
  const constant = '.subckt $anyconst Y=k\n.subckt $initstate Y=first\n';
  expect([verdicts(blif('')), verdicts(blif('.subckt $assume A=d EN=on'))]).toEqual([['false'], ['true']]);
  expect(verdicts(blif(constant), 'AG (k -> AX k)', 'k', 'first & AX AG !first')).toEqual([
    'false',
    'true',
    'false',
    'true',
  ]);
});

test('ABC’s gates and sections', () => {
  expect(verdicts('INPUT(a)\ns = DFF0(a)\nt = DFF1(a)\ny = MUX(t, s, t)', '!s & t & !y')).toEqual(['true']);
  const withSection = (letter) =>
    decodeText(Buffer.from(`aig 2 1 1 1 0\n2\n4\nc${letter}\0\0\0\x04\0\0\0\x01\n`, 'latin1'));
  expect(verdicts(withSection('n'))).toEqual(['false']);
  expect(check(withSection('c')).diagnostics[0].message).toContain('changes what the circuit means');
});

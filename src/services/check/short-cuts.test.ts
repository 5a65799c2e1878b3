import { expect, test } from 'vitest';
import { modelOf } from '../../engines/testing/explicit';
import { slicedModel } from '../../engines/testing/sliced-model';
import { SHORT_CUTS, withShortCutsNoted } from '../../model/short-cuts';
import { seeds } from '../../model/testing/random';
import { check } from './check-to-the-end';
import { answersOf, eagerly, summaryOf } from './testing/explicit-answers';

const TOGGLE = 'VAR a : boolean; ASSIGN init(a) := FALSE; next(a) := !a;';
const TWO = `${TOGGLE} VAR b : boolean; ASSIGN init(b) := FALSE; next(b) := {b, TRUE};`;
const COUNTER = 'VAR n : 0..31; ASSIGN init(n) := 0; next(n) := (n + 1) mod 32;';
const TWINS = 'IVAR i : boolean; VAR a : boolean; b : boolean; ASSIGN init(a) := FALSE; next(a) := i; next(b) := i;';
const ABC = 'VAR a : boolean; b : boolean; c : boolean;';
const COMMANDS = `${ABC} INIT !a & !b & !c
  TRANS (next(a) = !a & next(b) = b & next(c) = c) | (a & next(b) & next(a) = a & next(c) = c) | (b & next(c) & next(a) = a & next(b) = b)`;
const turns = (otherwise) => `IVAR turn : 0..2; ${ABC} INIT !a & !b & !c
  ASSIGN next(a) := turn = 0 ? !b : ${otherwise}a; next(b) := turn = 1 ? a : ${otherwise}b; next(c) := turn = 2 ? b : ${otherwise}c;`;
const processes = (rest) => `VAR x : 0..5; y : 0..5; p : process up(x, y); q : process up(y, x); ${rest}
  MODULE up(own, other) ASSIGN next(own) := own < 5 & own <= other ? own + 1 : own;`;
const FROM_ZERO = 'INIT x = 0 & y = 0';
const PARTLY_REACHED = 'VAR n : 0..63; INIT n = 0 TRANS next(n) = (n = 2 ? 0 : (n + 1) mod 64)';
const CHAIN = `${ABC} ASSIGN next(a) := !a; next(b) := a & b; next(c) := b xor c;`;

/** For each short cut: a model on which it is taken, and a like one on which its precondition fails. */
const CASES = {
  'cone of influence': [`${TWO} SPEC AG EF a`, `${TWO} TRANS !b | a SPEC EX a`],
  'functional variable': [
    'VAR w : 0..2; e : 0..1; ASSIGN e := w = 0 ? 0 : 1; INVARSPEC e = w',
    'VAR w : 0..2; e : 0..1; ASSIGN e := case w < 2 : w; esac; INVAR e = w INVARSPEC w < 2',
  ],
  'equivalent latch': [`${TWINS} init(b) := FALSE; INVARSPEC a = b`, `${TWINS} INVARSPEC a = b`],
  'count without redundant variables': [`${TWINS} init(b) := FALSE;`, `${TWINS}`],
  'isomorphic question': [
    `${TOGGLE} ${TOGGLE.replace(/\ba\b/g, 'b').replace('FALSE', 'TRUE')} VAR c : boolean; d : boolean; SPEC EX c SPEC EX d`,
    `${TOGGLE} VAR c : boolean; d : boolean; ASSIGN next(d) := FALSE; SPEC EX c SPEC EX d`,
  ],
  'LTL without a tableau': [`${TWO} LTLSPEC !(G F a & G F b)`, `${TWO} LTLSPEC !(G F a & G X b)`],
  'LTL as CTL': [`${TWO} LTLSPEC G (b -> X F a)`, `${TWO} LTLSPEC G b | G !b LTLSPEC F (b & X b) | G !b LTLSPEC F G a`],
  'safety without fair states': [`${TWO} FAIRNESS b LTLSPEC G (a | !a)`, `${TWO} FAIRNESS !b LTLSPEC G !b`],
  'guarded commands': [`${COMMANDS} SPEC AG EF c`, `${ABC} TRANS next(a) = b | next(b) = c | next(c) = a SPEC AG EF c`],
  'selecting input': [`${turns('')} SPEC AG EF (a & b & c)`, `${turns('!')} SPEC AG EF (a & b & c)`],
  'assigned initial state': [`${TOGGLE} INVARSPEC a`, `${TOGGLE} INIT a INVARSPEC a`],
  'total relation': [`${TOGGLE} SPEC EG TRUE SPEC EF a`, `${TOGGLE} TRANS !a SPEC EF FALSE`],
  'assignment by bits': [
    `${COUNTER} SPEC AG EF n = 3`,
    'VAR n : 0..31; ASSIGN next(n) := {0, (n + 1) mod 32}; SPEC AG EF n = 3',
  ],
  'idle branch': [processes(`${FROM_ZERO} INVARSPEC x < 5`), processes(`${FROM_ZERO} ${TOGGLE} INVARSPEC x < 5 | a`)],
  'invariant constraint': [
    processes(`${FROM_ZERO} TRANS next(x != 3) INVARSPEC y < 4`),
    processes('INIT x = 3 & y = 0 TRANS next(x != 3) INVARSPEC y < 4'),
  ],
  'narrow pre-image': [`${CHAIN} SPEC EX a | c`, `${CHAIN} INVARSPEC a | !a`],
  'care set': [`${PARTLY_REACHED} SPEC AG EF n = 2 SPEC EG n < 63`, `${ABC} SPEC AG EF (a & b & c)`],
  'simplified frontier': [`${COUNTER} INVARSPEC n < 31`, 'VAR n : 0..31; INVARSPEC n < 31'],
  saturation: [processes(`${FROM_ZERO} INVARSPEC x - y < 2`), `${COUNTER} INVARSPEC n < 31`],
  'backward saturation': [processes(`${FROM_ZERO} SPEC EF (x = 5 & y = 5)`), `${COUNTER} SPEC EF n = 31`],
  squaring: [`${COUNTER} INVARSPEC n < 31`, processes(`${FROM_ZERO} INVARSPEC x - y < 2`)],
  'AG as reachability': [`${TWO} SPEC AG EF a`, `${TWO} SPEC a | AG EF a`],
  'true in every fair state': [`${TWO} TRANS !b SPEC AG (EX TRUE | a)`, `${TOGGLE} TRANS !a SPEC AG EX TRUE`],
  'product within the reachable states': [
    `${TOGGLE} SPEC AG EF a LTLSPEC F G a`,
    `${PARTLY_REACHED} LTLSPEC F G n < 3`,
  ],
  'meeting halfway': [`${COUNTER} INVARSPEC n < 31`, `${COUNTER} INVARSPEC n < 32`],
  'shared subformula': [`${TWO} SPEC EF (a & b) & EX EF (a & b)`, `${TWO} SPEC EF (a & b) & EG (a | !b)`],
  'fair states over-approximated': [
    `${COUNTER} VAR b : boolean; ASSIGN next(b) := b & n != 0 & n != 31; LTLSPEC !(G F (b & n = 1))`,
    `${COUNTER} LTLSPEC !(G F n < 31)`,
  ],
};

function takes(name, body) {
  const source = `MODULE main ${body}`;
  const { verdicts, reachable } = answersOf(modelOf(source));
  const confirm = () => {
    const [plain, counted] = [false, true].map((reach) => summaryOf(check(source, { reach, depth: false })));
    expect([plain.verdicts, counted.verdicts, counted.reachable]).toEqual([verdicts, verdicts, reachable]);
  };
  return withShortCutsNoted(() => [confirm(), eagerly(confirm)])[1].has(name);
}

test.each(SHORT_CUTS)('%s is taken where it may be', (name) => expect(takes(name, CASES[name][0])).toBe(true));
test.each(SHORT_CUTS)('%s is not taken where it may not', (name) => expect(takes(name, CASES[name][1])).toBe(false));

const ALIKE = `MODULE main VAR ${Array.from({ length: 12 }, (_, i) => `s${i} : slice;`).join(' ')}
  MODULE slice ${CHAIN} SPEC AG EF c SPEC AG EF b`;

test('at their usual thresholds, cones, isomorphism and narrow pre-images change no verdict', () => {
  const tally = { true: 0, false: 0 };
  const [, taken] = withShortCutsNoted(() => {
    for (const [i, source] of [...seeds(12).map(slicedModel), ALIKE].entries()) {
      const summary = (options) => {
        const { status, deadlock, properties } = check(source, { reach: true, maxMemoryMegabytes: 64, ...options });
        return [status, deadlock, properties.map(({ verdict, vacuous }) => [verdict, vacuous])];
      };
      const plain = summary({ relation: 'conjunctive', search: 'plain', traces: false });
      expect(summary({ traces: i % 2 === 0 }), source).toEqual(plain);
      for (const [verdict] of plain[2]) tally[verdict]++;
    }
  });
  expect([...taken]).toEqual(expect.arrayContaining(['cone of influence', 'isomorphic question', 'narrow pre-image']));
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan(50);
});

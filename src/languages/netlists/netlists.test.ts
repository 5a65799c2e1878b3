import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type CheckOptions, check } from '../../services/check';
import { toAigerWitnesses } from '../../services/export';
import { diagnose } from '../../services/language';
import { netlistInputs } from '../../services/load';
import { decodeText } from '../decode';
import {
  asAscii,
  asBench,
  asBinary,
  asBlif,
  type Circuit,
  circuits,
  explore,
  isInitial,
  tick,
} from '../testing/circuits';

const RUNS = { seed: 7, numRuns: 120 };

function answers(source: string, options: CheckOptions = {}): object {
  const { reachable, depth, properties } = check(source, { reach: true, ...options });
  return { reachable, depth, verdict: properties[0]?.verdict };
}

const verdicts = (source: string, options: CheckOptions): string[] => {
  const { properties, diagnostics } = check(source, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return properties.map(({ verdict }) => verdict);
};

describe('random circuits agree with a simulator', () => {
  const safety = ({ bad }: Circuit): CheckOptions => ({ specs: [`AG !s${bad}`] });

  test('in AIGER, whose binary form decodes to the ASCII one', () => {
    const agrees = (circuit: Circuit): void => {
      expect(decodeText(asBinary(circuit))).toBe(asAscii(circuit));
      expect(answers(asAscii(circuit))).toEqual(explore(circuit));
    };
    fc.assert(fc.property(circuits, agrees), RUNS);
  });

  test('in BLIF and .bench', () => {
    const agrees = (given: Circuit): void => {
      const circuit = { ...given, constraints: [] };
      expect(answers(asBlif(circuit), safety(circuit))).toEqual(explore(circuit));
      const zeroed: Circuit = { ...circuit, latches: circuit.latches.map(({ next }) => ({ next, reset: 0 })) };
      expect(answers(asBench(zeroed), safety(circuit))).toEqual(explore(zeroed));
    };
    fc.assert(fc.property(circuits, agrees), RUNS);
  });

  test.each(['', 'VAR i0 : boolean;'])('and a witness leads to the bad state, with additions "%s"', (additions) => {
    const replays = (circuit: Circuit): void => {
      const source = asAscii(circuit);
      const witness = toAigerWitnesses(check(source, { additions }).properties, netlistInputs(source));
      if (explore(circuit).verdict === 'true') {
        expect(witness).toBe('0\nb0\n.\n');
        return;
      }
      const [status, label, start, ...inputs] = witness.split('\n').slice(0, -2);
      expect([status, label, isInitial(circuit, start)]).toEqual(['1', 'b0', true]);
      let state = start;
      const reachesBad = inputs.some((input) => {
        const { next, isBad, isLawful } = tick(circuit, state, input);
        expect(isLawful).toBe(true);
        state = next;
        return isBad;
      });
      expect(reachesBad).toBe(true);
    };
    fc.assert(fc.property(circuits, replays), RUNS);
  });
});

describe('AIGER', () => {
  test('a constraint must hold in the bad state, but not after it', () => {
    // Latch 2 rises after one step, and latch 4 after two.
    const circuit = (bad: number): string => `aag 2 0 2 0 0 1 1\n2 1\n4 2\n${bad}\n5\n`;
    expect(verdicts(circuit(2), {})).toEqual(['false']);
    expect(verdicts(circuit(4), { specs: ['INVARSPEC !l1'] })).toEqual(['true', 'true']);
  });

  test('signals go by their symbols and by their positions, and outputs are bad states only by default', () => {
    const body = '2\n4 2\n5\n';
    const symbols = 'i0 go on\nl0 q\no0 !q\nc\nl0 is no symbol here\n';
    const specs = ['AG ("!q" <-> !q)', 'AG (l0 = q & o0 != q)', 'INVARSPEC "go on" -> next(q)'];
    expect(verdicts(`aag 2 1 1 1 0\n${body}${symbols}`, { specs })).toEqual(['false', 'true', 'true', 'true']);
    expect(verdicts(`aag 2 1 1 1 0 1\n${body}0\n${symbols}`, {})).toEqual(['true']);
  });

  test('a trace ends in the bad state, with the inputs that make it bad', () => {
    const [{ trace }] = check('aag 3 1 1 1 1\n2\n4 1\n6\n6 4 2\n').properties;
    expect(trace).toMatchObject({ states: [{ l0: 'FALSE' }, { l0: 'TRUE' }], inputs: [{}, { i0: 'TRUE' }] });
  });

  test('differences of several bytes are decoded', () => {
    const bytes = Uint8Array.from([...Buffer.from('aig 201 200 0 1 1\n402\n'), 0x82, 0x01, 0x8e, 0x02]);
    expect(decodeText(bytes)).toMatch(/\n400\n402\n402 272 2\n$/);
  });

  test.each([
    ['aig 4000000000 0 0 0 4000000000\n', /claims more/],
    ['aig 3 2 0 1 1\n6\n\x82\x82', /claims more/],
    ['aig 1 0 0 0 0 0 0 1\n999999999999\n', /M must equal/],
    ['aig 0 0 0 0 0 0 0 1\n999999999999\n', /claims more/],
    ['aig 3 2 0 1 1\n6\n\x09\x01', /gate 6 is damaged/],
    ['aig 3 2 0 1 1\r\n6\r\n\x02\x02', /line ends/],
    ['aig 999999999 999999999 0 0 0\n', /state and input bits/],
    ['aig 3 x\n', /M I L O A/],
  ])('the binary file %j is refused', (written, message) => {
    expect(diagnose(decodeText(Buffer.from(written, 'latin1')))[0]).toMatchObject({
      severity: 'error',
      message: expect.stringMatching(message),
    });
  });
});

describe('formulas over signals', () => {
  const ODD =
    'INPUT(go)\nZ = DFF(go)\nX.4 = DFF(Z)\nU = NOT(Z)\n7 = BUF(X.4)\nq[1] = BUF(7)\na-b = BUF(U)\nout = AND(go, Z)\n';

  test.each([
    'AG (Z -> AX X.4)',
    'AG (Z->AX "X.4")',
    'AG ("7" = q[1] & a-b = !Z)',
    'E [ U U Z ]',
    'AG EF Z',
    'AG (out -> Z)',
  ])('%s holds', (formula) => {
    expect(verdicts(ODD, { specs: [formula] })).toEqual(['true']);
  });

  test('additions give definitions, fairness and properties, and their errors lie in them', () => {
    const live = 'DEFINE both := Z & X.4;\nCTLSPEC AG AF X.4\nCTLSPEC EF both\n';
    expect(verdicts(ODD, { additions: live })).toEqual(['false', 'true']);
    expect(verdicts(ODD, { additions: `${live}FAIRNESS go`, specs: ['EF !both'] })).toEqual(['true', 'true', 'true']);
    expect(diagnose(ODD, { additions: '\nSPEC AG outt' })).toMatchObject([
      { file: 'additions', line: 2, column: 9, message: expect.stringContaining('Did you mean "out"') },
    ]);
  });

  test('CTL reads an input once it is made part of the state, as the error advises', () => {
    const specs = ['AG (out -> AX X.4)'];
    const [additions] = /VAR .*/.exec(check(ODD, { specs }).diagnostics[0].message) ?? [];
    expect(additions).toBe('VAR go : boolean;');
    expect(answers(ODD, { specs, additions })).toMatchObject({ reachable: '8', verdict: 'true' });
  });

  test('latches that have numbers for names keep their order in a trace', () => {
    const { properties } = check('INPUT(1)\n9 = DFF(1)\n3 = DFF(9)\n', { specs: ['AG !"3"'] });
    expect(Object.keys(properties[0].trace?.states[0] ?? {})).toEqual(['"9"', '"3"']);
  });

  test("a subcircuit's signals are named through its instance", () => {
    const source =
      '.model top\n.inputs a\n.subckt delay d=a q=b\n.subckt delay d=b q=c\n.subckt delay d=c\n.cname last\n.end\n' +
      '.model delay\n.inputs d\n.outputs q\n.latch d held re NIL 0\n.conn held q\n.end\n';
    expect(verdicts(source, { specs: ['AG (delay_0.held -> AX (delay_1.q & c & AX last.held))'] })).toEqual(['true']);
  });
});

test('an undriven signal is a warning in dead logic, and an error once something reads it', () => {
  const source = 'INPUT(a)\nq = DFF(a)\nspare = NOT(lost)\n';
  const undriven = { code: 'undriven', line: 3, column: 13 };
  expect(diagnose(source)).toMatchObject([{ ...undriven, severity: 'warning' }]);
  expect(diagnose(`${source}r = DFF(spare)`)).toMatchObject([{ ...undriven, severity: 'error' }]);
  expect(check(source, { specs: ['AG spare'] })).toMatchObject({ status: 'error', properties: [] });
});

test.each([
  ['INPUT(i)\na = AND(i, b)\nb = NOT(c)\nc = BUF(a)', 3, /loop.*b → c → a → b/],
  ['INPUT(a)\na = NOT(a)', 2, /driven twice/],
  ['INPUT(a)\nb = NAMD(a, a)', 2, /Did you mean NAND/],
  ['INPUT(a)\nb = NOT(a, a)', 2, /takes 1 input/],
  ['INPUT(a)\nb = AND(a,', 2, /name of a signal/],
  ['.model m\n.inputs a\n.names a y\n1 1\n0 0', 5, /all end in 1/],
  ['.model m\n.inputs a\n.names a y\n11 1', 4, /each of its 1 inputs/],
  ['.model m\n.inputs a b\n.names a b y\n1– 1', 4, /U\+2013/],
  ['.model m\n.latch a b 4', 2, /initial value/],
  ['.model m\n.subckt m', 2, /instance of itself/],
  ['.model m\n.subckt $dff D=a', 2, /no model "\$dff".*Yosys/],
  ['.model m\n.subckt n x=a\n.model n\n.inputs i\n', 2, /no input or output "x"/],
  ['.model m\n.subckt n\n.model n\n.blackbox\n', 3, /black box/],
  ['.model m\n.gate nand2 a=x', 2, /cell library/],
  ['aag 999999999 999999999 0 0 0\n2\n', 1, /claims more/],
  ['aag 2 1 0 1 0\n2\n4\n', 3, /Nothing drives/],
  ['aag 2 0 0 1 2\n2\n2 4 1\n4 2 1\n', 3, /loop/],
  ['aag 1 1 0 1 0\n2\n9\n', 3, /at most 3/],
  ['aag 2 1 1 0 0\n2\n4 2 2\n', 3, /reset value/],
  ['aag 1 1 0 0 0\n2\ni1 x\n', 3, /no i1/],
  ['aig 1 1 0 1 0\n2\n', 1, /Open the file itself/],
])('%j is refused on line %i', (source, line, message) => {
  expect(diagnose(source)[0]).toMatchObject({ severity: 'error', line, message: expect.stringMatching(message) });
});

test('BLIF: external don’t-cares are skipped, a latch without a value is free, and a second clock is a warning', () => {
  const source = '.inputs c d\n.latch p p re c\n.latch q q fe d 1\n.exdc\n.names p\n1\n.end\n';
  expect(check(source, { reach: true })).toMatchObject({ reachable: '2', diagnostics: [{ code: 'clocks', line: 3 }] });
});

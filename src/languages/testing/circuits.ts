// Random circuits, written out in each netlist format and simulated without any of the readers.
import fc from 'fast-check';

/** In AIGER's literals. The variables are the inputs, the latches and the gates, in this order. */
export interface Circuit {
  readonly inputs: number;
  readonly latches: readonly { readonly next: number; readonly reset: 0 | 1 | 'free' }[];
  readonly gates: readonly (readonly [number, number])[];
  readonly bad: number;
  readonly constraints: readonly number[];
}

const anyLiteral = fc.noBias(fc.nat(9999));

export const circuits: fc.Arbitrary<Circuit> = fc
  .record({
    inputs: fc.integer({ min: 1, max: 2 }),
    latches: fc.array(fc.record({ next: anyLiteral, reset: fc.constantFrom(0, 0, 1, 'free') }), {
      minLength: 2,
      maxLength: 5,
    }),
    gates: fc.array(fc.tuple(anyLiteral, anyLiteral), { minLength: 3, maxLength: 12 }),
    bad: anyLiteral,
    constraints: fc.array(anyLiteral, { maxLength: 2 }),
  })
  .map(({ inputs, latches, gates, bad, constraints }) => {
    const firstGate = 2 * (1 + inputs + latches.length);
    const within = (literal: number): number => literal % (firstGate + 2 * gates.length);
    return {
      inputs,
      latches: latches.map(({ next, reset }) => ({ next: within(next), reset })),
      gates: gates.map(
        (pair, i) => pair.map((each) => each % (firstGate + 2 * i)).sort((a, b) => b - a) as [number, number],
      ),
      bad: within(bad),
      constraints: constraints.map(within),
    };
  });

/** One tick from the latches' values, given as bits with the first latch first. */
export function tick(
  circuit: Circuit,
  state: string,
  input: string,
): { next: string; isBad: boolean; isLawful: boolean } {
  const values = [false, ...[...input, ...state].map((bit) => bit === '1')];
  const value = (literal: number): boolean => values[literal >> 1] !== (literal % 2 === 1);
  for (const [left, right] of circuit.gates) values.push(value(left) && value(right));
  const next = circuit.latches.map((latch) => Number(value(latch.next))).join('');
  return { next, isBad: value(circuit.bad), isLawful: circuit.constraints.every(value) };
}

function vectors(width: number): string[] {
  return Array.from({ length: 2 ** width }, (_, value) => value.toString(2).padStart(width, '0'));
}

export function isInitial({ latches }: Circuit, state: string): boolean {
  return latches.every(({ reset }, i) => reset === 'free' || String(reset) === state[i]);
}

export function explore(circuit: Circuit): { reachable: string; depth: number; verdict: string } {
  const distances = new Map(
    vectors(circuit.latches.length).flatMap((state) => (isInitial(circuit, state) ? [[state, 0]] : [])),
  );
  let verdict = 'true';
  for (const [state, distance] of distances) {
    for (const input of vectors(circuit.inputs)) {
      const { next, isBad, isLawful } = tick(circuit, state, input);
      if (isLawful && isBad) verdict = 'false';
      if (isLawful && !distances.has(next)) distances.set(next, distance + 1);
    }
  }
  return { reachable: String(distances.size), depth: Math.max(...distances.values()), verdict };
}

function layout({ inputs, latches, gates, bad, constraints }: Circuit) {
  const own = (index: number): number => 2 * (1 + index);
  const counts = [
    inputs + latches.length + gates.length,
    inputs,
    latches.length,
    0,
    gates.length,
    1,
    constraints.length,
  ];
  return {
    header: counts.join(' '),
    inputs: Array.from({ length: inputs }, (_, i) => own(i)),
    latches: latches.map(({ next, reset }, i) => [own(inputs + i), next, reset === 'free' ? own(inputs + i) : reset]),
    properties: [bad, ...constraints],
    gates: gates.map((pair, i) => [own(inputs + latches.length + i), ...pair]),
  };
}

export function asAscii(circuit: Circuit): string {
  const { header, inputs, latches, properties, gates } = layout(circuit);
  const rows = (list: number[][]): string[] => list.map((row) => row.join(' '));
  return `${[`aag ${header}`, ...inputs, ...rows(latches), ...properties, ...rows(gates)].join('\n')}\n`;
}

/** The circuits are small enough for each difference to fit a byte. */
export function asBinary(circuit: Circuit): Uint8Array {
  const { header, latches, properties, gates } = layout(circuit);
  const text = `${[`aig ${header}`, ...latches.map((row) => row.slice(1).join(' ')), ...properties].join('\n')}\n`;
  return Uint8Array.from([...Buffer.from(text), ...gates.flatMap(([own, left, right]) => [own - left, left - right])]);
}

/** Signal `sN` is literal N. It has no constraints. Each gate is a subcircuit with an off-set cover. */
export function asBlif(circuit: Circuit): string {
  const { inputs, latches, gates } = layout(circuit);
  const evens = [0, ...inputs, ...[...latches, ...gates].map(([own]) => own)];
  return [
    `.model top\n.inputs ${inputs.map((own) => `s${own}`).join(' \\\n')}\n.names s0`,
    ...evens.map((own) => `.names s${own} s${own + 1}\n0 1`),
    ...latches.map(([own, next, reset]) => `.latch s${next} s${own} ${reset > 1 ? 2 + (own % 4) / 2 : reset}`),
    ...gates.map(([own, left, right]) => `.subckt both a=s${left} b=s${right} y=s${own}`),
    '.end\n.model both\n.inputs a b\n.outputs y\n.names a b y\n0- 0\n-0 0\n.end\n',
  ].join('\n');
}

/** Signal `sN` is literal N. It has no constraints, and its latches start at 0. */
export function asBench(circuit: Circuit): string {
  const { inputs, latches, gates } = layout(circuit);
  return [
    's0 = XOR(s2, s2)\ns1 = XNOR(s2, s2)',
    ...inputs.map((own) => `INPUT(s${own})\ns${own + 1} = NOT(s${own})`),
    ...latches.map(([own, next]) => `s${own} = DFF(s${next})\ns${own + 1} = NAND(s${own}, s1)`),
    ...gates.map(([own, left, right]) =>
      own % 4 === 0
        ? `s${own} = NOR(s${left ^ 1}, s${right ^ 1})\ns${own + 1} = OR(s${left ^ 1}, s${right ^ 1})`
        : `s${own} = AND(s${left}, s${right})\ns${own + 1} = LUT 0xB (s${left ^ 1}, s${right})`,
    ),
  ].join('\n');
}

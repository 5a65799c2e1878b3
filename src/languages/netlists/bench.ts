// ISCAS'89 netlists, with the lookup tables and flip-flops that ABC writes.
import { ProblemError } from '../../model/problem';
import type { ProblemList } from '../problem-list';
import { closest } from '../spelling';
import { NETLIST_KEYWORDS } from './keywords';
import { expected, linesOf, spanOf, type Word } from './lines';
import { AND, type Driver, INPUT, Netlist, OR, positive, type Wire } from './netlist';

const WORD = /[\r\n]|#[^\r\n]*|[(),=]|[^\s(),=#]+/g;
const MANY = Number.POSITIVE_INFINITY;
const WIDEST_TABLE = 16;
const NAND: Driver = { kind: 'and', inverted: true };
const XNOR: Driver = { kind: 'xor', inverted: true };
const FLIP_FLOP: Driver = { kind: 'latch', initial: false };

/** Each gate's driver, and how many inputs it takes. */
const GATES = new Map<string, readonly [Driver, number]>([
  ['AND', [AND, MANY]],
  ['NAND', [NAND, MANY]],
  ['OR', [OR, MANY]],
  ['NOR', [{ kind: 'or', inverted: true }, MANY]],
  ['XOR', [{ kind: 'xor', inverted: false }, MANY]],
  ['XNOR', [XNOR, MANY]],
  ['NXOR', [XNOR, MANY]],
  ['NOT', [NAND, 1]],
  ['INV', [NAND, 1]],
  ['BUF', [AND, 1]],
  ['BUFF', [AND, 1]],
  ['DFF', [FLIP_FLOP, 1]],
  ['DFF0', [FLIP_FLOP, 1]],
  ['DFF1', [{ kind: 'latch', initial: true }, 1]],
  ['MUX', [{ kind: 'cover', cubes: ['11-', '0-1'], inverted: false }, 3]],
  ['DFFRSE', [FLIP_FLOP, 5]],
  ['VDD', [AND, 0]],
  ['GND', [OR, 0]],
]);

function nameAt(line: readonly Word[], at: number): Word {
  if (at >= line.length || '(),='.includes(line[at].text)) throw expected('the name of a signal', line, at);
  return line[at];
}

/** The names between the brackets that open at `at` and close the line. */
function argumentsAt(line: readonly Word[], at: number): Word[] {
  if (line[at]?.text !== '(') throw expected('"("', line, at);
  const names: Word[] = [];
  do {
    names.push(nameAt(line, at + 1));
    at += 2;
  } while (line[at]?.text === ',');
  if (line[at]?.text !== ')') throw expected('"," or ")"', line, at);
  if (at + 1 < line.length) throw expected('the end of the line', line, at + 1);
  return names;
}

/** Bit `n` of the table is the output where the inputs spell `n`, the first input lowest. */
function lookupTable(line: readonly Word[], width: number): Driver {
  const table = /^0x[\da-f]+$/i.test(line[3].text) ? BigInt(line[3].text).toString(2) : undefined;
  if (!table || width > WIDEST_TABLE || table.length > Math.max(4, 2 ** width)) {
    throw expected(`a truth table such as 0x8, with a bit for each value of up to ${WIDEST_TABLE} inputs`, line, 3);
  }
  const cubes: string[] = [];
  for (let row = 0; row < Math.min(table.length, 2 ** width); row++) {
    if (table[table.length - 1 - row] === '1')
      cubes.push(Array.from({ length: width }, (_, i) => (row >> i) & 1).join(''));
  }
  return { kind: 'cover', cubes, inverted: false };
}

function unknownGate(line: readonly Word[]): ProblemError {
  const guess = line[2] && closest(line[2].text, NETLIST_KEYWORDS.bench.gates);
  if (!guess) return expected('a gate: AND, NAND, OR, NOR, XOR, XNOR, NOT, BUF or DFF', line, 2);
  const span = spanOf(line[2]);
  const fixes = [{ title: `Change to ${guess}`, edits: [{ span, text: guess }] }];
  return new ProblemError('unknown-gate', `There is no gate "${line[2].text}". Did you mean ${guess}?`, span, {
    fixes,
  });
}

function gateOf(line: readonly Word[]): [Driver, Word[]] {
  const name = line[2]?.text.toUpperCase();
  if (name === 'LUT') {
    const inputs = argumentsAt(line, 4);
    return [lookupTable(line, inputs.length), inputs];
  }
  const gate = GATES.get(name);
  if (!gate) throw unknownGate(line);
  const [driver, arity] = gate;
  const inputs = arity === 0 && line.length === 3 ? [] : argumentsAt(line, 3);
  const span = spanOf(line[2], line[line.length - 1]);
  if (arity !== MANY && inputs.length !== arity) {
    const message = `${name} takes ${arity} ${arity === 1 ? 'input' : 'inputs'}, but is given ${inputs.length}.`;
    throw new ProblemError('parameters', message, span);
  }
  if (name !== 'DFFRSE') return [driver, inputs];
  if (inputs.slice(1).every(({ text }) => text.toLowerCase() === 'gnd')) return [driver, [inputs[0]]];
  throw new ProblemError('unsupported', 'DFFRSE is read only with its four control inputs tied to gnd.', span);
}

function readLine(line: readonly Word[], netlist: Netlist): void {
  const wire = (word: Word): Wire => netlist.named(word.text, spanOf(word));
  if (line[1]?.text === '=') {
    const output = nameAt(line, 0);
    const [driver, inputs] = gateOf(line);
    const operands = inputs.map((input) => positive(wire(input)));
    netlist.drive(wire(output), driver, operands, spanOf(output));
    return;
  }
  const keyword = line[0].text.toUpperCase();
  if (keyword !== 'INPUT' && keyword !== 'OUTPUT')
    throw expected('INPUT(name), OUTPUT(name) or name = GATE(…)', line, 0);
  for (const name of argumentsAt(line, 1)) {
    const port = wire(name);
    if (keyword === 'INPUT') netlist.drive(port, INPUT, [], spanOf(name));
  }
}

export function parseBench(text: string, problems: ProblemList): Netlist {
  const netlist = new Netlist();
  let span = { start: 0, end: 0 };
  for (const line of linesOf(text, WORD)) {
    if (span.end === 0) span = spanOf(line[0]);
    problems.attempt(() => readLine(line, netlist));
  }
  if (span.end === 0) problems.error('syntax', 'The netlist is empty.', span);
  netlist.instances.push({ path: '', module: 'main', span });
  return netlist;
}

// The models of a BLIF file, as written.
import { ProblemError, type Span } from '../../model/problem';
import type { ProblemList } from '../problem-list';
import { NETLIST_KEYWORDS } from './keywords';
import { expected, linesOf, spanOf, type Word } from './lines';
import { AND, type Driver, INPUT, OR } from './netlist';

export interface BlifGate {
  readonly output: Word;
  readonly inputs: readonly Word[];
  readonly driver: Driver;
  /** For a latch: its type, and the signal that clocks it. */
  readonly clock?: readonly [Word, Word];
}

export interface Subcircuit {
  readonly model: Word;
  readonly connections: readonly (readonly [formal: Word, actual: Word])[];
  name?: string;
}

export interface BlifModel {
  readonly name: string;
  readonly span: Span;
  readonly inputs: Word[];
  readonly outputs: Word[];
  readonly gates: BlifGate[];
  readonly subcircuits: Subcircuit[];
  /** Yosys's `$assert` and `$assume`: the condition must hold where it is enabled. */
  readonly checks: { readonly kind: Word; readonly condition: Word; readonly enabled: Word }[];
  /** Why it cannot be used, if it describes no logic. */
  opaque?: string;
}

/** A backslash is part of a name, unless it ends the line. */
const WORD = /[\r\n]|#[^\r\n]*|\\[^\S\r\n]*(?:\r\n?|\n|$)|(?:[^\s#\\]+|\\(?![^\S\r\n]*(?:[\r\n]|$))){1,4096}/g;
const IGNORED = new Set(NETLIST_KEYWORDS.blif.ignored);
const MAPPED = 'needs a cell library. Write the netlist with .names and .latch, as ABC does after "unmap".';
const MULTI_VALUED = 'belongs to BLIF-MV, which is not supported.';
const REFUSED = new Map([
  ['.gate', MAPPED],
  ['.mlatch', MAPPED],
  ['.mv', MULTI_VALUED],
  ['.table', MULTI_VALUED],
  ['.reset', MULTI_VALUED],
  ['.search', 'is not supported. Put the models that it names in this file.'],
]);

function latchOf(line: readonly Word[]): BlifGate {
  if (line.length < 3) throw expected("the latch's input and output", line, line.length);
  if (line.length > 6) throw expected('the end of the line', line, 6);
  const isClocked = line.length >= 5;
  if (isClocked && !NETLIST_KEYWORDS.blif.latchTypes.includes(line[3].text.toLowerCase())) {
    throw expected('a type of latch: re, fe, ah, al or as', line, 3);
  }
  const at = isClocked ? 5 : 3;
  const value = line[at]?.text ?? '3';
  if (!/^[0-3]$/.test(value)) throw expected('an initial value: 0, 1, 2 or 3', line, at);
  const driver: Driver = { kind: 'latch', initial: value < '2' ? value === '1' : undefined };
  return { output: line[2], inputs: [line[1]], driver, clock: isClocked ? [line[3], line[4]] : undefined };
}

function subcircuitOf(line: readonly Word[]): Subcircuit {
  if (line.length < 2) throw expected('the name of a model', line, 1);
  const connections = line.slice(2).map(({ text, start, end }, i): [Word, Word] => {
    const sign = text.indexOf('=');
    if (sign < 1 || sign === text.length - 1) throw expected('formal=actual, without spaces', line, i + 2);
    return [
      { text: text.slice(0, sign), start, end: start + sign },
      { text: text.slice(sign + 1), start: start + sign + 1, end },
    ];
  });
  return { model: line[1], connections };
}

/** Yosys writes its cells for verification as subcircuits that have no model. */
function addSubcircuit(model: BlifModel, subcircuit: Subcircuit): void {
  const { model: kind, connections } = subcircuit;
  const port = (name: string): Word => {
    const actual = connections.find(([formal]) => formal.text === name)?.[1];
    if (actual) return actual;
    throw new ProblemError('parameters', `${kind.text} needs its port ${name}.`, spanOf(kind));
  };
  const outputs = connections.map(([, actual]) => actual);
  if (kind.text === '$assert' || kind.text === '$assume')
    model.checks.push({ kind, condition: port('A'), enabled: port('EN') });
  else if (kind.text === '$anyseq')
    for (const output of outputs) model.gates.push({ output, inputs: [], driver: INPUT });
  else if (kind.text === '$anyconst')
    for (const output of outputs) model.gates.push({ output, inputs: [output], driver: { kind: 'latch' } });
  else if (kind.text === '$initstate') {
    const never = { ...kind, text: `$initstate@${kind.start}` };
    model.gates.push(
      { output: never, inputs: [], driver: OR },
      { output: port('Y'), inputs: [never], driver: { kind: 'latch', initial: true } },
    );
  } else if (kind.text !== '$cover') model.subcircuits.push(subcircuit);
}

class BlifParser {
  readonly models: BlifModel[] = [];
  private model?: BlifModel;
  /** The `.names` whose rows are being read. */
  private cover?: { readonly kind: 'cover'; readonly cubes: string[]; inverted: boolean; readonly width: number };
  /** The command that ends a part which says nothing of the logic. */
  private skipTo?: string;

  line(line: readonly Word[]): void {
    const command = line[0].text.toLowerCase();
    if (this.skipTo && command !== this.skipTo && command !== '.model') return;
    this.skipTo = undefined;
    if (command.startsWith('.')) {
      this.cover = undefined;
      this.command(command, line);
    } else this.row(line);
  }

  private open(name: string, span: Span): BlifModel {
    this.model = { name, span, inputs: [], outputs: [], gates: [], subcircuits: [], checks: [] };
    this.models.push(this.model);
    return this.model;
  }

  private command(command: string, line: readonly Word[]): void {
    const span = spanOf(line[0]);
    if (command === '.model') this.open(line[1]?.text ?? 'main', spanOf(line[1] ?? span));
    else if (command === '.end') this.model = undefined;
    else if (this.model || this.models.length === 0) this.declare(command, line, this.model ?? this.open('main', span));
    else throw expected('.model after .end', line, 0);
  }

  private declare(command: string, line: readonly Word[], model: BlifModel): void {
    const words = line.slice(1);
    if (command === '.inputs' || command === '.clock') for (const word of words) model.inputs.push(word);
    else if (command === '.outputs') for (const word of words) model.outputs.push(word);
    else if (command === '.latch') model.gates.push(latchOf(line));
    else if (command === '.subckt') addSubcircuit(model, subcircuitOf(line));
    else if (command === '.names') {
      const output = words.pop();
      this.cover = { kind: 'cover', cubes: [], inverted: false, width: words.length };
      if (!output) throw expected('the names of the inputs and the output', line, 1);
      model.gates.push({ output, inputs: words, driver: this.cover });
    } else if (command === '.conn' || command === '.barbuf') {
      if (words.length !== 2) throw expected('two signals', line, Math.min(3, line.length));
      model.gates.push({ output: words[1], inputs: [words[0]], driver: AND });
    } else if (command === '.cname') {
      const last = model.subcircuits.at(-1);
      const lastGate = model.gates.at(-1)?.output.start ?? 0;
      if (last && last.model.start > lastGate) last.name = words[0]?.text;
    } else if (command === '.exdc') this.skipTo = '.end';
    else if (command === '.blackbox') model.opaque = 'is a black box';
    else if (command === '.start_kiss') {
      model.opaque = 'has only a KISS state table';
      this.skipTo = '.end_kiss';
    } else if (REFUSED.has(command)) {
      this.skipTo = '.end';
      throw new ProblemError('unsupported', `${command} ${REFUSED.get(command)}`, spanOf(line[0]));
    } else if (!IGNORED.has(command) && command !== '.end_kiss') {
      throw expected('a command such as .names, .latch or .subckt', line, 0);
    }
  }

  private row(line: readonly Word[]): void {
    const { cover } = this;
    if (!cover) throw expected('a command such as .model, .inputs or .names', line, 0);
    const last = line.length - 1;
    const stray = line.findIndex(({ text }) => /[^01-]/.test(text));
    if (stray >= 0) throw expected('a row of 0, 1 and -', line, stray);
    const cube = last === 1 ? line[0].text : line.reduce((all, { text }, i) => (i < last ? all + text : all), '');
    const span = spanOf(line[0], line[last]);
    if (cube.length !== cover.width || !/^[01]$/.test(line[last].text)) {
      const inputs = cover.width === 0 ? '' : `a 0, 1 or - for each of its ${cover.width} inputs, a space, and `;
      throw new ProblemError('syntax', `A row of this cover has ${inputs}the output 0 or 1.`, span);
    }
    const inverted = line[last].text === '0';
    if (cover.cubes.length > 0 && inverted !== cover.inverted) {
      throw new ProblemError('mixed-cover', 'The rows of a cover all end in 1, or all in 0.', span);
    }
    cover.inverted = inverted;
    cover.cubes.push(cube);
  }
}

export function parseBlifModels(text: string, problems: ProblemList): BlifModel[] {
  const parser = new BlifParser();
  for (const line of linesOf(text, WORD)) problems.attempt(() => parser.line(line));
  return parser.models;
}

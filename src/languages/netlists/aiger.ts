// The ASCII form of AIGER, through version 1.9.
import { ProblemError, type Span } from '../../model/problem';
import { enforce } from '../limits';
import type { ProblemList } from '../problem-list';
import { DAMAGE_MARK, PAST_LIMIT } from './aiger-binary';
import { expected, spanOf, type Word } from './lines';
import { AND, INPUT, type Literal, Netlist, OR, type Requirement, type Wire } from './netlist';

/** A line of numbers, with its words for messages. */
interface Row {
  readonly numbers: readonly number[];
  readonly words: readonly Word[];
  readonly span: Span;
}

/** Yosys lists all the names of a signal, with "!" on those that are its negation. The best to show it by comes first. */
function aliasesOf(symbol: string): string[] {
  const rank = (name: string): number =>
    (name.includes('$') ? 1000 : 0) + (name.endsWith(']') ? 0 : 100) + name.split('.').length;
  return symbol
    .split(/\s+/)
    .filter((name) => name !== '!')
    .sort((a, b) => rank(a) - rank(b));
}

class AigerParser {
  readonly netlist = new Netlist();
  private readonly lines = /\S[^\r\n]*/g;
  private readonly wires = new Map<number, Wire>();
  private readonly outputs: Requirement[] = [];
  private header: Span = { start: 0, end: 0 };
  private maxVariable = 0;

  constructor(private readonly text: string) {}

  parse(): void {
    const { netlist } = this;
    const [inputs, latches, outputs, gates, bad = 0, constraints = 0, justice = 0, fairness = 0] = this.readHeader();
    netlist.instances.push({ path: '', module: 'main', span: this.header });
    this.wires.set(0, netlist.add('FALSE', this.header));
    netlist.drive(netlist.wires[0], OR, [], this.header);
    for (let i = 0; i < inputs; i++) {
      const row = this.row('an input: one literal', 1);
      netlist.drive(this.defined(row), INPUT, [], row.span);
    }
    for (let i = 0; i < latches; i++) this.readLatch();
    this.readRequirements(this.outputs, 'o', outputs, 'an output');
    this.readRequirements(netlist.bad, 'b', bad, 'a bad state');
    this.readRequirements(netlist.constraints, 'c', constraints, 'a constraint');
    const sizes = Array.from({ length: justice }, () => this.row('the size of a justice property', 1));
    for (const [i, { numbers, span }] of sizes.entries()) {
      const literals: Literal[] = [];
      while (literals.length < numbers[0]) literals.push(this.literal(this.row('a justice literal', 1), 0));
      netlist.justice.push({ label: `j${i}`, name: `j${i}`, literals, span });
    }
    this.readRequirements(netlist.fairness, 'f', fairness, 'a fairness constraint');
    for (let i = 0; i < gates; i++) {
      const row = this.row('an AND gate: three literals', 3);
      netlist.drive(this.defined(row), AND, [this.literal(row, 1), this.literal(row, 2)], row.span);
    }
    this.giveNames(this.readSymbols());
    // Before version 1.9, the outputs were the bad states.
    if (bad + justice === 0) for (const output of this.outputs) netlist.bad.push(output);
  }

  private nextLine(): Word[] | undefined {
    const line = this.lines.exec(this.text);
    if (!line) return undefined;
    if (line[0].startsWith(DAMAGE_MARK)) {
      const span = { start: line.index, end: line.index + line[0].length };
      throw new ProblemError('damaged-file', line[0].slice(DAMAGE_MARK.length), span);
    }
    const words: Word[] = [];
    const word = /\S+/g;
    for (let match = word.exec(line[0]); match; match = word.exec(line[0])) {
      words.push({ text: match[0], start: line.index + match.index, end: line.index + word.lastIndex });
    }
    return words;
  }

  private numbersIn(words: readonly Word[], from: number, least: number, most: number, wanted: string): number[] {
    const stray = words.findIndex(({ text }, i) => i >= from && (i >= from + most || !/^\d{1,15}$/.test(text)));
    if (stray >= 0 || words.length < from + least) throw expected(wanted, words, stray < 0 ? words.length : stray);
    return words.slice(from).map(({ text }) => Number(text));
  }

  private readHeader(): number[] {
    const words = this.nextLine();
    if (!words) throw new ProblemError('syntax', 'The netlist is empty.', this.header);
    this.header = spanOf(words[0], words[words.length - 1]);
    const format = words[0].text.toLowerCase();
    if (format === 'aig') {
      const message = 'Binary AIGER does not survive being pasted as text. Open the file itself.';
      throw new ProblemError('damaged-file', message, this.header);
    }
    if (format !== 'aag') throw expected('the header "aag M I L O A"', words, 0);
    const [maxVariable, ...counts] = this.numbersIn(words, 1, 5, 9, 'the numbers M I L O A, and perhaps B C J F');
    const [inputs, latches, , gates] = counts;
    this.maxVariable = maxVariable;
    const claimed = counts.reduce((sum, count) => sum + count);
    const body = this.lines.lastIndex;
    const isTooLarge = this.text.startsWith(DAMAGE_MARK + PAST_LIMIT, body + 1);
    if (2 * claimed > this.text.length - body && !isTooLarge) {
      // A binary file that could not be decoded has its reason on the next line.
      this.nextLine();
      throw this.truncated();
    }
    if (inputs + latches + gates > maxVariable) {
      const message = `The header allows ${maxVariable} variables, but its inputs, latches and gates need ${inputs + latches + gates}.`;
      throw new ProblemError('invalid-header', message, this.header);
    }
    enforce('stateBits', inputs + latches, this.header);
    enforce('signals', claimed, this.header);
    return counts;
  }

  private truncated(): ProblemError {
    return new ProblemError('invalid-header', 'The header claims more than the file holds.', this.header);
  }

  private row(wanted: string, least: number, most = least): Row {
    const words = this.nextLine();
    if (!words) throw this.truncated();
    const numbers = this.numbersIn(words, 0, least, most, wanted);
    return { numbers, words, span: spanOf(words[0], words[words.length - 1]) };
  }

  private literal({ numbers, words }: Row, at: number): Literal {
    const variable = Math.floor(numbers[at] / 2);
    if (variable > this.maxVariable) {
      throw expected(`a literal of at most ${2 * this.maxVariable + 1}, as the header has it`, words, at);
    }
    const wire = this.wires.get(variable) ?? this.netlist.add(`n${2 * variable}`, spanOf(words[at]));
    this.wires.set(variable, wire);
    return { wire, negated: numbers[at] % 2 === 1 };
  }

  private defined(row: Row): Wire {
    if (row.numbers[0] < 2 || row.numbers[0] % 2 === 1) throw expected('an even literal above 0', row.words, 0);
    return this.literal(row, 0).wire;
  }

  private readLatch(): void {
    const row = this.row('a latch: its literal, its next value, and perhaps its reset value', 2, 3);
    const [own, , reset = 0] = row.numbers;
    if (reset > 1 && reset !== own) throw expected(`a reset value: 0, 1, or ${own} for either`, row.words, 2);
    const initial = reset > 1 ? undefined : reset === 1;
    this.netlist.drive(this.defined(row), { kind: 'latch', initial }, [this.literal(row, 1)], row.span);
  }

  private readRequirements(into: Requirement[], letter: string, count: number, wanted: string): void {
    for (let i = 0; i < count; i++) {
      const row = this.row(`${wanted}: one literal`, 1);
      into.push({ label: letter + i, name: letter + i, literals: [this.literal(row, 0)], span: row.span });
    }
  }

  private get sections(): Map<string, readonly (Wire | Requirement)[]> {
    const { inputs: i, latches: l, bad: b, constraints: c, justice: j, fairness: f } = this.netlist;
    return new Map(Object.entries({ i, l, o: this.outputs, b, c, j, f }));
  }

  /** The symbols, by labels such as `i0`. */
  private readSymbols(): Map<string, string> {
    const { sections } = this;
    const symbols = new Map<string, string>();
    for (let words = this.nextLine(); words && words[0].text !== 'c'; words = this.nextLine()) {
      const [, letter, position] = /^([ilobcjf])(\d+)$/.exec(words[0].text) ?? [];
      if (!letter) throw expected('no more lines than the header counts, a symbol such as "i0 name", or "c"', words, 0);
      const label = letter + Number(position);
      const refuse = (message: string): ProblemError => new ProblemError('invalid-symbol', message, spanOf(words[0]));
      if (!sections.get(letter)?.[Number(position)]) throw refuse(`The header counts no ${label}.`);
      if (symbols.has(label)) throw refuse(`${label} has a symbol already.`);
      if (words.length > 1) symbols.set(label, this.text.slice(words[1].start, words[words.length - 1].end));
    }
    return symbols;
  }

  /** Symbols come first, so that a label such as `l0` names a signal only where no symbol is spelled so. */
  private giveNames(symbols: ReadonlyMap<string, string>): void {
    const { netlist } = this;
    const claim = (name: string, wire: Wire): void => {
      if (!netlist.names.has(name)) netlist.names.set(name, wire);
    };
    const gates = netlist.wires.filter(({ driver }) => driver === AND);
    const labelled: [string, Wire][] = [];
    for (const [letter, items] of this.sections) {
      for (const [i, item] of items.entries()) {
        const symbol = symbols.get(letter + i);
        item.name = symbol ?? letter + i;
        if (letter === 'j') continue;
        const wire = 'literals' in item ? netlist.add(item.name, item.span) : item;
        if ('literals' in item) netlist.drive(wire, AND, item.literals, item.span);
        const aliases = symbol === undefined ? [] : aliasesOf(symbol);
        wire.name = aliases.find((alias) => !netlist.names.has(alias.replace(/^!/, ''))) ?? letter + i;
        for (const alias of aliases) {
          if (!alias.startsWith('!')) claim(alias, wire);
          else if (!netlist.names.has(alias.slice(1)))
            netlist.drive(netlist.named(alias.slice(1), item.span), AND, [{ wire, negated: true }], item.span);
        }
        if (symbol) claim(symbol, wire);
        labelled.push([letter + i, wire]);
      }
    }
    for (const [label, wire] of labelled) claim(label, wire);
    for (const gate of gates) claim(gate.name, gate);
  }
}

export function parseAiger(text: string, problems: ProblemList): Netlist {
  const parser = new AigerParser(text);
  problems.attempt(() => parser.parse());
  return parser.netlist;
}

// The lines of a BTOR2 file, each with its sort, its operands and its symbol.
import { allocate } from '../../model/limits';
import { ProblemError, type Span } from '../../model/problem';
import { BYTES, enforce } from '../limits';
import { checkedWidth } from '../smv/words';
import { OPERATORS } from './btor-operators';
import { expected, linesOf, spanOf, type Word } from './lines';
import type { SignalNames } from './signals';

/** An array is unfolded into a variable for each element. */
const WIDEST_INDEX = 10;
const WORD = /[\r\n]|;[^\r\n]*|[^\s;]+/g;
/** What follows each keyword: a sort, nodes, numbers, or a constant's digits. */
const SHAPES: Readonly<Record<string, string>> = {
  ...{ input: 's', state: 's', zero: 's', one: 's', ones: 's', const: 'sc', constd: 'sc', consth: 'sc' },
  ...{ init: 'snn', next: 'snn', bad: 'n', constraint: 'n', fair: 'n', output: 'n', justice: 'u' },
  ...{ uext: 'snu', sext: 'snu', slice: 'snuu', read: 'snn', write: 'snnn', ite: 'snnn' },
};

export interface Sort {
  readonly width: number;
  /** For an array, whose elements have `width`. */
  readonly indexWidth?: number;
}

export interface Node {
  readonly id: number;
  readonly keyword: string;
  /** Absent from a property, a constraint and an output, which have no value. */
  readonly sort?: Sort;
  readonly operands: readonly { readonly node: Node; readonly isNegated: boolean }[];
  readonly numbers: readonly number[];
  readonly digits?: string;
  readonly symbol?: string;
  readonly span: Span;
}

export class BtorFile implements SignalNames {
  readonly nodes = new Map<number, Node>();
  /** The first node of each symbol. */
  readonly named = new Map<string, Node>();
  private readonly sorts = new Map<number, Sort>();

  /** Throws at the first error, since all that follows may rest on it. */
  constructor(text: string) {
    for (const all of linesOf(text, WORD)) {
      const line = all.filter((word) => word.text[0] !== ';');
      if (line.length === 0) continue;
      const id = this.number(line, 0, 'a line’s number');
      if (this.nodes.has(id) || this.sorts.has(id))
        throw new ProblemError('duplicate-declaration', `Two lines have the number ${id}.`, spanOf(line[0]));
      enforce('signals', this.nodes.size, line[0]);
      allocate(BYTES.signal);
      if (line[1]?.text === 'sort') this.sorts.set(id, this.readSort(line));
      else this.add(this.readNode(id, line));
    }
    if (this.nodes.size === 0) throw new ProblemError('syntax', 'The netlist is empty.', { start: 0, end: 0 });
  }

  has(name: string): boolean {
    return this.named.has(name);
  }

  isInput(name: string): boolean {
    return this.named.get(name)?.keyword === 'input';
  }

  private add(node: Node): void {
    const { id, keyword, symbol, sort } = node;
    this.nodes.set(id, node);
    const hasValue = keyword === 'output' || (sort && keyword !== 'init' && keyword !== 'next');
    if (symbol && hasValue && !this.named.has(symbol)) this.named.set(symbol, node);
  }

  private number(line: readonly Word[], at: number, wanted: string): number {
    if (!/^\d{1,15}$/.test(line[at]?.text ?? '')) throw expected(wanted, line, at);
    return Number(line[at].text);
  }

  private sortAt(line: readonly Word[], at: number): Sort {
    const sort = this.sorts.get(this.number(line, at, 'the number of a sort'));
    if (!sort) throw expected('the number of an earlier sort', line, at);
    return sort;
  }

  private readSort(line: readonly Word[]): Sort {
    if (line[2]?.text === 'bitvec') return { width: checkedWidth(this.number(line, 3, 'a width'), spanOf(line[3])) };
    if (line[2]?.text !== 'array') throw expected('"bitvec" or "array"', line, 2);
    const [index, element] = [this.sortAt(line, 3), this.sortAt(line, 4)];
    if (index.width <= WIDEST_INDEX && !index.indexWidth && !element.indexWidth)
      return { width: element.width, indexWidth: index.width };
    const message = `Only arrays of bit vectors with at most ${2 ** WIDEST_INDEX} elements are supported. Make this memory smaller.`;
    throw new ProblemError('unsupported', message, spanOf(line[0], line[4]));
  }

  private readNode(id: number, line: readonly Word[]): Node {
    const keyword = line[1]?.text ?? '';
    const arity = OPERATORS.get(keyword)?.length;
    let shape = Object.hasOwn(SHAPES, keyword) ? SHAPES[keyword] : arity && `s${'n'.repeat(arity - 1)}`;
    if (!shape) throw expected('a keyword of BTOR2, such as state, add or bad', line, 1);
    if (keyword === 'justice')
      shape += 'n'.repeat(Math.min(line.length, this.number(line, 2, 'the number of conditions')));
    const [operands, numbers]: [Node['operands'][number][], number[]] = [[], []];
    for (const [i, part] of [...shape].entries()) {
      const text = line[i + 2]?.text ?? '';
      if (part === 'u') numbers.push(this.number(line, i + 2, 'a number'));
      if (part === 'c' && !text) throw expected('a constant', line, i + 2);
      if (part !== 'n') continue;
      const node = /^-?\d+$/.test(text) ? this.nodes.get(Math.abs(Number(text))) : undefined;
      if (!node?.sort || node.keyword === 'init' || node.keyword === 'next')
        throw expected('the number of an earlier value', line, i + 2);
      operands.push({ node, isNegated: text[0] === '-' });
    }
    const end = 2 + shape.length;
    if (line.length > end + 1) throw expected('the end of the line, or a comment after ";"', line, end + 1);
    const sort = shape[0] === 's' ? this.sortAt(line, 2) : undefined;
    const digits = shape[1] === 'c' ? line[3].text : undefined;
    return {
      id,
      keyword,
      sort,
      operands,
      numbers,
      digits,
      symbol: line[end]?.text,
      span: spanOf(line[0], line[line.length - 1]),
    };
  }
}
